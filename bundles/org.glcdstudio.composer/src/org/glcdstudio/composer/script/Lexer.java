package org.glcdstudio.composer.script;

import java.util.List;
import java.util.Locale;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Quoted;

/** Splits one line into tokens. */
final class Lexer {
    private static final List<String> PAIRS = List.of("<<", ">>", "<=", ">=", "==", "!=", "&&", "||");
    private static final String SINGLES = "+-*/%&|^~!<>()=,\\";
    private static final int[] NO_COLUMNS = {};
    private final String file;
    private final int number;
    private final String line;
    private int at;

    Lexer(String file, int number, String line) {
        this.file = file;
        this.number = number;
        this.line = line;
    }

    /** Adds the line's tokens to those of the statement so far. */
    void addTo(List<Token> tokens, int most) throws InputException {
        while (true) {
            int before = at;
            while (at < line.length()
                    && (Character.isWhitespace(line.charAt(at)) || Character.isSpaceChar(line.charAt(at)))) {
                at++;
            }
            if (at == line.length() || line.charAt(at) == '#') {
                return;
            }
            if (tokens.size() >= most) {
                throw new InputException(place(at), "The script has too many words and numbers.");
            }
            tokens.add(next(at > before || at == 0, tokens.size() == 1 && tokens.get(0).is("panel")));
        }
    }

    private Token next(boolean spaced, boolean panelId) throws InputException {
        int start = at;
        char first = line.charAt(at);
        if (first == '"') {
            Quoted quoted = Quoted.read(line, at, place(start));
            at = quoted.end();
            return new Token(Token.TokenKind.STRING, quoted.text(), 0, place(start), spaced, quoted.columns());
        }
        if (first == '\'' && line.startsWith("'", at + 2)) {
            at += 3;
            return new Token(Token.TokenKind.NUMBER, "", line.charAt(start + 1), place(start), spaced, NO_COLUMNS);
        }
        boolean digit = first >= '0' && first <= '9';
        while (at < line.length() && (Character.isLetterOrDigit(line.charAt(at)) || line.charAt(at) == '_'
                || panelId && line.charAt(at) == '-' || digit && line.charAt(at) == '.')) {
            at++;
        }
        if (at > start) {
            String word = line.substring(start, at).toLowerCase(Locale.ROOT);
            return new Token(digit && !panelId ? Token.TokenKind.NUMBER : Token.TokenKind.WORD, word,
                    digit && !panelId ? number(word, start) : 0, place(start), spaced, NO_COLUMNS);
        }
        at += PAIRS.stream().anyMatch(pair -> line.startsWith(pair, start)) ? 2 : 1;
        if (SINGLES.indexOf(first) < 0) {
            int codePoint = line.codePointAt(start);
            throw new InputException(place(start), "'\u201c\u201d\u201e\u2018\u2019".indexOf(first) >= 0
                    ? "Text goes between plain double quotes: \"like this\"."
                    : "Unexpected character "
                            + (codePoint > ' ' && codePoint < 0x7f ? "'" + first + "'" : Words.codePoint(codePoint))
                            + "." + (first == ';' ? " Comments start with #." : ""));
        }
        return new Token(Token.TokenKind.SYMBOL, line.substring(start, at), 0, place(start), spaced, NO_COLUMNS);
    }

    private int number(String word, int start) throws InputException {
        int radix = word.startsWith("0x") ? 16 : word.startsWith("0b") ? 2 : 10;
        String digits = word.substring(radix == 10 ? 0 : 2).replace("_", "");
        try {
            return Integer.parseInt(digits, radix);
        } catch (NumberFormatException e) {
            boolean huge = !digits.isEmpty() && digits.chars().allMatch(c -> Character.digit(c, radix) >= 0);
            throw new InputException(place(start),
                    huge ? "This number is too large." : "This is not a whole number such as 12, 0x0c or 0b1100.");
        }
    }

    private Place place(int start) {
        return new Place(file, number, start + 1, Math.max(1, at - start));
    }
}
