package org.glcdstudio.panels.holt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;

/** The two KS0108 chips: their memory, and the registers that the raw commands reach. */
final class Ks0108Pair {
    private static final int SIDE = 64;

    private final Bitmap memory = new Bitmap(2 * SIDE, SIDE);
    private final int[] column = new int[2];
    private final int[] page = new int[2];
    private final int[] startLine = new int[2];
    private final boolean[] dark = new boolean[2];

    Bitmap memory() {
        return memory;
    }

    void reset() {
        Arrays.fill(startLine, 0);
        Arrays.fill(dark, false);
    }

    /** Whether the glass shows the memory as it is. */
    boolean drawsNormally() {
        return !dark[0] && !dark[1] && startLine[0] == 0 && startLine[1] == 0;
    }

    Bitmap frame() {
        if (drawsNormally()) {
            return memory;
        }
        Bitmap frame = new Bitmap(2 * SIDE, SIDE);
        for (int chip = 0; chip < 2; chip++) {
            if (!dark[chip]) {
                frame.draw(Transform.shift(memory.crop(new Rect(chip * SIDE, 0, SIDE, SIDE)), 0, -startLine[chip]),
                        chip * SIDE, 0, Ink.COPY);
            }
        }
        return frame;
    }

    /** @param chips bit 0 for the left chip and bit 1 for the right */
    void instruct(int value, int chips) {
        for (int chip : selected(chips)) {
            if (value >> 6 == 1) {
                column[chip] = value % SIDE;
            } else if (value >> 6 == 3) {
                startLine[chip] = value % SIDE;
            } else if (value >> 3 == 0xb8 >> 3) {
                page[chip] = value & 7;
            } else if (value >> 1 == 0x3e >> 1) {
                dark[chip] = value % 2 == 0;
            }
        }
    }

    void write(int value, int chips) {
        for (int chip : selected(chips)) {
            memory.setColumn(chip * SIDE + column[chip], 8 * page[chip], value);
            column[chip] = (column[chip] + 1) % SIDE;
        }
    }

    int read(int chips) {
        int chip = chips == 1 ? 0 : 1;
        int value = memory.column(chip * SIDE + column[chip], 8 * page[chip]);
        column[chip] = (column[chip] + 1) % SIDE;
        return value;
    }

    private static int[] selected(int chips) {
        return IntStream.of(0, 1).filter(chip -> (chips >> chip & 1) != 0).toArray();
    }
}
