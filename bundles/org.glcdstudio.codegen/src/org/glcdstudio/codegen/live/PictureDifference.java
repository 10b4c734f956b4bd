package org.glcdstudio.codegen.live;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;

/** Cuts the difference of two pictures into the pieces that {@code link/runs.c} and {@code link/strokes.c} do. */
record PictureDifference(Bitmap before, Bitmap after) {
    static final int STRIP_COLUMNS = 48;

    /** Columns of a page that differ, joined over a gap of equal ones. */
    List<Rect> runs(int gap, int longest) {
        Bitmap changed = before.with(after, Ink.XOR);
        List<Rect> runs = new ArrayList<>();
        for (int y = 0; y < changed.height(); y += 8) {
            for (int first = 0; first < changed.width(); first++) {
                if (changed.column(first, y) != 0) {
                    int last = first;
                    for (int next = first + 1; next - first < longest && next - last <= gap + 1; next++) {
                        last = changed.column(next, y) != 0 ? next : last;
                    }
                    runs.add(new Rect(first, y, last - first + 1, 8));
                    first = last;
                }
            }
        }
        return runs;
    }

    /** Level and upright lines of one colour, each within a strip, that cover the pixels that differ. */
    List<Rect> strokes() {
        Bitmap marks = before.with(after, Ink.XOR);
        List<Rect> strokes = new ArrayList<>();
        for (int top = 0; top < marks.height(); top += 8) {
            for (int x = 0; x < marks.width(); x++) {
                for (int y = top; y < top + 8; y++) {
                    if (marks.get(x, y)) {
                        int width = length(marks, x, y, 1, 0, STRIP_COLUMNS - x % STRIP_COLUMNS);
                        int height = length(marks, x, y, 0, 1, top + 8 - y);
                        Rect stroke = width >= height ? new Rect(x, y, width, 1) : new Rect(x, y, 1, height);
                        marks.fill(stroke, Ink.CLEAR);
                        strokes.add(stroke);
                    }
                }
            }
        }
        return strokes;
    }

    private int length(Bitmap marks, int x, int y, int dx, int dy, int most) {
        int length = 1;
        while (length < most && marks.get(x + length * dx, y + length * dy)
                && after.get(x + length * dx, y + length * dy) == after.get(x, y)) {
            length++;
        }
        return length;
    }
}
