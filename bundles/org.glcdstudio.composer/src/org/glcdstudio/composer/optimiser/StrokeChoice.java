package org.glcdstudio.composer.optimiser;

import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/** Weighs the strokes that could close some open pixels, and keeps the one that closes the most for its cost. */
final class StrokeChoice {
    /** A stroke's worth is raised at random by up to this many parts in {@link #PLAIN_WORTH}. */
    private static final int NOISE = 40;
    private static final int PLAIN_WORTH = 100;
    /** A stroke that costs nothing, or even saves, counts as costing this. */
    private static final int LEAST_COST = CostModel.BYTE / 2;
    /** The effort counted for weighing a stroke, beside one for each of its rows or pixels. */
    private static final int EFFORT_PER_STROKE = 5;

    private final PatchSet set;
    private final Coverage coverage;
    private final PatchMaker maker;
    private final StrokePrices prices;
    private final Dice dice;
    private Pass pass = Pass.PEN;
    private double worth;
    private Rect area = Rect.EMPTY;
    private Shape.@Nullable Segment line;
    private @Nullable Patch replaced;

    StrokeChoice(PatchSet set, PatchMaker maker, Dice dice) {
        this.set = set;
        this.maker = maker;
        this.dice = dice;
        coverage = set.coverage();
        prices = maker.strokes();
    }

    /** Starts anew, with one open pixel as the choice to beat. */
    void start(int x, int y, Pass newPass) {
        pass = newPass;
        worth = 0;
        solid(new Rect(x, y, 1, 1), null);
    }

    /** Weighs a solid that spoils nothing, perhaps in place of one that it contains. */
    void solid(Rect solid, @Nullable Patch old) {
        int cost = prices.solid(solid, pass);
        if (cost == CostModel.NEVER) {
            return;
        }
        if (old != null) {
            cost -= prices.alone(old);
            // A line that grows leaves the path that it was in.
            cost += old.links() ? (2 - set.ends().looseEnds(old)) * prices.pathCost() / 2 : 0;
        } else if (solid.width() == 1 || solid.height() == 1) {
            cost -= linkSaving(solid.x(), solid.y(), solid.right(), solid.bottom());
        }
        weigh(solid, cost, old);
    }

    /** Weighs a larger area for a blit. */
    void grownBlit(Rect grown, Patch old) {
        BlitPrices blits = maker.blits();
        weigh(grown, (blits.hasSurcharges() ? maker.blit(grown, coverage.penned()).cost() : blits.of(grown))
                - old.cost(), old);
    }

    private void weigh(Rect rectangle, int cost, @Nullable Patch old) {
        set.spend(EFFORT_PER_STROKE + rectangle.height());
        if (beats(coverage.countOpen(rectangle.x(), rectangle.y(), rectangle.right(), rectangle.bottom()), cost)) {
            area = rectangle;
            line = null;
            replaced = old;
        }
    }

    /** Weighs a line between two points, in whichever direction spoils nothing and suits the panel. */
    void line(int x1, int y1, int x2, int y2) {
        boolean straight = x1 == x2 || y1 == y2;
        for (int way = 0; way < (straight ? 1 : prices.hasSlants(pass) ? 2 : 0); way++) {
            int gain = way == 0 ? gain(x1, y1, x2, y2) : gain(x2, y2, x1, y1);
            if (gain > 0) {
                Shape.Segment segment =
                        way == 0 ? new Shape.Segment(x1, y1, x2, y2) : new Shape.Segment(x2, y2, x1, y1);
                int cost = straight ? prices.solid(segment.bounds(), pass) : prices.slant(segment, pass);
                if (cost < CostModel.NEVER) {
                    if (beats(gain, cost - linkSaving(x1, y1, x2, y2))) {
                        line = segment;
                        replaced = null;
                    }
                    return;
                }
            }
        }
    }

    private int linkSaving(int x1, int y1, int x2, int y2) {
        return !prices.links(pass, Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1) ? 0 : prices.pathCost()
                * ((set.ends().isLoose(pass, x1, y1) ? 1 : 0) + (set.ends().isLoose(pass, x2, y2) ? 1 : 0));
    }

    private boolean beats(int gain, int cost) {
        double offered = (double) gain * (PLAIN_WORTH + dice.below(NOISE)) / Math.max(LEAST_COST, cost);
        if (offered <= worth) {
            return false;
        }
        worth = offered;
        return true;
    }

    /** The open pixels that a line closes, or -1 if it spoils any. It steps as a segment does, without dividing. */
    private int gain(int x1, int y1, int x2, int y2) {
        long[] room = coverage.room(pass);
        long[] open = coverage.open();
        int width = Math.abs(x2 - x1);
        int height = Math.abs(y2 - y1);
        int steps = Math.max(width, height);
        int across = steps / 2;
        int down = across;
        int gain = 0;
        set.spend(EFFORT_PER_STROKE + steps / 2);
        for (int i = 0, x = x1, y = y1; i <= steps; i++) {
            int place = PixelWords.place(x, y);
            if ((room[place] >>> x & 1) == 0) {
                return -1;
            }
            gain += (int) (open[place] >>> x & 1);
            across += width;
            down += height;
            if (across >= steps) {
                across -= steps;
                x += x2 > x1 ? 1 : -1;
            }
            if (down >= steps) {
                down -= steps;
                y += y2 > y1 ? 1 : -1;
            }
        }
        return gain;
    }

    /** Puts the best stroke into the set. */
    Patch take() {
        Patch old = replaced;
        Shape.Segment segment = line;
        Patch patch = segment != null ? maker.line(segment, pass)
                : old != null && old.isBlit() ? maker.blit(area, coverage.penned()) : maker.solid(area, pass);
        if (old != null) {
            set.remove(old);
        }
        set.add(patch);
        return patch;
    }
}
