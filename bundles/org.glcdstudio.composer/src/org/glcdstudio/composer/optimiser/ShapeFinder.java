package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Curves;
import org.glcdstudio.core.draw.Shape;

/**
 * Finds the rectangles, frames, circles and stripes that lie wholly in one colour of a picture.
 *
 * @param colour the pixels that have that colour
 * @param wrong  those of them that still have to be given it
 */
record ShapeFinder(CostModel costs, Bitmap colour, Bitmap wrong, Ink ink) {

    /** The fewest pixels of a rectangle that is worth trying. */
    private static final int SMALLEST_RECTANGLE = 4;
    /** The shortest run that may be the top of a box or a circle. */
    private static final int SHORTEST_TOP_EDGE = 3;
    /** The largest radius that is tried for the corners of a box. */
    private static final int LARGEST_CORNER = 12;
    /** The smallest radius that is tried for a circle. */
    private static final int SMALLEST_CIRCLE = 3;
    /** The largest radius that is tried for a circle. */
    private static final int LARGEST_CIRCLE = 48;
    /** A run that is wider than twice a circle's reach in its top row, plus this, is not that circle's top. */
    private static final int CIRCLE_TOP_SLACK = 5;
    /** Where a circle meets its diagonal, as a percentage of its radius. */
    private static final int DIAGONAL_PERCENT = 70;
    /** The fewest columns of a striped area. */
    private static final int NARROWEST_STRIPES = 8;
    /** For each radius, how far a circle reaches sideways at each distance from its centre row. */
    private static final int[][] REACH =
            IntStream.rangeClosed(0, LARGEST_CIRCLE).mapToObj(Curves::circle).toArray(int[][]::new);

