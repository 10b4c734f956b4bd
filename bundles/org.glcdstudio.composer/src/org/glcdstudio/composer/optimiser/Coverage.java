package org.glcdstudio.composer.optimiser;

import org.glcdstudio.core.Rect;

/** What some patches make of a canvas. A pixel that they leave in the wrong colour is called open. */
final class Coverage {
    private final long[] start;
    private final long[] wanted;
    private final long[] paper;
    private final long[] inverted;
    private final long[] open;
    private final long[] penRoom;
    private final PixelTally wiped;
    private final PixelTally penned;
    private final PixelTally finished;

    /** In both pictures the pixels of the pen's colour are on. */
    Coverage(long[] start, long[] wanted) {
        this.start = start;
        this.wanted = wanted;
        inverted = new long[start.length];
        open = new long[start.length];
        paper = new long[start.length];
        penRoom = wanted.clone();
        wiped = new PixelTally(start.length);
        penned = new PixelTally(start.length);
        finished = new PixelTally(start.length);
        for (int place = 0; place < start.length; place++) {
            open[place] = start[place] ^ wanted[place];
            paper[place] = ~wanted[place];
        }
    }

    long[] open() {
        return open;
    }

    /** The pixels that the pen has drawn. */
    long[] penned() {
        return penned.any;
    }

    /** Where a new patch of the last two passes spoils nothing. The pen may also cross what is finished later. */
    long[] room(Pass pass) {
        return pass == Pass.PEN ? penRoom : paper;
    }

    /** The pass that closes an open pixel. */
    Pass passFor(int x, int y) {
        return (wanted[PixelWords.place(x, y)] >>> x & 1) != 0 ? Pass.PEN : Pass.FINISH;
    }

    /** Whether a patch gives any pixel another colour than its final one, or depends on what is under it. */
    boolean overdraws(Patch patch) {
        return patch.pass() == Pass.PEN ? !patch.pixels().liesIn(wanted) : patch.pass() != Pass.FINISH;
    }

    void change(Patch patch, boolean add) {
        int[] places = patch.pixels().places();
        long[] bits = patch.pixels().bits();
        Pass pass = patch.pass();
        PixelTally tally = pass == Pass.PEN ? penned : pass == Pass.FINISH ? finished : wiped;
        for (int i = 0; i < places.length; i++) {
            int at = places[i];
            if (pass == Pass.INVERT) {
                inverted[at] ^= bits[i];
            } else if (add) {
                tally.add(at, bits[i]);
            } else {
                tally.remove(at, bits[i]);
            }
            long done = finished.any[at];
            open[at] = (((start[at] ^ inverted[at]) & ~wiped.any[at] | penned.any[at]) ^ wanted[at]) & ~done;
            penRoom[at] = wanted[at] | done;
        }
    }

    /** Those pixels of a patch's word that would become open without it. */
    long needed(Pass pass, int at, long bits) {
        long under = start[at] ^ inverted[at];
        if (pass == Pass.FINISH) {
            return bits & ~finished.many[at] & ((under & ~wiped.any[at] | penned.any[at]) ^ wanted[at]);
        }
        long shown = bits & ~finished.any[at] & ~open[at];
        if (pass == Pass.PEN) {
            return shown & ~penned.many[at] & ~(under & ~wiped.any[at]);
        }
        return shown & ~penned.any[at] & (pass == Pass.WIPE ? under & ~wiped.many[at] : ~wiped.any[at]);
    }

    int countOpen(int left, int top, int right, int bottom) {
        int count = 0;
        for (int word = left >> 6; word <= right >> 6; word++) {
            long span = PixelWords.span(word, left, right);
            for (int y = top; y <= bottom; y++) {
                long bits = open[y * PixelWords.STRIDE + word] & span;
                count += bits == 0 ? 0 : Long.bitCount(bits);
            }
        }
        return count;
    }

    /** The bounds of the open pixels within an area. */
    Rect openBounds(Rect area) {
        return PixelWords.bounds(open, area.x(), area.y(), area.right(), area.bottom());
    }
}
