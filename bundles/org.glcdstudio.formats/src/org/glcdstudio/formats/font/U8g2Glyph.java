package org.glcdstudio.formats.font;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Glyph;

/**
 * A glyph as U8g2 stores it: the box of its ink, and the pixels of that box as runs that go on from row to row.
 *
 * @param box  measured from the pen on the baseline, with y upwards, so its y is that of the ink's lower edge
 * @param runs lengths of off and on in turn, starting with off and ending with on
 */
record U8g2Glyph(int codePoint, Rect box, int advance, int[] runs) {
    /** The highest code point that is stored in one byte and found without the lookup table. */
    static final int LAST_SHORT_CODE = 0xff;

    /** Takes the fields of a glyph in order. */
    @FunctionalInterface
    interface FieldSink {
        void put(int value, int bits);
    }

    /** The bits that a run of off pixels and a run of on pixels each take, throughout a font. */
    record RunBits(int off, int on) {
    }

    static U8g2Glyph of(int codePoint, Glyph glyph, int ascent) {
        Rect ink = glyph.inkBounds();
        if (ink.isEmpty()) {
            return new U8g2Glyph(codePoint, Rect.EMPTY, glyph.advance(), new int[0]);
        }
        IntStream.Builder runs = IntStream.builder();
        findRuns(glyph.within(ink), runs);
        return new U8g2Glyph(codePoint, new Rect(ink.x(), ascent - ink.y() - ink.height(), ink.width(), ink.height()),
                glyph.advance(), runs.build().toArray());
    }

    private static void findRuns(Bitmap pixels, IntConsumer runs) {
        boolean on = false;
        int length = 0;
        for (int at = 0; at < pixels.bounds().area(); at++) {
            if (pixels.get(at % pixels.width(), at / pixels.width()) != on) {
                runs.accept(length);
                length = 0;
                on = !on;
            }
            length++;
        }
        runs.accept(length);
        if (!on) {
            runs.accept(0);
        }
    }

    /** U8g2 keeps each of these in a signed byte while it draws, the distance to the top edge included. */
    boolean isInRange() {
        int top = box.y() + box.height();
        return IntStream.of(box.width(), box.height(), box.x(), box.y(), top, -top, advance)
                .allMatch(value -> value == (byte) value);
    }

    /** The bytes before the bit fields: the code point, and the length of the whole record. */
    int prefixLength() {
        return codePoint <= LAST_SHORT_CODE ? 2 : 3;
    }

    /**
     * Gives the runs as pairs of off and on, cut to what the fields hold. After a pair comes a 1 for each time that it
     * repeats, and then a 0.
     */
    void putRuns(RunBits bits, FieldSink sink) {
        int longestOff = (1 << bits.off()) - 1;
        int longestOn = (1 << bits.on()) - 1;
        int previous = -1;
        for (int i = 0; i < runs.length; i += 2) {
            int offLeft = runs[i];
            int onLeft = runs[i + 1];
            while (offLeft + onLeft > 0) {
                int off = Math.min(offLeft, longestOff);
                int on = off < offLeft ? 0 : Math.min(onLeft, longestOn);
                int pair = off | on << bits.off();
                if (previous >= 0) {
                    sink.put(pair == previous ? 1 : 0, 1);
                }
                if (pair != previous) {
                    sink.put(pair, bits.off() + bits.on());
                }
                previous = pair;
                offLeft -= off;
                onLeft -= on;
            }
        }
        if (previous >= 0) {
            sink.put(0, 1);
        }
    }
}
