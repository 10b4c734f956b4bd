package org.glcdstudio.formats.capture;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;

/** Reads what hexdump, od, xxd and hex editors write: lines of an offset and bytes, with a star for repeated ones. */
final class HexDump {
    /** So many lines are searched for one that shows how the dump is written. */
    private static final int ROWS_FOR_STYLE = 4096;

    @FunctionalInterface
    private interface RowParser {
        DumpRow parse(String line, int number, boolean repeated) throws InputException;
    }

    private HexDump() {
    }

    static boolean recognises(String text) {
        String first = CsvRow.header(text).strip();
        Matcher offset = DumpRow.OFFSET.matcher(first);
        if (!offset.lookingAt() || offset.end() == first.length()) {
            return false;
        }
        int digits = offset.group(1).length();
        return offset.group(2).equals(":") || digits > 4 && (offset.group(1).matches("0+")
                || first.substring(offset.end()).strip().split("\\s", 2)[0].length() < digits
                        && text.lines().filter(line -> !line.isBlank()).skip(1).limit(1)
                                .anyMatch(line -> line.matches("(?s)\\*|\\p{XDigit}{" + digits + "}\\b.*")));
    }

    static void read(String text, CaptureBuilder out) throws InputException {
        Optional<DecimalDump> decimal = DecimalDump.of(text);
        if (decimal.isEmpty()) {
            out.channel(CaptureBuilder.UNNAMED).add(bytes(plainRows(text, out), hasOctalWords(text), out));
            return;
        }
        byte[] bytes = bytes(rows(text, decimal.get()::row, out), true, out);
        Optional<Notation> rival = decimal.get().rival();
        if (rival.isEmpty()) {
            if (decimal.get().couldBeCharacters()) {
                out.warn(0, "Each digit of this dump is taken as a byte's value, and not as a character of od -c. "
                        + "To be sure, make the dump with hexdump -C.");
            }
            out.channel(CaptureBuilder.UNNAMED).add(bytes);
            return;
        }
        // The offsets are the same in both readings, and their faults have been told.
        CaptureBuilder silent = new CaptureBuilder(out.place(0));
        byte[] other = bytes(plainRows(text, silent), true, silent);
        if (decimal.get().isRefuted()) {
            out.channel(CaptureBuilder.UNNAMED).add(other);
            return;
        }
        out.warn(0, "Every number of this dump could be " + rival.get().word() + " or decimal, so each reading is a "
                + "channel. To be sure, make the dump with hexdump -C.");
        out.channel(rival.get().word()).add(other);
        out.channel(Notation.DECIMAL.word()).add(bytes);
    }

    private static List<DumpRow> plainRows(String text, CaptureBuilder out) throws InputException {
        Optional<DumpStyle> style = text.lines().limit(ROWS_FOR_STYLE)
                .flatMap(line -> DumpRow.style(line.strip()).stream()).findFirst();
        List<DumpRow> rows = rows(text, (line, number, repeated) -> DumpRow.parse(line, number, repeated,
                style.orElse(DumpStyle.IN_ORDER), out), out);
        if (style.isEmpty() && rows.get(0).wordSize() >= Integer.BYTES) {
            out.warn(0, "Each group of digits was taken in the order written. If xxd -e wrote them, their bytes are "
                    + "reversed: make the dump again without -e.");
        }
        return rows;
    }

    private static List<DumpRow> rows(String text, RowParser parser, CaptureBuilder out) throws InputException {
        List<DumpRow> rows = new ArrayList<>();
        boolean[] star = {false};
        long[] total = {0};
        CaptureBuilder.eachLine(text, (line, number) -> {
            if (!line.strip().equals("*") && !CsvRow.isComment(line.strip())) {
                rows.add(parser.parse(line.strip(), number, star[0]));
                total[0] += Math.max(1, rows.get(rows.size() - 1).bytes().length);
                if (total[0] > Limits.STREAM_BYTES + 1) {
                    throw out.tooLong();
                }
            }
            star[0] = line.strip().equals("*");
        });
        if (star[0]) {
            out.warn(0, "The dump ends with a star, so it does not say how often its last row repeats.");
        }
        return rows;
    }

    /** As od writes without options. The octal words of hexdump stand further apart. */
    private static boolean hasOctalWords(String text) {
        return CsvRow.header(text).strip().matches("[0-7]{7}(?: [0-7]{6})++");
    }

    /** @param isOd whether the numbers show that od wrote the dump */
    private static byte[] bytes(List<DumpRow> rows, boolean isOd, CaptureBuilder out) throws InputException {
        return join(rows, radix(rows, isOd, out), out);
    }

    /** The radix of the offsets in which most rows follow one another. That of od is usually octal. */
    private static int radix(List<DumpRow> rows, boolean isOd, CaptureBuilder out) throws InputException {
        boolean likeOd = rows.get(0).offset().length() == 7 && (isOd || rows.get(0).wordSize() != 2);
        List<Integer> possible = (likeOd ? Stream.of(8, 16, 10) : Stream.of(16, 8, 10))
                .filter(radix -> rows.stream().flatMapToInt(row -> row.offset().chars())
                        .allMatch(digit -> Character.digit(digit, radix) >= 0))
                .sorted(Comparator.comparingLong(radix -> gaps(rows, radix).count())).toList();
        int taken = possible.get(0);
        if (possible.size() > 1 && gaps(rows, possible.get(1)).findAny().isEmpty()
                && rows.get(0).offset().length() == 7 && rows.stream().anyMatch(DumpRow::repeated)) {
            out.warn(0, "The offsets were taken in base " + taken + ", which decides how many rows a star stands for. "
                    + "To be sure, make the dump with -v.");
        }
        gaps(rows, taken).findFirst().ifPresent(i -> out.warn(rows.get(i).line(),
                "This offset does not follow from the lines before it, so bytes may be missing or doubled."));
        return taken;
    }

    private static long distance(List<DumpRow> rows, int index, int radix) {
        return Long.parseLong(rows.get(index).offset(), radix) - Long.parseLong(rows.get(index - 1).offset(), radix);
    }

    /** The rows whose offset does not follow from the row before. Its last word may have been filled with zeros. */
    private static IntStream gaps(List<DumpRow> rows, int radix) {
        return IntStream.range(1, rows.size()).filter(i -> {
            DumpRow before = rows.get(i - 1);
            int length = before.bytes().length;
            long distance = distance(rows, i, radix);
            return rows.get(i).repeated() ? length == 0 || distance < length || distance % length != 0
                    : distance > length
                            || distance <= length - (rows.get(i).bytes().length > 0 ? 1 : before.wordSize());
        });
    }

    private static byte[] join(List<DumpRow> rows, int radix, CaptureBuilder out) throws InputException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < rows.size(); i++) {
            byte[] row = rows.get(i).bytes();
            long distance = i + 1 < rows.size() ? distance(rows, i + 1, radix) : row.length;
            boolean padded = distance < row.length && distance > row.length - rows.get(i).wordSize();
            long length = padded || distance > row.length && rows.get(i + 1).repeated() ? distance : row.length;
            if (bytes.size() + length > Limits.STREAM_BYTES) {
                throw out.tooLong();
            }
            for (int at = 0; row.length > 0 && at < length; at++) {
                bytes.write(row[at % row.length]);
            }
        }
        return bytes.toByteArray();
    }
}
