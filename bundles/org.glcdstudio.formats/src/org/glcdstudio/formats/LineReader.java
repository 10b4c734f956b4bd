package org.glcdstudio.formats;

import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;

/** Reads a text file of lines that hold words, numbers and quoted strings, and knows where it is for error messages. */
public final class LineReader {
    private final String file;
    private final Iterator<String> lines;
    private String line = "";
    private int number;
    private int start;
    private int at;

    public LineReader(String file, String text) {
        this.file = file;
        lines = text.lines().iterator();
    }

    /** Moves to the next line that is not blank, and says whether there is one. */
    public boolean next() {
        while (lines.hasNext()) {
            line = lines.next();
            number++;
            start = 0;
            at = 0;
            if (hasMore()) {
                return true;
            }
        }
        line = "";
        start = 0;
        at = 0;
        return false;
    }

    /** Moves to the next line, which must be there. */
    public LineReader require(String what) throws InputException {
        if (!next()) {
            throw error("The file ends where " + what + " should follow. It may be cut off.");
        }
        return this;
    }

    public boolean hasMore() {
        while (at < line.length() && isSpace(line.charAt(at))) {
            at++;
        }
        return at < line.length();
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** The next word in lower case, or an empty string at the end of the line. */
    public String word() {
        return wordAsWritten().toLowerCase(Locale.ROOT);
    }

    public String wordAsWritten() {
        hasMore();
        start = at;
        while (at < line.length() && !isSpace(line.charAt(at))) {
            at++;
        }
        return line.substring(start, at);
    }

    /** Whether the next word starts with a letter, as a name does and a number or a string does not. */
    public boolean isAtName() {
        return hasMore() && Character.isLetter(line.charAt(at));
    }

    /** Takes the next word if it is the given one. */
    public boolean accept(String word) {
        int before = at;
        if (word().equals(word)) {
            return true;
        }
        at = before;
        return false;
    }

    public LineReader expect(String word) throws InputException {
        if (!accept(word)) {
            throw error("Expected '" + word + "'.");
        }
        return this;
    }

    public int number(String what, int min, int max) throws InputException {
        String word = word();
        if (!word.matches("[-+]?[0-9]{1,9}")) {
            throw error("Expected a number for " + what + ".");
        }
        int value = Integer.parseInt(word);
        if (value < min || value > max) {
            throw error(String.format(Locale.ROOT, "%d is out of range for %s: %d to %d.", value, what, min, max));
        }
        return value;
    }

    /** One of an enum's constants, written in any case. */
    public <T extends Enum<T>> T choice(Class<T> type) throws InputException {
        String word = word();
        for (T constant : EnumSet.allOf(type)) {
            if (constant.name().equalsIgnoreCase(word)) {
                return constant;
            }
        }
        throw error("Expected one of " + EnumSet.allOf(type).toString().toLowerCase(Locale.ROOT) + ".");
    }

    /** A string as {@link Words#quote} writes it. */
    public String string(String what) throws InputException {
        hasMore();
        start = at;
        if (!line.startsWith("\"", at)) {
            throw error("Expected " + what + " in double quotes.");
        }
        Quoted quoted = Quoted.read(line, at, new Place(file, number, 1, 0));
        at = quoted.end();
        return quoted.text();
    }

    /** What is left of the line. */
    public String rest() {
        hasMore();
        start = at;
        at = line.length();
        return line.substring(start).strip();
    }

    /** What is left of the line, which is still there to be read. */
    public String peekRest() {
        return line.substring(at).strip();
    }

    /** The number of the present line, from 1. */
    public int lineNumber() {
        return number;
    }

    public void end() throws InputException {
        if (!word().isEmpty()) {
            throw error("Expected the end of the line.");
        }
    }

    /** An error at the word that was read last. */
    public InputException error(String message) {
        return new InputException(new Place(file, Math.max(1, number), start + 1, Math.max(1, at - start)), message);
    }
}
