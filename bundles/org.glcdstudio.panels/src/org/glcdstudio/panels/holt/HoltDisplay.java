package org.glcdstudio.panels.holt;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;

/** The firmware's drawing. Its times are estimates from the same board under its successor. */
record HoltDisplay(EmulatorContext context, Bitmap pixels) {
    static final int BYTE_MICROS = 15;
    private static final int PIXEL_MICROS = 70;
    private static final int PAGE_MICROS = 60;

    void plot(int x, int y, boolean on) {
        if (pixels.bounds().contains(x, y)) {
            pixels.set(x, y, on);
        }
        context.spend(PIXEL_MICROS);
    }

    /** The ends are sorted along the longer axis, and a tie goes towards the first of them. */
    void line(int x1, int y1, int x2, int y2, boolean on) {
        boolean backwards = Math.abs(y2 - y1) > Math.abs(x2 - x1) ? y1 > y2 : x1 > x2;
        Shape.Segment line = backwards ? new Shape.Segment(x1, y1, x2, y2) : new Shape.Segment(x2, y2, x1, y1);
        for (int i = 0; i <= line.steps(); i++) {
            plot(line.xAt(i), line.yAt(i), on);
        }
    }

    void outline(Shape shape, boolean on) {
        shape.draw(pixels, on ? Ink.SET : Ink.CLEAR);
        context.spend(2 * PIXEL_MICROS * (shape.bounds().width() + shape.bounds().height()));
    }

    void fill(Rect corners, int pattern) {
        Rect area = new Rect(corners.x(), corners.y(), corners.width() - 1, corners.height() - 1);
        if (area.isEmpty()) {
            context.note(Note.NoteKind.UNDEFINED,
                    "The right column and the bottom row are left out, and nothing remains.");
            return;
        }
        if (endsWithinItsPage(area) || pattern % 0xff != 0 && area.y() % 8 != 0) {
            context.note(Note.NoteKind.APPROXIMATE,
                    "Nothing says how a fill meets a page that it covers only in part.");
        }
        check(area);
        for (int y = area.y(); y <= area.bottom(); y++) {
            pixels.fill(new Rect(area.x(), y, area.width(), 1), (pattern >> y % 8 & 1) == 0 ? Ink.CLEAR : Ink.SET);
        }
        context.spend((area.bottom() / 8 - area.y() / 8 + 1) * (PAGE_MICROS + 2 * BYTE_MICROS * area.width()));
    }

    /** Whether an area lies within one page and ends above that page's last row. */
    static boolean endsWithinItsPage(Rect area) {
        return area.y() / 8 == area.bottom() / 8 && area.bottom() % 8 != 7;
    }

    /** Draws page-order bytes, and gives the time that it takes. */
    double blit(Rect area, byte[] data, int mode) {
        if (area.isEmpty() || mode == HoltCommands.FILL || mode > HoltCommands.COPY) {
            context.note(Note.NoteKind.UNDEFINED, "A picture needs a size, and a mode from 0 to 7 other than fill.");
            return 0;
        }
        check(area);
        int rows = endsWithinItsPage(area) ? 8 - area.y() % 8 : area.height();
        Bitmap picture = Packing.PAGES.unpack(data, area.width(), rows);
        Bitmap covered = new Bitmap(1, rows).inverted();
        boolean spills = false;
        for (int top = area.y() / 8 * 8; top <= Math.min(area.bottom(), pixels.height() - 1); top += 8) {
            int mask = covered.column(0, top - area.y());
            int own = new Bitmap(1, area.height()).inverted().column(0, top - area.y());
            for (int x = area.x(); x <= Math.min(area.right(), pixels.width() - 1); x++) {
                int under = pixels.column(x, top);
                int drawn = picture.column(x - area.x(), top - area.y());
                int merged = switch (mode / 2) {
                    case 0 -> under & drawn;
                    case 1 -> under | drawn;
                    case 2 -> under ^ drawn;
                    default -> under & ~mask | drawn;
                } ^ (mode % 2 == 1 && mode != HoltCommands.COPY ? 0xff : 0);
                spills |= ((merged ^ under) & ~own) != 0;
                pixels.setColumn(x, top, merged);
            }
        }
        if (spills) {
            context.note(Note.NoteKind.QUIRK,
                    "This firmware works on whole pages, so pixels above or below the picture change too.");
        }
        return (area.bottom() / 8 - area.y() / 8 + 1) * (PAGE_MICROS + 2.0 * BYTE_MICROS * area.width());
    }

    void check(Rect area) {
        if (!area.isEmpty() && !pixels.bounds().contains(area)) {
            context.note(Note.NoteKind.UNDEFINED,
                    "It crosses the edge of the screen, and the firmware does not clip it.");
        }
    }
}
