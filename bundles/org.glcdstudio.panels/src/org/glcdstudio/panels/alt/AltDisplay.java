package org.glcdstudio.panels.alt;

import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;

/**
 * The pixels, as the firmware's two drivers reach them. The small glass has bytes of eight rows and the large one
 * bytes of eight columns, which decides what is slow. Modes here already allow for reverse.
 */
final class AltDisplay {
    private static final int CHIP = 64;
    private final EmulatorContext context;
    private final Bitmap pixels;
    private final boolean large;

    AltDisplay(EmulatorContext context, int width, int height) {
        this.context = context;
        pixels = new Bitmap(width, height);
        large = height > 64;
    }

    Bitmap pixels() {
        return pixels;
    }

    int width() {
        return pixels.width();
    }

    int height() {
        return pixels.height();
    }

    boolean isLarge() {
        return large;
    }

    void spend(AltTiming work, double count) {
        context.spend(work.micros(large) * count);
    }

    void note(Note.NoteKind kind, String message) {
        context.note(kind, message);
    }

    void clear(boolean on) {
        pixels.fill(pixels.bounds(), on ? Ink.SET : Ink.CLEAR);
        spend(AltTiming.CLEAR, 1);
    }

    void invert() {
        pixels.fill(pixels.bounds(), Ink.XOR);
        spend(AltTiming.INVERT, 1);
    }

    /** Moves everything up by eight rows, whatever the font's height. */
    void scroll(boolean on) {
        pixels.draw(pixels.crop(pixels.bounds().moved(0, 8)), 0, 0, Ink.COPY);
        pixels.fill(new Rect(0, height() - 8, width(), 8), on ? Ink.SET : Ink.CLEAR);
        spend(AltTiming.SCROLL, 1);
    }

    void dot(int x, int y, int mode) {
        pixels.plot(x, y, DrawMode.ink(mode));
        spend(large && !merges(mode) ? AltTiming.DOT : AltTiming.EDGE, 1);
    }

    /** A run along a row. Its ends are bytes, in any order. */
    void row(int x1, int x2, int y, int mode) {
        Rect run = Rect.spanning(x1 & 0xff, y & 0xff, x2 & 0xff, y & 0xff);
        paint(run, null, DrawMode.ink(mode));
        spend(AltTiming.RUN, 1);
        if (!large) {
            spend(AltTiming.BLOCK, run.x() < CHIP && run.right() >= CHIP ? 4 : 2);
            spend(AltTiming.READ, run.width());
            spend(AltTiming.WRITE, run.width());
        } else if (run.width() == 1) {
            spend(merges(mode) ? AltTiming.EDGE : AltTiming.DOT, 1);
        } else {
            spendOnRows(run, mode);
        }
    }

    /** A run down a column. Its ends are bytes, in any order. */
    void column(int x, int y1, int y2, int mode) {
        Rect run = Rect.spanning(x & 0xff, y1 & 0xff, x & 0xff, y2 & 0xff);
        paint(run, null, DrawMode.ink(mode));
        spend(AltTiming.RUN, 1);
        int whole = large ? run.height() : whole(run.y(), run.height());
        spend(merges(mode) ? AltTiming.EDGE : AltTiming.DOT, whole);
        spend(AltTiming.EDGE, large ? 0 : touched(run.y(), run.height()) - whole);
    }

    /** Fills an area with a stripe of eight rows that starts at its top row. */
    void fill(Rect area, int stripe, int mode) {
        if (stripe == 0xff || stripe == 0 && !merges(mode)) {
            paint(area, null, DrawMode.ink(stripe == 0 ? mode ^ DrawMode.NORMAL : mode));
        } else {
            Bitmap stripes = new Bitmap(area.width(), area.height());
            for (int y = 0; y < area.height(); y++) {
                if ((stripe >> y % 8 & 1) != 0) {
                    stripes.fill(new Rect(0, y, area.width(), 1), Ink.SET);
                }
            }
            show(stripes, area.x(), area.y(), mode);
        }
        spendOnBlit(area, mode, 1);
// The small driver has nothing to line up when every byte is the same.
        spend(AltTiming.SHIFT, large ? 0 : -0.6 * area.width() * touched(area.y(), area.height()));
    }

