package org.glcdstudio.composer.optimiser;

import java.util.Objects;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/** Closes open pixels greedily: with a new pixel, line or solid, by going on from a path, or by growing a neighbour. */
final class StrokeCover {
    /** How far from a pixel a patch may be and still be grown to take it in. */
    private static final int NEIGHBOUR_REACH = 6;
    /** How near to an open pixel a loose end must be for lines to be traced from it. */
    private static final int LOOSE_END_REACH = 1;

    private final PatchSet set;
    private final Coverage coverage;
    private final PatchMaker maker;
    private final Dice dice;
    private final StrokeChoice choice;
    private final LineTracer tracer;

    StrokeCover(PatchSet set, PatchMaker maker, Dice dice) {
        this.set = set;
        this.maker = maker;
        this.dice = dice;
        coverage = set.coverage();
        choice = new StrokeChoice(set, maker, dice);
        tracer = new LineTracer(set, maker, choice, dice);
    }

    /** Closes the open pixels of a window, unless the set's cost passes a limit first. */
    boolean close(Rect window, int limit) {
        int corner = dice.below(4);
        Patch last = null;
        for (Rect left = coverage.openBounds(window); !left.isEmpty(); left = coverage.openBounds(left)) {
            // A pixel on the edge of the open ones has the fewest ways to be closed, so it goes first.
            int edgeX = corner == 3 ? left.right() : left.x();
            int edgeY = corner == 1 ? left.bottom() : left.y();
            Rect edge = PixelWords.bounds(coverage.open(), edgeX, edgeY, corner < 2 ? left.right() : edgeX,
                    corner < 2 ? edgeY : left.bottom());
            set.spend(left.height());
            if (last == null || !last.links() || !goesOn(last)) {
                weighAt(edge.x(), edge.y(), left);
            }
            last = choice.take();
            if (set.roughCost() > limit) {
                return false;
            }
        }
        return true;
    }

    /** Weighs what could close an open pixel beside a loose end of a line, if there is one. */
    private boolean goesOn(Patch patch) {
        Shape.Segment line = Objects.requireNonNull(patch.line());
        for (int end = 0; end < 2; end++) {
            int x = end == 0 ? line.x2() : line.x1();
            int y = end == 0 ? line.y2() : line.y1();
            Rect around = coverage.openBounds(new Rect(x - 1, y - 1, 3, 3).intersect(maker.bounds()));
            if (!around.isEmpty() && set.ends().isLoose(patch.pass(), x, y)) {
                int first = coverage.openBounds(new Rect(around.x(), around.y(), around.width(), 1)).x();
                weighAt(first, around.y(), maker.bounds());
                return true;
            }
        }
        return false;
    }

    private void weighAt(int x, int y, Rect window) {
        Pass pass = coverage.passFor(x, y);
        Rect pixel = new Rect(x, y, 1, 1);
        choice.start(x, y, pass);
        if (window.area() > 1) {
            solids(pixel, window, pass);
            tracer.offerFrom(x, y, pass);
        }
        for (Patch other : set.near(pixel, NEIGHBOUR_REACH)) {
            Rect both = other.area().union(pixel);
            if (other.isBlit()) {
                if (both.height() == other.area().height()) {
                    choice.grownBlit(both, other);
                }
            } else if (other.pass() == pass) {
                if (other.kind() == Patch.PatchKind.SOLID && PixelWords.isSolid(coverage.room(pass), both)) {
                    choice.solid(both, other);
                }
                Shape.Segment line = other.line();
                if (line != null && other.links()) {
                    fromEnd(line.x1(), line.y1(), x, y, pass);
                    fromEnd(line.x2(), line.y2(), x, y, pass);
                }
            }
        }
    }

    private void fromEnd(int endX, int endY, int x, int y, Pass pass) {
        if (set.ends().isLoose(pass, endX, endY)) {
            if (Math.abs(endX - x) <= LOOSE_END_REACH && Math.abs(endY - y) <= LOOSE_END_REACH) {
                tracer.offerFrom(endX, endY, pass);
            } else {
                choice.line(endX, endY, x, y);
            }
        }
    }

    /** Weighs the level and the upright line through a pixel, the same two pixels thick, and each widened in full. */
    private void solids(Rect pixel, Rect window, Pass pass) {
        long[] room = coverage.room(pass);
        for (int axis = 0; axis < 2; axis++) {
            boolean level = axis == 0;
            Rect line = coverage.openBounds(grown(room, pixel, level, window));
            if (line.area() > 1) {
                choice.solid(line, null);
            }
            for (int side = -1; side <= 1; side += 2) {
                Rect pair = pixel.union(pixel.moved(level ? 0 : side, level ? side : 0));
                if (window.contains(pair) && PixelWords.isSolid(room, pair)) {
                    Rect thick = coverage.openBounds(grown(room, pair, level, window));
                    choice.solid(thick, null);
                    if (maker.strokes().hasFills(pass)) {
                        choice.solid(coverage.openBounds(grown(room, thick, !level, window)), null);
                    }
                }
            }
        }
    }

    /** An area grown both ways along an axis, as far as there is room within a window. */
    private Rect grown(long[] room, Rect area, boolean level, Rect window) {
        int left = area.x();
        int top = area.y();
        int right = area.right();
        int bottom = area.bottom();
        if (level) {
            while (left > window.x() && PixelWords.isSolid(room, left - 1, top, left - 1, bottom)) {
                left--;
            }
            while (right < window.right() && PixelWords.isSolid(room, right + 1, top, right + 1, bottom)) {
                right++;
            }
        } else {
            while (top > window.y() && PixelWords.isSolid(room, left, top - 1, right, top - 1)) {
                top--;
            }
            while (bottom < window.bottom() && PixelWords.isSolid(room, left, bottom + 1, right, bottom + 1)) {
                bottom++;
            }
        }
        set.spend(2 + right - left + bottom - top);
        return new Rect(left, top, right - left + 1, bottom - top + 1);
    }
}
