package org.glcdstudio.composer.script;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;

/** Renames a screen's variable in the text of a script. */
public final class VariableRename {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private VariableRename() {
    }

    /**
     * The text with a new name in each {@code name=} of a {@code screen} statement, whatever its case. Everything else
     * stays as it is: constants of the same name, comments, text and line ends. The script need not be free of errors.
     */
    public static String inScript(String text, String from, String to) {
        int copied = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        StringBuilder out = new StringBuilder(text.substring(0, copied));
        String body = text.substring(copied);
        int[] starts = Input.lineStarts(body);
        int mark = copied;
        for (Place name : places(body, from.toLowerCase(Locale.ROOT))) {
            int start = mark + starts[name.line() - 1] + name.column() - 1;
            out.append(text, copied, start).append(to);
            copied = start + name.length();
        }
        return out.append(text, copied, text.length()).toString();
    }

    /** It goes by tokens and not by statements, as parsing leaves out all of a block whose first line is wrong. */
    private static List<Place> places(String text, String name) {
        List<Place> places = new ArrayList<>();
        List<Token> tokens = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext();) {
            boolean lexed = true;
            try {
                new Lexer("", ++number, lines.next()).addTo(tokens, Script.MOST_TOKENS);
            } catch (InputException reportedByTheCompiler) {
                lexed = false;
            }
            if (lexed && lines.hasNext() && !tokens.isEmpty() && tokens.get(tokens.size() - 1).is("\\")) {
                tokens.remove(tokens.size() - 1);
                continue;
            }
            for (int i = 1; i + 1 < tokens.size() && tokens.get(0).is("screen"); i++) {
                if (tokens.get(i).is(name) && tokens.get(i + 1).is("=")) {
                    places.add(tokens.get(i).place());
                }
            }
            tokens.clear();
        }
        return places;
    }
}
