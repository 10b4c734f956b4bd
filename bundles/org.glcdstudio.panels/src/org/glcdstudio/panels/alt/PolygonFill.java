package org.glcdstudio.panels.alt;

import java.util.Arrays;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.emulation.Note;

/**
 * The firmware's polygon fill, which sees each corner once. It remembers one crossing a row, and fills from it when
 * the outline crosses that row again. So it is right for convex, clockwise polygons and odd for the rest.
 */
final class PolygonFill {
    private static final int NONE = 0xff;
    private final AltDisplay display;
    private final int mode;
    private final int[] crossings = new int[256];
    /** 1 after an edge that went down, -1 after one that went up, and 0 before either. */
    private int heading;

    PolygonFill(AltDisplay display, int mode) {
        this.display = display;
        this.mode = mode;
        Arrays.fill(crossings, NONE);
    }

    void edge(Shape.Segment edge) {
        int down = Integer.signum(edge.y2() - edge.y1());
        int right = Integer.signum(edge.x2() - edge.x1());
        if (edge.y1() >= display.height() || edge.y2() >= display.height()) {
            display.note(Note.NoteKind.UNDEFINED, "A filled polygon must not reach below the screen.");
        }
        if (down == 0) {
            level(edge, right);
            return;
        }
        if (heading == -down) {
            turn(edge.x1(), edge.y1(), down);
        }
        heading = down;
        display.spend(AltTiming.STEP, edge.steps());
        boolean shallow = Math.abs(edge.x2() - edge.x1()) >= Math.abs(edge.y2() - edge.y1());
        int start = 0;
        for (int step = 0; step < edge.steps(); step++) {
            if (edge.yAt(step + 1) != edge.yAt(step)) {
                // Of a row's run, the end that is outermost on a clockwise outline counts.
                cross(edge.xAt(right == down ? step : start), edge.yAt(step));
                start = step + 1;
            }
        }
        if (shallow && start < edge.steps()) {
            cross(edge.xAt(start), edge.y2());
        }
    }

    /** Fills the first corner's row if it is still open. */
    void close(int x, int y) {
        if (crossings[y] != NONE) {
            display.row(x, crossings[y], y, mode);
        }
    }

    private void cross(int x, int y) {
        display.spend(AltTiming.STEP, 2);
        if (crossings[y] == NONE) {
            crossings[y] = x;
        } else {
            display.row(x, crossings[y], y, mode);
            crossings[y] = NONE;
        }
    }

    /** A peak or a trough counts as a crossing of its own. */
    private void turn(int x, int y, int down) {
        if (crossings[y] == NONE) {
            crossings[y] = x;
        } else if (Integer.signum(crossings[y] - x) == down) {
            display.row(x + down, crossings[y], y, mode);
            crossings[y] = NONE;
        }
    }

    /**
     * A level edge is drawn only where a clockwise outline would have it: leftwards after going down, or the
     * reverse.
     */
    private void level(Shape.Segment edge, int right) {
        if (right == 0 || heading != -right) {
            return;
        }
        int from = edge.x1();
        int open = crossings[edge.y1()];
        if (open != NONE && (from - open) * right >= 0) {
            from = open;
            crossings[edge.y1()] = NONE;
        }
        display.row(from, edge.x2() - right, edge.y1(), mode);
    }
}
