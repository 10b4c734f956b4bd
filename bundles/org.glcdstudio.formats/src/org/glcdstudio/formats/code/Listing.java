package org.glcdstudio.formats.code;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;

/**
 * An array of bytes found in source code: a C initialiser, a Python bytes literal, CDATA lines or a bare list of
 * numbers.
 *
 * @param preamble the text, comments included, between the array before this one and this one's first byte
 */
public record Listing(Place place, String preamble, byte[] bytes) {

    private static final Pattern NUMBER = Pattern.compile(
            "(?i)(?:(?:0x|\\$)(\\p{XDigit}{1,8})|(?:0?b|%)([01]{1,16})|0([0-7]{1,8})|(-?[1-9][0-9]{0,8}|0))[ul]*");
    private static final Pattern WORD = Pattern.compile("'[^'\\\\]'|[^\\s,{}\\[\\];]+");
    private static final Pattern CDATA = Pattern.compile("(?im)(?<![^\\s:])CDATA\\b([^'\\n]*)");
    private static final Pattern PYTHON = Pattern.compile("\\bb[\"']((?:\\\\x\\p{XDigit}{2})*+)[\"']");

    /** Every array in the text, in order. */
    public static List<Listing> parse(String file, String text) throws InputException {
        ArrayScanner scanner = new ArrayScanner(file, text);
        String code = withoutComments(text);
        List<Listing> found;
        if (code.indexOf('{') >= 0) {
            found = scanner.initialisers(code);
        } else if (CDATA.matcher(code).find()) {
            found = scanner.joinedMatches(CDATA.matcher(code));
        } else if (PYTHON.matcher(code).find()) {
            found = scanner.joinedMatches(PYTHON.matcher(code));
        } else {
            found = List.of(scanner.listing(0, Math.max(0, code.indexOf(code.strip())),
                    scanner.numbers(code, code.indexOf('[') + 1, code.length())));
        }
        found = found.stream().filter(listing -> listing.bytes.length > 0).toList();
        if (found.isEmpty()) {
            throw new InputException(Place.of(file), "There is no array of bytes in this text.");
        }
        return found;
    }

    /** The text with C comments and preprocessor lines blanked, so that positions stay as they were. */
    public static String withoutComments(String text) {
        char[] code = text.toCharArray();
        for (int at = 0; at < code.length; at++) {
            boolean block = text.startsWith("/*", at);
            if (code[at] == '\'' && text.startsWith("'", at + 2)) {
                at += 2;
            } else if (block || text.startsWith("//", at) || code[at] == '#') {
                int end = block ? text.indexOf("*/", at + 2) : text.indexOf('\n', at);
                end = end < 0 ? code.length : end + (block ? 2 : 0);
                Arrays.fill(code, at, end, ' ');
                at = end - 1;
            }
        }
        return new String(code);
    }

    /** Finds the arrays in one text. It counts lines as it goes, so places must be asked for in order. */
    private static final class ArrayScanner {
        private final String file;
        private final String text;
        private int linesCountedTo;
        private int line = 1;

        ArrayScanner(String file, String text) {
            this.file = file;
            this.text = text;
        }

        List<Listing> initialisers(String code) throws InputException {
            List<Listing> found = new ArrayList<>();
            int previous = 0;
            int open = 0;
            int depth = 0;
            for (int at = 0; at < code.length(); at++) {
                if (code.charAt(at) == '\'' && code.startsWith("'", at + 2)) {
                    at += 2;
                } else if (code.charAt(at) == '{' && depth++ == 0) {
                    open = at;
                } else if (code.charAt(at) == '}' && depth > 0 && --depth == 0) {
                    // Function bodies and tables of pointers stand beside the arrays in many headers.
                    Matcher first = WORD.matcher(code).region(open, at);
                    if (first.find() && (NUMBER.matcher(first.group()).matches() || first.group().startsWith("'"))) {
                        found.add(listing(previous, open, numbers(code, open, at)));
                    }
                    previous = at;
                }
            }
            if (depth > 0) {
                throw new InputException(place(open), "This array has no closing brace. The text may be cut off.");
            }
            return found;
        }

        /** Joins matches into one array until a label or an assignment stands between two of them. */
        List<Listing> joinedMatches(Matcher match) throws InputException {
            List<Listing> found = new ArrayList<>();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            int previous = 0;
            int start = -1;
            int end = 0;
            while (match.find()) {
                if (start >= 0 && text.substring(end, match.start()).replaceAll("['#].*", "").chars()
                        .anyMatch(c -> c == ':' || c == '=')) {
                    found.add(listing(previous, start, bytes.toByteArray()));
                    bytes.reset();
                    previous = end;
                    start = -1;
                }
                start = start < 0 ? match.start() : start;
                bytes.writeBytes(match.pattern() == CDATA ? numbers(text, match.start(1), match.end(1))
                        : HexFormat.of().withPrefix("\\x").parseHex(match.group(1)));
                end = match.end();
            }
            found.add(listing(previous, start, bytes.toByteArray()));
            return found;
        }

        byte[] numbers(String code, int from, int to) throws InputException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Matcher word = WORD.matcher(code).region(from, to);
            Matcher number = NUMBER.matcher(code);
            while (word.find()) {
                long value = word.group().matches("'.'") ? word.group().charAt(1)
                        : number.region(word.start(), word.end()).matches() ? value(number) : Long.MAX_VALUE;
                if (value < Byte.MIN_VALUE || value > 255) {
                    throw new InputException(place(word.start()), "Expected a byte such as 0x7f, 0b01111111 or 127.");
                }
                bytes.write((int) value);
            }
            return bytes.toByteArray();
        }

        private static long value(Matcher number) {
            int[] radices = {16, 2, 8, 10};
            int group = 1;
            while (number.group(group) == null) {
                group++;
            }
            return Long.parseLong(number.group(group), radices[group - 1]);
        }

        Listing listing(int previous, int start, byte[] bytes) {
            return new Listing(place(start), text.substring(previous, start), bytes);
        }

        private Place place(int at) {
            for (; linesCountedTo < at; linesCountedTo++) {
                line += text.charAt(linesCountedTo) == '\n' ? 1 : 0;
            }
            return new Place(file, line, at - text.lastIndexOf('\n', at - 1), 1);
        }
    }
}
