package org.glcdstudio.ui.pixel.tools;

import java.util.List;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;

/**
 * What the pointer has done since it went down.
 *
 * @param points      the pixels that it passed, or for a polygon the corners
 * @param erasing     whether it is the right button
 * @param constrained whether Shift is held now
 */
public record Gesture(List<Pixel> points, boolean erasing, boolean constrained) {
    public Pixel first() {
        return points.get(0);
    }

    public Pixel last() {
        return points.get(points.size() - 1);
    }

    /** The end of a line from a point: with Shift, at a multiple of 45 degrees. */
    public Pixel lineEnd(Pixel from) {
        int dx = last().x() - from.x();
        int dy = last().y() - from.y();
        if (!constrained) {
            return last();
        }
        return Math.abs(dx) > 2 * Math.abs(dy) ? from.plus(dx, 0)
                : Math.abs(dy) > 2 * Math.abs(dx) ? from.plus(0, dy) : diagonal(from);
    }

    /** The box that was dragged out: with Shift, a square. */
    public Rect box() {
        return Rect.spanning(first(), constrained ? diagonal(first()) : last());
    }

    private Pixel diagonal(Pixel from) {
        int side = Math.max(Math.abs(last().x() - from.x()), Math.abs(last().y() - from.y()));
        return from.plus(last().x() < from.x() ? -side : side, last().y() < from.y() ? -side : side);
    }
}
