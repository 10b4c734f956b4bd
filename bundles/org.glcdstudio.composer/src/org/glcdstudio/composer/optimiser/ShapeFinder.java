package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Curves;
import org.glcdstudio.core.draw.Shape;

/**
 * Finds the rectangles, frames and circles that lie wholly in one colour of a picture.
 *
 * @param colour the pixels that have that colour
 * @param wrong  those of them that still have to be given it
 */
record ShapeFinder(PatchMaker maker, Bitmap colour, Bitmap wrong, Pass pass) {

    /** The fewest pixels of a rectangle that is worth trying. */
    private static final int SMALLEST_RECTANGLE = 4;
    /** The shortest run that may be the top of a box or a circle. */
    private static final int SHORTEST_TOP_EDGE = 3;
    /** The largest radius that is tried for the corners of a box. */
    private static final int LARGEST_CORNER = 12;
    /** The smallest radius that is tried for a circle. {@link CircleFinder} has the smaller ones. */
    private static final int SMALLEST_CIRCLE = 8;
    /** The largest radius that is tried for a circle. */
    private static final int LARGEST_CIRCLE = 48;
    /** A run that is wider than twice a circle's reach in its top row, plus this, is not that circle's top. */
    private static final int CIRCLE_TOP_SLACK = 5;
    /** Where a circle meets its diagonal, as a percentage of its radius. */
    private static final int DIAGONAL_PERCENT = 70;
    /** For each radius, how far a circle reaches sideways at each distance from its centre row. */
    private static final int[][] REACH =
            IntStream.rangeClosed(0, LARGEST_CIRCLE).mapToObj(Curves::circle).toArray(int[][]::new);

    List<Patch> all(Cancellation cancellation) {
        List<Patch> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        List<Shape> shapes = new ArrayList<>();
        for (Rect run : Island.runs(colour)) {
            cancellation.check();
            boolean top = !isSolid(run.moved(0, -1));
            // Without blits in the way, repairs find the solids by themselves.
            if (maker.blits().exists() || pass == Pass.INVERT) {
                addSolid(run, seen, found);
                addSolid(top ? grown(run, 0, 1) : run, seen, found);
                // Growing the run's end pixels downwards first finds tall rectangles that are narrower than the run.
                for (int x : new int[] {run.x(), run.right()}) {
                    if (!colour.get(x, run.y() - 1)) {
                        addSolid(grown(grown(new Rect(x, run.y(), 1, 1), 0, 1), 1, 0), seen, found);
                    }
                }
            }
            if (run.width() >= SHORTEST_TOP_EDGE && top && maker.strokes().hasFrames(pass)
                    && wrong.crop(run).count() > 0) {
                frames(run, shapes);
                circles(run, shapes);
            }
        }
        for (Shape shape : shapes) {
            cancellation.check();
            maker.figure(shape, pass).ifPresent(found::add);
        }
        return found;
    }

    private void addSolid(Rect solid, Set<Integer> seen, List<Patch> found) {
        Rect area = solid.area() < SMALLEST_RECTANGLE ? Rect.EMPTY
                : wrong.crop(solid).inkBounds().moved(solid.x(), solid.y());
        if (area.area() >= SMALLEST_RECTANGLE && seen.add(Patch.key(area))
                && maker.strokes().solid(area, pass) < CostModel.NEVER) {
            found.add(maker.solid(area, pass));
        }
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
    private void frames(Rect top, List<Shape> shapes) {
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
    private void circles(Rect top, List<Shape> shapes) {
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

    private boolean addIfInside(Shape shape, List<Shape> shapes) {
        boolean[] inside = {true};
        shape.trace((x1, x2, y) -> inside[0] = inside[0]
                && (y >= colour.height() && shape instanceof Shape.Circle || isSolid(Rect.spanning(x1, y, x2, y))));
        if (inside[0]) {
            shapes.add(shape);
        }
        return inside[0];
    }
}
