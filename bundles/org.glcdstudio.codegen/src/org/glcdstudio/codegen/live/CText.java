package org.glcdstudio.codegen.live;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Output;

/** Spells things in C. Whatever comes from a project passes through here, so that it stays text. */
final class CText {
    private static final int LINE_LENGTH = 116;
    private static final int LONGEST_QUOTE = 80;

    private CText() {
    }

    static String comment(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(code -> plain.append(
                code >= ' ' && code <= '~' && code != '\\' || Character.isLetterOrDigit(code) ? Character.toString(code)
                        : "<" + Words.codePoint(code) + ">"));
        // A space parts what would open or close a comment, or start a trigraph.
        return "/* " + plain.toString().replaceAll("\\*(?=/)|/(?=\\*)|\\?(?=\\?)", "$0 ") + " */";
    }

    /** A name or a text from the project, in quotes for a comment, and cut short if it is long. */
    static String quoted(String text) {
        return '"' + (text.codePointCount(0, text.length()) <= LONGEST_QUOTE ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + '"';
    }

    /** A string literal of UTF-8. Octal escapes end by themselves, which hex ones do not. */
    static String literal(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (byte each : Output.utf8(text)) {
            int value = each & 0xff;
            out.append(value == '"' || value == '\\' || value == '?' ? "\\" + (char) value
                    : value < ' ' || value > '~' ? String.format(Locale.ROOT, "\\%03o", value)
                            : Character.toString(value));
        }
        return out.append('"').toString();
    }

    /** Values between braces. */
    static String braces(Object... values) {
        return "{" + commas(values) + "}";
    }

    static String commas(Object... values) {
        return Stream.of(values).map(String::valueOf).collect(Collectors.joining(", "));
    }

    /** The lines between the braces of an array. */
    static String rows(String indent, Stream<?> values) {
        StringBuilder out = new StringBuilder();
        StringBuilder line = new StringBuilder();
        values.forEach(value -> {
            if (!line.isEmpty() && indent.length() + line.length() + String.valueOf(value).length() > LINE_LENGTH) {
                out.append(indent).append(line).append('\n');
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(value).append(',');
        });
        return out + indent + line + "\n";
    }

    /** A character as a reader would know it, if it is plain ASCII, and otherwise its code. */
    static String character(int code) {
        return code >= ' ' && code <= '~' && code != '\'' && code != '\\' ? "'" + (char) code + "'"
                : code == 0 ? "0" : Words.hex(code);
    }
}
