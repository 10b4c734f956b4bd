package org.glcdstudio.formats.font;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.glcdstudio.core.Rect;
import org.glcdstudio.formats.font.U8g2Glyph.RunBits;

/**
 * Lays glyphs out as a U8g2 font: a header, the records up to U+00FF, a lookup table, and the other records. Each list
 * of records ends with two zeros. Words have their high byte first, and bit fields their lowest bit.
 */
final class U8g2FontEncoder {
    static final int HEADER_LENGTH = 23;
    /** A record states its own length in one byte. */
    static final int LONGEST_RECORD = 255;
    /** U8g2 reads a field into one byte. */
    static final int WIDEST_FIELD = 8;
    /** Records for each entry of the lookup table. An entry costs four bytes, and U8g2 searches its records in turn. */
    private static final int RECORDS_PER_ENTRY = 100;
    private static final int ENTRY_LENGTH = 4;
    private static final int LAST_ENTRY = 0xffff;
    /** The kind of font whose glyphs each have a box of their own. */
    private static final int PROPORTIONAL = 0;

    private record Trial(RunBits bits, long overlong, int length) {
    }

    private final List<U8g2Glyph> glyphs;
    /** The bits of a glyph's width, height, x, y and advance. */
    private final int[] fieldBits;
    private final int fieldBitsInAll;
    private final RunBits runBits;

    /** @param glyphs in order of their code points, and each {@linkplain U8g2Glyph#isInRange in range} */
    U8g2FontEncoder(List<U8g2Glyph> glyphs) {
        this.glyphs = glyphs;
        fieldBits = new int[] {unsignedBits(glyph -> glyph.box().width()), unsignedBits(glyph -> glyph.box().height()),
                signedBits(glyph -> glyph.box().x()), signedBits(glyph -> glyph.box().y()),
                signedBits(U8g2Glyph::advance)};
        fieldBitsInAll = IntStream.of(fieldBits).sum();
        runBits = bestRunBits();
    }

