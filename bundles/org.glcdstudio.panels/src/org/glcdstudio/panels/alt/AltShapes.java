package org.glcdstudio.panels.alt;

import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Curves;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.emulation.Note;

/** Lines, boxes and circles as the firmware draws them: in runs, some of which overlap or go missing. */
record AltShapes(AltDisplay display) {
    void line(Shape.Segment line, int mode) {
        int count = line.steps() + ((mode & DrawMode.SKIP_LAST) == 0 ? 1 : 0);
        display.spend(AltTiming.STEP, count);
        if (count == 0) {
            display.note(Note.NoteKind.QUIRK, "A repeated point also draws the pixel to its left.");
            display.row(line.x1(), line.x1() - 1, line.y1(), mode);
        } else if (count == 1 && line.steps() == 1 && line.isStraight()) {
            display.note(Note.NoteKind.QUIRK, "A level or upright step of one pixel between points is not drawn.");
        } else {
            boolean shallow = Math.abs(line.x2() - line.x1()) >= Math.abs(line.y2() - line.y1());
            int first = line.isStraight() ? count - 1 : 0;
            for (int start = 0, last = first; last < count; last++) {
                if (last + 1 == count
                        || (shallow ? line.yAt(last + 1) != line.yAt(start) : line.xAt(last + 1) != line.xAt(start))) {
                    if (shallow) {
                        display.row(line.xAt(start), line.xAt(last), line.yAt(start), mode);
                    } else {
                        display.column(line.xAt(start), line.yAt(start), line.yAt(last), mode);
                    }
                    start = last + 1;
                }
            }
        }
    }

    void box(Rect box, int mode) {
        if ((mode & DrawMode.FILL) != 0) {
            display.fill(box, 0xff, mode);
            return;
        }
        if (box.width() == 1 || box.height() == 1) {
            display.note(Note.NoteKind.QUIRK,
                    "The outline of a box one pixel wide or high is drawn outside its corners.");
        }
        // Each side stops one short of the next corner, and a run is drawn whichever way round its ends are.
        display.row(box.x(), box.right() - 1, box.y(), mode);
        display.column(box.right(), box.y(), box.bottom() - 1, mode);
        display.row(box.x() + 1, box.right(), box.bottom(), mode);
        display.column(box.x(), box.y() + 1, box.bottom(), mode);
    }

    void roundedBox(Rect box, int radius, int mode) {
        int room = Math.min(box.width(), box.height()) - 1;
        int diameter = Math.min(2 * radius & 0xff, room);
        int fitted = (2 * radius & 0xff) > room ? room / 2 : radius;
        if (diameter % 2 == 1) {
            display.note(Note.NoteKind.QUIRK, "The radius is too large, and the box comes out a pixel smaller.");
        }
        round(new Rect(box.x() + fitted & 0xff, box.y() + fitted & 0xff, box.width() - diameter,
                box.height() - diameter), fitted, mode);
    }

    /** Draws four quarter circles whose centres are the corners of {@code core}, and the sides between them. */
    void round(Rect core, int radius, int mode) {
        boolean fill = (mode & DrawMode.FILL) != 0;
        display.spend(AltTiming.STEP, radius);
        if (radius == 0) {
            display.note(Note.NoteKind.QUIRK,
                    "With a radius of 0 only the corners are drawn, or the top and bottom rows if filled.");
            for (int y : new int[] {core.y(), core.bottom()}) {
                clipped(new Rect(core.x(), y, fill ? core.width() : 1, 1), true, mode);
                clipped(new Rect(core.right(), y, fill ? 0 : 1, 1), true, mode);
            }
            return;
        }
        int[] reach = Curves.circle(radius);
        if (fill) {
            for (int y = core.y() - radius; y <= core.bottom() + radius; y++) {
                int side = reach[Math.max(0, Math.max(core.y() - y, y - core.bottom()))];
                clipped(new Rect(core.x() - side, y, core.width() + 2 * side, 1), true, mode);
            }
            return;
        }
        for (int far = radius, near = 0; near <= far; near = reach[far--] + 1) {
            int end = Math.min(reach[far], far);
            octants(core, far, near, end, true, mode);
            // The pixel on the diagonal belongs to the row.
            if (near < far) {
                octants(new Rect(core.y(), core.x(), core.height(), core.width()), far, near, Math.min(end, far - 1),
                        false, mode);
            }
        }
    }

    /** Draws one run in four places. For upright runs, x and y of the core are swapped. */
    private void octants(Rect core, int far, int near, int end, boolean level, int mode) {
        int[][] runs = near == 0 ? new int[][] {{core.x() - end, core.right() + end}}
                : new int[][] {{core.x() - end, core.x() - near}, {core.right() + near, core.right() + end}};
        for (int across : new int[] {core.y() - far, core.bottom() + far}) {
            for (int[] run : runs) {
                clipped(level ? Rect.spanning(run[0], across, run[1], across)
                        : Rect.spanning(across, run[0], across, run[1]), level, mode);
            }
        }
    }

    private void clipped(Rect whole, boolean level, int mode) {
        Rect run = whole.intersect(display.pixels().bounds());
        display.spend(AltTiming.CLIP, 1);
        if (run.isEmpty()) {
            return;
        }
        if (level) {
            display.row(run.x(), run.right(), run.y(), mode);
        } else {
            display.column(run.x(), run.y(), run.bottom(), mode);
        }
    }
}
