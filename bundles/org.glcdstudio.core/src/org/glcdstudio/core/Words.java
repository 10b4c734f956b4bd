package org.glcdstudio.core;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Numbers and text as messages and files spell them, the same in every locale. */
public final class Words {
    private static final int MOST_LISTED = 8;

    private Words() {
    }

    /** "1 byte", "1,031 bytes". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** "0.43 ms", "89 ms", "1.62 s". */
    public static String time(long micros) {
        if (micros >= 1_000_000) {
            return String.format(Locale.ROOT, "%.2f s", micros / 1e6);
        }
        return String.format(Locale.ROOT, micros >= 20_000 ? "%.0f ms" : micros >= 1000 ? "%.1f ms" : "%.2f ms",
                micros / 1e3);
    }

    /** "a, b, c", or for a long list its start and "and 5 more". */
    public static <T> String firstFew(List<T> items, Function<T, String> name) {
        return items.stream().limit(MOST_LISTED).map(name).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
    }

    /** "U+20AC". */
    public static String codePoint(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }

    /** "0x7c". */
    public static String hex(int value) {
        return (value < 16 ? "0x0" : "0x") + Integer.toHexString(value);
    }

    /** Text in double quotes, with the escapes that scripts and documents read back. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            switch (c) {
                case '"', '\\' -> quoted.append('\\').append(c);
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default -> quoted.append(c < ' ' || c >= 0x7f && c <= 0xa0
                        ? "\\x" + HexFormat.of().toHexDigits((byte) c) : String.valueOf(c));
            }
        }
        return quoted.append('"').toString();
    }

    /** An ordered map from arguments that alternate between a title and its value. A boolean is "on" or "off". */
    public static Map<String, String> table(Object... cells) {
        Map<String, String> table = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            table.put(String.valueOf(cells[i]),
                    cells[i + 1] instanceof Boolean on ? on ? "on" : "off" : String.valueOf(cells[i + 1]));
        }
        return table;
    }

    /** The same words, as the start of a sentence or a label. */
    public static String capitalised(String words) {
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