    /** The runs of a picture's rows. */
    static List<Rect> runs(Bitmap picture) {
        List<Rect> runs = new ArrayList<>();
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x += Math.max(1, Long.numberOfTrailingZeros(picture.row(x, y)))) {
                int start = x;
                while (picture.get(x, y)) {
                    x += Long.numberOfTrailingZeros(~picture.row(x, y));
                }
                if (x > start) {
                    runs.add(new Rect(start, y, x - start, 1));
                }
            }
        }
        return runs;
    }

    List<Patch> all(Cancellation cancellation) {
        Set<Rect> solids = new LinkedHashSet<>();
        Set<Shape> shapes = new LinkedHashSet<>();
        for (Rect run : runs(colour)) {
            cancellation.check();
            solids.add(grown(run, 0, 1));
            // Growing the run's end pixels downwards first finds tall rectangles that are narrower than the run.
            solids.add(grown(grown(new Rect(run.x(), run.y(), 1, 1), 0, 1), 1, 0));
            solids.add(grown(grown(new Rect(run.right(), run.y(), 1, 1), 0, 1), 1, 0));
            if (run.width() >= SHORTEST_TOP_EDGE && !isSolid(run.moved(0, -1)) && wrong.crop(run).count() > 0) {
                frames(run, shapes);
                circles(run, shapes);
            }
        }
        List<Patch> found = new ArrayList<>();
        Set<Rect> seen = new HashSet<>();
        for (Rect solid : solids) {
            cancellation.check();
            Rect area = wrong.crop(solid).inkBounds().moved(solid.x(), solid.y());
            if (area.area() >= SMALLEST_RECTANGLE && seen.add(area)) {
                found.add(costs.solid(area, ink));
            }
        }
        for (Shape shape : shapes) {
            cancellation.check();
            costs.shape(shape, ink).ifPresent(found::add);
        }
        return found.stream().filter(patch -> Double.isFinite(patch.cost())).toList();
    }

    private boolean isSolid(Rect area) {
        for (int y = area.y(); y <= area.bottom(); y++) {
            for (int x = area.x(); x <= area.right(); x += 64) {
                if (~colour.row(x, y) << 64 - Math.min(64, area.right() - x + 1) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** An area grown both ways along an axis for as long as it stays in the colour. */
    private Rect grown(Rect start, int dx, int dy) {
        int before = 0;
        int after = 0;
        while (isSolid(start.moved(-dx * (before + 1), -dy * (before + 1)))) {
            before++;
        }
        while (isSolid(start.moved(dx * (after + 1), dy * (after + 1)))) {
            after++;
        }
        return start.moved(-dx * before, -dy * before).union(start.moved(dx * after, dy * after));
    }

    /** The boxes whose top edge is this run, each as tall as it can be. */
    private void frames(Rect top, Set<Shape> shapes) {
        for (int radius = 0; radius <= LARGEST_CORNER; radius++) {
            int inset = radius - REACH[radius][radius];
            int left = top.x() - inset;
            int right = top.right() + inset;
            int end = top.y() + radius;
            while (colour.get(left, end) && colour.get(right, end)) {
                end++;
            }
            for (int bottom = end - 1 + radius; end > top.y() + radius && bottom >= top.y() + Math.max(2, 2 * radius);
                    bottom--) {
                Rect area = Rect.spanning(left, top.y(), right, bottom);
                if (isSolid(top.moved(0, bottom - top.y()))
                        && addIfInside(new Shape.Box(area, radius, false), shapes)) {
                    addIfInside(new Shape.Box(area, radius, true), shapes);
                    break;
                }
            }
        }
    }

    /** The circles whose top is the middle of this run. */
    private void circles(Rect top, Set<Shape> shapes) {
        for (int radius = SMALLEST_CIRCLE; radius <= LARGEST_CIRCLE && 2 * REACH[radius][radius] < top.width();
                radius++) {
            int x = top.x() + top.width() / 2;
            int y = top.y() + radius;
            int diagonal = radius * DIAGONAL_PERCENT / 100;
            int slant = REACH[radius][diagonal];
            if (2 * REACH[radius][radius] + CIRCLE_TOP_SLACK >= top.width() && colour.get(x - radius, y)
                    && colour.get(x + radius, y)
                    && colour.get(x - slant, y - diagonal) && colour.get(x + slant, y - diagonal)
                    && addIfInside(new Shape.Circle(x, y, radius, false), shapes)) {
                addIfInside(new Shape.Circle(x, y, radius, true), shapes);
            }
        }
    }

    private boolean addIfInside(Shape shape, Set<Shape> shapes) {
        boolean[] inside = {true};
        shape.trace((x1, x2, y) -> inside[0] = inside[0]
                && (y >= colour.height() && shape instanceof Shape.Circle || isSolid(Rect.spanning(x1, y, x2, y))));
        if (inside[0]) {
            shapes.add(shape);
        }
        return inside[0];
    }

    /** Areas whose columns are all alike and repeat every eight rows. */
    static List<Patch> stripes(CostModel costs, Bitmap target, Cancellation cancellation) {
        List<Patch> found = new ArrayList<>();
        for (int y = 0; y + 8 <= target.height(); y++) {
            cancellation.check();
            for (int x = 0, end; x < target.width(); x = end) {
                int pattern = target.column(x, y);
                end = x + 1;
                while (end < target.width() && target.column(end, y) == pattern) {
                    end++;
                }
                // A pattern that starts with a blank row is found further down. One solid bar is left to a fill.
                if (end - x >= NARROWEST_STRIPES && pattern % 2 == 1 && (pattern & pattern + 1) != 0) {
                    Rect area = new Rect(x, y, end - x, 8);
                    while (area.bottom() + 1 < target.height()
                            && target.crop(new Rect(x, area.bottom() + 1, end - x, 1)).count()
                                    == (pattern >> area.height() % 8 & 1) * (end - x)) {
                        area = new Rect(x, y, end - x, area.height() + 1);
                    }
                    Rect whole = area;
                    costs.drawing().stripes(whole, pattern)
                            .ifPresent(commands -> found.add(new Patch(Patch.PatchKind.SOLID,
                                    whole, null, Ink.COPY, costs.of(commands), () -> commands, List.of(), null)));
                }
            }
        }
        return found;
    }
}