    private int unsignedBits(ToIntFunction<U8g2Glyph> field) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(glyphs.stream().mapToInt(field).reduce(1, Math::max));
    }

    private int signedBits(ToIntFunction<U8g2Glyph> field) {
        int farthest = glyphs.stream().mapToInt(field).map(value -> value < 0 ? ~value : value).reduce(0, Math::max);
        return 1 + Integer.SIZE - Integer.numberOfLeadingZeros(farthest);
    }

    /** Tries every pair. Keeping a glyph counts for more than saving bytes. */
    private RunBits bestRunBits() {
        List<Trial> trials = new ArrayList<>();
        for (int off = 1; off <= WIDEST_FIELD; off++) {
            for (int on = 1; on <= WIDEST_FIELD; on++) {
                RunBits bits = new RunBits(off, on);
                int[] lengths = glyphs.stream().mapToInt(glyph -> length(glyph, bits)).toArray();
                trials.add(new Trial(bits, IntStream.of(lengths).filter(length -> length > LONGEST_RECORD).count(),
                        IntStream.of(lengths).filter(length -> length <= LONGEST_RECORD).sum()));
            }
        }
        trials.sort(Comparator.comparingLong(Trial::overlong).thenComparingInt(Trial::length));
        return trials.get(0).bits();
    }

    private int length(U8g2Glyph glyph, RunBits bits) {
        int[] total = {fieldBitsInAll};
        glyph.putRuns(bits, (value, count) -> total[0] += count);
        return glyph.prefixLength() + (total[0] + 7) / 8;
    }

    /** The glyphs whose records are short enough. Only a font of such glyphs can be encoded. */
    List<U8g2Glyph> fitting() {
        return glyphs.stream().filter(glyph -> length(glyph, runBits) <= LONGEST_RECORD).toList();
    }

    /** The box around the ink of all glyphs, with y upwards from the baseline. */
    Rect bounds() {
        return glyphs.stream().map(U8g2Glyph::box).filter(box -> !box.isEmpty()).reduce(Rect::union).orElse(Rect.EMPTY);
    }

    byte[] encode() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        putMetrics(out);
        List<byte[]> records = glyphs.stream().map(this::record).toList();
        int shortCodes = countBelow(U8g2Glyph.LAST_SHORT_CODE + 1);
        putWord(out, lengthOf(records.subList(0, countBelow('A'))));
        putWord(out, lengthOf(records.subList(0, countBelow('a'))));
        putWord(out, lengthOf(records.subList(0, shortCodes)) + 2);
        records.subList(0, shortCodes).forEach(out::writeBytes);
        putWord(out, 0);
        putLookupTable(out, records, shortCodes);
        records.subList(shortCodes, records.size()).forEach(out::writeBytes);
        putWord(out, 0);
        return out.toByteArray();
    }

    private void putMetrics(ByteArrayOutputStream out) {
        Rect all = bounds();
        // U8g2 aligns text by these three. A font that lacks one is measured by what it has.
        Rect capital = inkOf('A').or(() -> inkOf('1')).orElse(all);
        Rect descender = inkOf('g').orElse(all);
        Optional<Rect> bracket = inkOf('(');
        Rect highest = bracket.orElse(capital);
        // U8g2 never uses the count, which is only the lowest byte of a large one.
        IntStream.of(glyphs.size(), PROPORTIONAL, runBits.off(), runBits.on()).forEach(out::write);
        IntStream.of(fieldBits).forEach(out::write);
        IntStream.of(Math.min(all.width(), Byte.MAX_VALUE), Math.min(all.height(), Byte.MAX_VALUE), all.x(), all.y(),
                capital.y() + capital.height(), descender.y(), highest.y() + highest.height(),
                bracket.orElse(descender).y()).forEach(out::write);
    }

    private Optional<Rect> inkOf(int codePoint) {
        return glyphs.stream().filter(glyph -> glyph.codePoint() == codePoint).map(U8g2Glyph::box)
                .filter(box -> !box.isEmpty()).findFirst();
    }

    /**
     * An entry holds the distance to its records from those of the entry before, or from the table for the first, and
     * its last code point. U8g2 reads the table for any character above U+00FF, so it is never empty.
     */
    private void putLookupTable(ByteArrayOutputStream out, List<byte[]> records, int first) {
        int entries = Math.max(1, (records.size() - first + RECORDS_PER_ENTRY - 1) / RECORDS_PER_ENTRY);
        for (int entry = 0; entry < entries; entry++) {
            int start = first + entry * RECORDS_PER_ENTRY;
            putWord(out,
                    entry == 0 ? entries * ENTRY_LENGTH : lengthOf(records.subList(start - RECORDS_PER_ENTRY, start)));
            putWord(out, entry == entries - 1 ? LAST_ENTRY : glyphs.get(start + RECORDS_PER_ENTRY - 1).codePoint());
        }
    }

    private byte[] record(U8g2Glyph glyph) {
        int length = length(glyph, runBits);
        FieldBuffer fields = new FieldBuffer();
        if (glyph.codePoint() > U8g2Glyph.LAST_SHORT_CODE) {
            fields.put(glyph.codePoint() >> Byte.SIZE, Byte.SIZE);
        }
        fields.put(glyph.codePoint(), Byte.SIZE);
        fields.put(length, Byte.SIZE);
        fields.put(glyph.box().width(), fieldBits[0]);
        fields.put(glyph.box().height(), fieldBits[1]);
        fields.putSigned(glyph.box().x(), fieldBits[2]);
        fields.putSigned(glyph.box().y(), fieldBits[3]);
        fields.putSigned(glyph.advance(), fieldBits[4]);
        glyph.putRuns(runBits, fields::put);
        return Arrays.copyOf(fields.set.toByteArray(), length);
    }

    private int countBelow(int codePoint) {
        return (int) glyphs.stream().filter(glyph -> glyph.codePoint() < codePoint).count();
    }

    private static int lengthOf(List<byte[]> records) {
        return records.stream().mapToInt(record -> record.length).sum();
    }

    private static void putWord(ByteArrayOutputStream out, int word) {
        out.write(word >> Byte.SIZE);
        out.write(word);
    }

    private static final class FieldBuffer {
        private final BitSet set = new BitSet();
        private int next;

        void put(int value, int bits) {
            for (int bit = 0; bit < bits; bit++) {
                set.set(next++, (value >> bit & 1) != 0);
            }
        }

        /** A signed field counts from the lowest value that it holds. */
        void putSigned(int value, int bits) {
            put(value + (1 << bits - 1), bits);
        }
    }
}
