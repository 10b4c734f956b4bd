package org.glcdstudio.composer.script;

import org.glcdstudio.core.Place;

/**
 * A word, number, string or symbol.
 *
 * @param text    a word in lower case, a string without its quotes, or a symbol
 * @param spaced  whether white space comes before it
 * @param columns for a string, where in the line each character is written, from 0
 */
public record Token(TokenKind kind, String text, int value, Place place, boolean spaced, int[] columns) {
    /** The kinds of token. */
    public enum TokenKind {
        WORD, NUMBER, STRING, SYMBOL
    }

    public boolean is(String wordOrSymbol) {
        return kind != TokenKind.STRING && text.equals(wordOrSymbol);
    }
}