    void blit(Bitmap picture, int x, int y, int mode) {
        show(picture, x, y, mode);
        spendOnBlit(picture.bounds().moved(x, y), mode, 1);
    }

    /** Draws a picture without counting the time. */
    void show(Bitmap picture, int x, int y, int mode) {
        boolean inverse = !merges(mode) && (mode & DrawMode.NORMAL) == 0;
        paint(picture.bounds().moved(x, y), inverse ? picture.inverted() : picture,
                merges(mode) ? DrawMode.ink(mode) : Ink.COPY);
    }

    /** Counts a share of the time that a picture over this area takes. */
    void spendOnBlit(Rect area, int mode, double share) {
        if (large) {
            spend(AltTiming.SHIFT, share * 8 * touched(area.x(), area.width()) * touched(0, area.height()));
            spend(AltTiming.BAND, share * area.height());
            spendOnRows(area, mode, share * area.height());
            return;
        }
        int pages = touched(area.y(), area.height());
        spend(AltTiming.BAND, share * pages);
        int read = merges(mode) ? pages : pages - whole(area.y(), area.height());
        spend(AltTiming.BLOCK, share * (pages + read) * (area.x() < CHIP && area.right() >= CHIP ? 2 : 1));
        spend(AltTiming.SHIFT, share * pages * area.width());
        spend(AltTiming.WRITE, share * pages * area.width());
        spend(AltTiming.READ, share * read * area.width());
    }

    private void spendOnRows(Rect area, int mode) {
        spendOnRows(area, mode, 1);
    }

    private void spendOnRows(Rect area, int mode, double rows) {
        int whole = whole(area.x(), area.width());
        spend(AltTiming.EDGE, rows * (touched(area.x(), area.width()) - whole));
        if (whole == 1) {
            spend(merges(mode) ? AltTiming.EDGE : AltTiming.DOT, rows);
        } else if (whole > 1) {
            spend(AltTiming.BLOCK, rows * (merges(mode) ? 2 : 1));
            spend(AltTiming.WRITE, rows * whole);
            spend(AltTiming.READ, merges(mode) ? rows * whole : 0);
        }
    }

    private static boolean merges(int mode) {
        return (mode & DrawMode.MERGE) != 0;
    }

    private static int touched(int start, int length) {
        return (start % 8 + length + 7) / 8;
    }

    private static int whole(int start, int length) {
        return Math.max(0, (start + length) / 8 - (start + 7) / 8);
    }

    private void paint(Rect area, @Nullable Bitmap picture, Ink ink) {
        if (area.isEmpty() || pixels.bounds().contains(area)) {
            if (picture == null) {
                pixels.fill(area, ink);
            } else {
                pixels.draw(picture, area.x(), area.y(), ink);
            }
            return;
        }
        context.note(Note.NoteKind.UNDEFINED,
                "This draws past the edge. The firmware does not clip it, so it lands elsewhere.");
        for (int y = 0; y < area.height(); y++) {
            for (int x = 0; x < area.width(); x++) {
                boolean on = picture == null || picture.get(x, y);
                if (on || ink == Ink.COPY) {
                    plotOffScreen(area.x() + x, area.y() + y & 0xff, on ? ink : Ink.CLEAR);
                }
            }
        }
    }

    /** The large glass's memory runs on into the next row. The small one's wraps within its right-hand chip. */
    private void plotOffScreen(int x, int y, Ink ink) {
        if (large) {
            pixels.plot(x % width(), y + x / width(), ink);
        } else {
            pixels.plot(x < CHIP ? x : CHIP + x % CHIP, y % height(), ink);
        }
    }
}
