package org.glcdstudio.core.draw;

import java.util.Arrays;
import java.util.List;
import org.glcdstudio.core.Rect;

/** The arithmetic behind round and filled shapes. */
public final class Curves {
    /** An ellipse's radii are this many pixels short of its box's edges, which rounds off its flat sides. */
    private static final double ELLIPSE_INSET = 0.1;

    private Curves() {
    }

    /** For each row from a midpoint circle's centre outwards, how far the circle reaches sideways. */
    public static int[] circle(int radius) {
        int[] reach = new int[radius + 1];
        int far = radius;
        for (int near = 0; near <= far; near++) {
            reach[near] = Math.max(reach[near], far);
            reach[far] = Math.max(reach[far], near);
            // Step inwards when the point half way to the next row lies outside the circle.
            if ((near + 1L) * (near + 1) + far * (far - 1L) >= (long) radius * radius) {
                far--;
            }
        }
        return reach;
    }

    static int[] ellipse(int width, int height) {
        if (width == height && width % 2 == 1) {
            return circle(width / 2);
        }
        int[] reach = new int[(height + 1) / 2];
        double evenX = width % 2 == 0 ? 0.5 : 0;
        double evenY = height % 2 == 0 ? 0.5 : 0;
        for (int row = 0; row < reach.length; row++) {
            double rise = (row + evenY) / (height / 2.0 - ELLIPSE_INSET);
            reach[row] = (int) Math.max(0, (width / 2.0 - ELLIPSE_INSET) * Math.sqrt(1 - rise * rise) - evenX);
        }
        reach[0] = (width - 1) / 2;
        return reach;
    }

    /** Traces a box with round corners. {@code reach} gives one corner's width in each row, as {@link #circle} does. */
    static void rounded(Rect box, int[] reach, boolean filled, Spans spans) {
        int last = reach.length - 1;
        int left = box.x() + reach[0];
        int right = box.right() - reach[0];
        for (int y = box.y(); y <= box.bottom(); y++) {
            int row = Math.max(box.y() + last - y, y - (box.bottom() - last));
            int outer = reach[Math.max(row, 0)];
            if (filled || row == last) {
                spans.add(left - outer, right + outer, y);
            } else {
                int inner = row < 0 ? outer : Math.min(outer, reach[row + 1] + 1);
                spans.add(left - outer, left - inner, y);
                spans.add(right + inner, right + outer, y);
            }
        }
    }

    static void inside(List<Shape.Segment> edges, Rect bounds, Spans spans) {
        double[] crossings = new double[edges.size()];
        for (int y = bounds.y(); y <= bounds.bottom(); y++) {
            int count = 0;
            for (Shape.Segment edge : edges) {
                if (edge.y1() <= y != edge.y2() <= y) {
                    crossings[count++] =
                            edge.x1() + (double) (y - edge.y1()) * (edge.x2() - edge.x1()) / (edge.y2() - edge.y1());
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 0; i < count; i += 2) {
                int left = (int) Math.ceil(crossings[i]);
                int right = (int) Math.floor(crossings[i + 1]);
                if (left <= right) {
                    spans.add(left, right, y);
                }
            }
        }
    }
}
