package org.glcdstudio.formats;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;

/**
 * A string in double quotes, read from a line.
 *
 * @param end     the index after its closing quote
 * @param columns for each character of the text, the index in the line where it is written
 */
public record Quoted(String text, int end, int[] columns) {
    /** Reads the string whose opening quote is at {@code start}. The place gives errors their file and line. */
    public static Quoted read(String line, int start, Place place) throws InputException {
        StringBuilder text = new StringBuilder();
        IntStream.Builder columns = IntStream.builder();
        for (int at = start + 1; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c == '"') {
                return new Quoted(text.toString(), at + 1, columns.build().toArray());
            }
            columns.add(at);
            int escape = c == '\\' && at + 1 < line.length() ? "\"\\nrtb".indexOf(line.charAt(at + 1)) : -1;
            if (c != '\\') {
                text.append(c);
            } else if (escape >= 0) {
                text.append("\"\\\n\r\t\b".charAt(escape));
                at++;
            } else if (at + 4 <= line.length() && line.substring(at + 1, at + 4).matches("x\\p{XDigit}{2}")) {
                text.append((char) HexFormat.fromHexDigits(line, at + 2, at + 4));
                at += 3;
            } else {
                throw new InputException(new Place(place.file(), place.line(), at + 1, 2),
                        "Unknown escape. Write \\\\ for a backslash, and / between folders.");
            }
        }
        throw new InputException(new Place(place.file(), place.line(), start + 1, line.length() - start),
                "This string has no closing quote.");
    }
}
