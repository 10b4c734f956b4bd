package org.glcdstudio.formats.capture;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A dump that od has written in decimal, with {@code -t u1}, {@code d1}, {@code u2} or {@code d2}. Its numbers have no
 * leading zeros, and stand to the right of cells whose width shows how many bytes each holds.
 */
final class DecimalDump {
    private static final Pattern ROW =
            Pattern.compile("(\\p{XDigit}{6,8})((?: ++-?+(?:0|[1-9][0-9]{0,4}+))*+)(?: ++>(.*)<)?");
    private static final Pattern NUMBER = Pattern.compile("\\S+");
    /** The cells of unsigned bytes, signed bytes, unsigned words and signed words are each one wider than the last. */
    private static final int BYTE_CELL = 4;
    private static final int WORD_CELL = 6;
    private static final int WIDEST_CELL = 7;

    private final String text;
    private final int cell;

    private DecimalDump(String text, int cell) {
        this.text = text;
        this.cell = cell;
    }

    /** The dump, if every row of it can be decimal. */
    static Optional<DecimalDump> of(String text) {
        Matcher first = ROW.matcher(CsvRow.header(text).strip());
        int[] ends = first.matches() ? numbers(first).mapToInt(MatchResult::end).limit(2).toArray() : new int[0];
        int cell = ends.length == 0 ? 0 : ends.length == 1 ? ends[0] : ends[1] - ends[0];
        return Optional.of(new DecimalDump(text, cell)).filter(dump -> cell >= BYTE_CELL && cell <= WIDEST_CELL
                && dump.rows().allMatch(row -> row.matches() && numbers(row).allMatch(dump::fits)));
    }

    private Stream<Matcher> rows() {
        return text.lines().map(String::strip)
                .filter(line -> !line.isEmpty() && !line.equals("*") && !CsvRow.isComment(line)).map(ROW::matcher);
    }

    private static Stream<MatchResult> numbers(Matcher row) {
        return NUMBER.matcher(row.group(2)).results();
    }

    private int wordSize() {
        return cell < WORD_CELL ? 1 : 2;
    }

    private boolean fits(MatchResult number) {
        int value = Integer.parseInt(number.group());
        int values = 1 << Byte.SIZE * wordSize();
        return value >= -values / 2 && value < values;
    }

    private byte[] bytes(Matcher row) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        numbers(row).forEach(number -> IntStream.range(0, wordSize())
                .forEach(i -> bytes.write(Integer.parseInt(number.group()) >> Byte.SIZE * i)));
        return bytes.toByteArray();
    }

    /** One of the dump's own lines. */
    DumpRow row(String line, int number, boolean repeated) {
        Matcher row = ROW.matcher(line);
        if (!row.matches()) {
            throw new IllegalArgumentException(line);
        }
        return new DumpRow(number, row.group(1), bytes(row), wordSize(), repeated);
    }

    /** The notation that od writes in the same cells and that fits every number too, unless the text shows decimal. */
    Optional<Notation> rival() {
        boolean isShown = rows().filter(Matcher::matches).anyMatch(row -> row.group(3) != null) && !isRefuted();
        return Stream.of(Notation.OCTAL, Notation.HEXADECIMAL)
                .filter(other -> cell == BYTE_CELL && !isShown && rows().filter(Matcher::matches)
                        .flatMap(DecimalDump::numbers).allMatch(number -> other.value(number.group()) >= 0))
                .findFirst();
    }

    /** Whether {@code od -c} would write the same for text that is all digits. */
    boolean couldBeCharacters() {
        return cell == BYTE_CELL && rows().filter(Matcher::matches).flatMap(DecimalDump::numbers)
                .allMatch(number -> number.group().length() == 1);
    }

    /** Whether the text beside some row is not that of its numbers in decimal. */
    boolean isRefuted() {
        return rows().filter(Matcher::matches)
                .anyMatch(row -> row.group(3) != null && !row.group(3).equals(DumpColumns.shown(bytes(row))));
    }
}
