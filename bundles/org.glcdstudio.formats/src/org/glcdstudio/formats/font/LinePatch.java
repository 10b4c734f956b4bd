package org.glcdstudio.formats.font;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glcdstudio.formats.Input;

/**
 * Changes to some lines of a text file. All other lines are copied as bytes, so that even those that are not valid in
 * the file's encoding stay as they are. New lines take the file's encoding and line ends. Lines count from 1.
 */
final class LinePatch {
    private final byte[] original;
    private final Charset charset;
    private final byte[] lineFeed;
    private final byte[] carriageReturn;
    private final Map<Integer, List<String>> replacements = new HashMap<>();
    private final Map<Integer, List<String>> insertions = new HashMap<>();

    LinePatch(byte[] original) {
        this.original = original;
        charset = Input.charset(original);
        lineFeed = "\n".getBytes(charset);
        carriageReturn = "\r".getBytes(charset);
    }

    /** The text as it will read back, with a question mark for each character that the file's encoding lacks. */
    String encodable(String text) {
        return new String(text.getBytes(charset), charset);
    }

    void replace(int line, String text) {
        replacements.put(line, List.of(text));
    }

    void delete(int line) {
        replacements.put(line, List.of());
    }

    /** Adds lines before a line that is not the first, or at the end, and after those that were added there earlier. */
    void insertBefore(int line, List<String> lines) {
        insertions.computeIfAbsent(line, number -> new ArrayList<>()).addAll(lines);
    }

    byte[] apply() {
        ByteArrayOutputStream out = new ByteArrayOutputStream(original.length);
        int start = 0;
        for (int line = 1; start < original.length; line++) {
            int first = start;
            int end = start;
            while (end < original.length && lineEndLength(end) == 0) {
                end += lineFeed.length;
            }
            int next = Math.min(original.length, end + lineEndLength(end));
            write(out, insertions.getOrDefault(line, List.of()), end < next ? end : previousLineEnd(start));
            if (replacements.containsKey(line)) {
                write(out, replacements.getOrDefault(line, List.of()), end);
            } else {
                out.write(original, start, next - start);
            }
            start = next;
            if (start == original.length && insertions.containsKey(line + 1)) {
                append(out, insertions.getOrDefault(line + 1, List.of()), end < next ? end : previousLineEnd(first),
                        end == next);
            }
        }
        return out.toByteArray();
    }

    /** Writes lines after the file's last, which may lack its line end. */
    private void append(ByteArrayOutputStream out, List<String> lines, int lineEnd, boolean isOpen) {
        write(out, isOpen ? List.of("") : List.of(), lineEnd);
        write(out, lines, lineEnd);
    }

    /** Writes lines, each with a copy of the line end that stands at an offset in the original. */
    private void write(ByteArrayOutputStream out, List<String> lines, int lineEnd) {
        for (String text : lines) {
            out.writeBytes(text.getBytes(charset));
            out.write(original, lineEnd, lineEndLength(lineEnd));
        }
    }

    private int previousLineEnd(int lineStart) {
        int pair = carriageReturn.length + lineFeed.length;
        return lineStart - (lineEndLength(lineStart - pair) == pair ? pair : lineFeed.length);
    }

    private int lineEndLength(int at) {
        int length = holds(at, carriageReturn) ? carriageReturn.length : 0;
        return length + (holds(at + length, lineFeed) ? lineFeed.length : 0);
    }

    private boolean holds(int at, byte[] character) {
        return at >= 0 && at + character.length <= original.length
                && Arrays.equals(original, at, at + character.length, character, 0, character.length);
    }
}
