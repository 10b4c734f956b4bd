package org.glcdstudio.composer.optimiser;

import java.util.Objects;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/**
 * Counts the commands that linking lines need, without arranging them. Lines that touch make as many paths as they
 * have pairs of loose ends, which are the points where an odd number of them end, or one path if they have none.
 */
final class LineEnds {
    private final int width;
    private final int area;
    private final boolean[] loose;
    /** For grouping the points that lines join: another point of the same group, or the point itself. */
    private final int[] groups;
    private final boolean[] counted;
    private int looseCount;

    LineEnds(Rect panel) {
        width = panel.width();
        area = panel.area();
        loose = new boolean[2 * area];
        groups = new int[2 * area];
        counted = new boolean[2 * area];
    }

    boolean isLoose(Pass pass, int x, int y) {
        return loose[point(pass, x, y)];
    }

    int looseCount() {
        return looseCount;
    }

    /** Adds a linking line, or takes it away. */
    void toggle(Patch patch) {
        flip(end(patch, true));
        flip(end(patch, false));
    }

    /** How many of a linking line's two ends are loose. */
    int looseEnds(Patch patch) {
        return (loose[end(patch, true)] ? 1 : 0) + (loose[end(patch, false)] ? 1 : 0);
    }

    /** The number of groups that have no loose end, among the lines of the first so many patches. */
    int loops(Patch[] patches, int count) {
        int[] points = new int[2 * count];
        int size = 0;
        for (int i = 0; i < 2 * count; i++) {
            if (patches[i >> 1].links()) {
                int point = end(patches[i >> 1], (i & 1) == 0);
                groups[point] = point;
                counted[point] = false;
                points[size++] = point;
            }
        }
        for (int i = 0; i < size; i += 2) {
            groups[group(points[i])] = group(points[i + 1]);
        }
        for (int i = 0; i < size; i++) {
            if (loose[points[i]]) {
                counted[group(points[i])] = true;
            }
        }
        int loops = 0;
        for (int i = 0; i < size; i += 2) {
            int group = group(points[i]);
            loops += counted[group] ? 0 : 1;
            counted[group] = true;
        }
        return loops;
    }

    private int group(int point) {
        int at = point;
        while (groups[at] != at) {
            groups[at] = groups[groups[at]];
            at = groups[at];
        }
        return at;
    }

    private void flip(int point) {
        loose[point] = !loose[point];
        looseCount += loose[point] ? 1 : -1;
    }

    private int end(Patch patch, boolean first) {
        Shape.Segment line = Objects.requireNonNull(patch.line());
        return first ? point(patch.pass(), line.x1(), line.y1()) : point(patch.pass(), line.x2(), line.y2());
    }

    private int point(Pass pass, int x, int y) {
        return (pass == Pass.PEN ? 0 : area) + y * width + x;
    }
}
