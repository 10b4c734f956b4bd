package org.glcdstudio.formats.capture;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What follows the offset in a line of a dump.
 *
 * @param words its numbers
 * @param text  the same bytes as characters, or an empty string
 */
record DumpColumns(List<String> words, String text) {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern GROUP_GAP =
            Pattern.compile("^((?:(?:\\p{XDigit}{2} ){4}){1,3}) (?=\\p{XDigit}{2}(?: |$))");
    /** As the od of BSD and macOS sets bytes. */
    private static final Pattern WIDELY_SPACED = Pattern.compile("\\p{XDigit}{2}(?:  \\p{XDigit}{2})++");
    private static final int GROUPS = 4;
    /** With -e, xxd sets a last word that is short to the right, so that it seems to start the text. */
    private static final Pattern SHORT_WORD = Pattern.compile(" *+(\\p{XDigit}{2,14})  (.*)");

    /** @param colon whether the offset ends with one, as in xxd */
    static DumpColumns of(String afterOffset, boolean colon) {
        String rest = afterOffset.strip();
        if (!colon && WIDELY_SPACED.matcher(rest).matches()) {
            rest = rest.replace("  ", " ");
        }
        // The bytes are shown again as text: after a bar in hexdump, a '>' in od, and two spaces in xxd. Some programs
        // have two spaces between groups of four or eight bytes as well.
        for (int gap = 0; gap < GROUPS; gap++) {
            rest = GROUP_GAP.matcher(rest).replaceFirst("$1");
        }
        String[] parts = rest.split(colon ? "  " : " [|>]|(?<=\\s\\p{XDigit}{2})  ", 2);
        DumpColumns plain = new DumpColumns(WORD.matcher(parts[0]).results().map(MatchResult::group).toList(),
                parts.length > 1 ? parts[1] : "");
        Matcher last = SHORT_WORD.matcher(plain.text);
        if (!colon || !last.matches()) {
            return plain;
        }
        DumpColumns longer =
                new DumpColumns(Stream.concat(plain.words.stream(), Stream.of(last.group(1))).toList(), last.group(2));
        return longer.agreesWith(DumpStyle.LITTLE_ENDIAN) ? longer : plain;
    }

    /** Whether the text is that of the bytes which the numbers are in a style. */
    boolean agreesWith(DumpStyle style) {
        return style.bytes(words).filter(bytes -> text.strip().equals(shown(bytes).strip())).isPresent();
    }

    /** Bytes as the column of text shows them. */
    static String shown(byte[] bytes) {
        StringBuilder shown = new StringBuilder();
        IntStream.range(0, bytes.length)
                .forEach(i -> shown.append(bytes[i] < ' ' || bytes[i] > '~' ? '.' : (char) bytes[i]));
        return shown.toString();
    }
}
