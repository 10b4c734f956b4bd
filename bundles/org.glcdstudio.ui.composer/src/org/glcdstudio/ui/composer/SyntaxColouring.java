package org.glcdstudio.ui.composer;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.composer.script.Keyword;
import org.glcdstudio.composer.script.Keywords;
import org.glcdstudio.ui.widgets.Theme;

/** Colours a line by its tokens. */
final class SyntaxColouring implements ITokenScanner {
    private static final Pattern TOKEN = Pattern
            .compile("(#.*)|(\"(?:\\\\.|[^\"\\\\\\r\\n])*+\"?|'.')|(\\b[0-9]\\w*)|((?<=panel )[\\w-]+|\\w+)|\\s+|.");
    private static final Set<String> STRUCTURE =
            Keywords.STRUCTURE.stream().map(Keyword::name).collect(Collectors.toSet());
    private static final Set<String> BUILT_IN = Stream
            .of(Keywords.OPTIONS.stream(), Keywords.FUNCTIONS.stream().map(Keyword::name), Stream.of("width", "height"))
            .flatMap(words -> words).collect(Collectors.toSet());
    private final Control control;
    private Matcher matcher = TOKEN.matcher("");
    private int start;
    private boolean first;

    SyntaxColouring(Control control) {
        this.control = control;
    }

    @Override
    public void setRange(IDocument document, int offset, int length) {
        try {
            matcher = TOKEN.matcher(document.get(offset, length));
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(e);
        }
        start = offset;
        first = true;
    }

    @Override
    public IToken nextToken() {
        if (!matcher.find()) {
            return org.eclipse.jface.text.rules.Token.EOF;
        }
        Theme theme = Theme.of(control);
        String word = matcher.group().toLowerCase(Locale.ROOT);
        boolean statement = first && matcher.group(4) != null;
        first = word.isBlank() && (first || word.contains("\n") || word.contains("\r"));
        Color colour = matcher.group(1) != null ? theme.pick(0x6a737d, 0x8b949e)
                : matcher.group(2) != null ? theme.pick(0x0a7a35, 0x8ddb8c)
                        : matcher.group(3) != null ? theme.pick(0xa04a00, 0xf0b070)
                                : statement
                                        ? STRUCTURE.contains(word) ? theme.pick(0x8b1fa9, 0xd8a0f8)
                                                : theme.pick(0x0b57c2, 0x78b8ff)
                                        : BUILT_IN.contains(word) ? theme.pick(0x00737f, 0x5fd4d4) : null;
        return new org.eclipse.jface.text.rules.Token(
                new TextAttribute(colour, null, statement ? SWT.BOLD : SWT.NORMAL));
    }

    @Override
    public int getTokenOffset() {
        return start + matcher.start();
    }

    @Override
    public int getTokenLength() {
        return matcher.end() - matcher.start();
    }
}
