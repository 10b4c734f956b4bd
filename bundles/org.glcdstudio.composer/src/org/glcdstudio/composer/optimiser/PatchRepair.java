package org.glcdstudio.composer.optimiser;

import java.util.List;
import org.glcdstudio.core.Rect;

/** Makes a set of patches whole again after a change: it trims what is needless and closes what is open. */
final class PatchRepair {
    /** How open pixels are closed. */
    enum RepairStyle {
        ROW_BANDS, COLUMN_BANDS, STROKES
    }

    /** Strokes are tried in place of a blit that closes no more than this many pixels for each byte of its cost. */
    private static final int MOST_PIXELS_PER_BYTE_FOR_STROKES = 2;
    /** Closing may pass the limit by the cost of this many pixels, because trimming may then win that back. */
    private static final int SLACK_PIXELS = 1;
    /** The effort counted for making a blit. */
    private static final int EFFORT_PER_BLIT = 30;

    private final PatchSet set;
    private final Coverage coverage;
    private final PatchMaker maker;
    private final Dice dice;
    private final BlitCover blits;
    private final StrokeCover strokes;
    private final PatchTrimmer trimmer;
    private final int slack;

    PatchRepair(PatchSet set, PatchMaker maker, Dice dice) {
        this.set = set;
        this.maker = maker;
        this.dice = dice;
        coverage = set.coverage();
        blits = new BlitCover(set, maker);
        strokes = new StrokeCover(set, maker, dice);
        trimmer = new PatchTrimmer(set, maker, dice);
        slack = SLACK_PIXELS * maker.strokes().pixel();
    }

    /** What a picture costs without any search. */
    static int estimate(PatchMaker maker) {
        return new PatchRepair(maker.emptySet(), maker, new Dice(0)).cover();
    }

    /** Fills the set anew in each style and keeps the cheapest. Gives its cost. */
    int cover() {
        int least = CostModel.NEVER;
        List<Patch> best = List.of();
        for (RepairStyle style : maker.blits().anyRow() ? List.of(RepairStyle.ROW_BANDS, RepairStyle.COLUMN_BANDS)
                : maker.blits().exists() ? List.of(RepairStyle.ROW_BANDS) : List.of(RepairStyle.STROKES)) {
            set.restart(List.of());
            if (close(maker.bounds(), least, style) && set.cost() < least) {
                least = set.cost();
                best = set.patches();
            }
        }
        set.restart(best);
        return least;
    }

    /** Repairs the unsettled changes, and tells whether the set then costs no more than a limit. */
    boolean repair(int limit, RepairStyle style) {
        trimmer.trim(set.relief(), false);
        if (set.roughCost() > limit + slack || !close(set.reach(), limit + slack, style)) {
            return false;
        }
        trimmer.trim(set.relief(), true);
        return set.roughCost() <= limit && set.cost() <= limit;
    }

    private boolean close(Rect reach, int limit, RepairStyle style) {
        Rect window = coverage.openBounds(reach);
        if (window.isEmpty()) {
            return true;
        }
        if (style == RepairStyle.STROKES || !maker.blits().exists()) {
            return strokes.close(window, limit);
        }
        List<Rect> areas = style == RepairStyle.COLUMN_BANDS && blits.suitsColumns(window) ? blits.byColumns(window)
                : blits.byRows(window);
        for (Rect area : areas) {
            Rect ink = coverage.openBounds(area);
            if (!ink.isEmpty()) {
                closeLikeBlit(ink, limit);
            }
            if (set.roughCost() > limit) {
                return false;
            }
        }
        return true;
    }

    private void closeLikeBlit(Rect ink, int limit) {
        Patch blit = maker.blitOrSolid(ink, dice.oneIn(2), coverage.penned());
        set.spend(EFFORT_PER_BLIT + ink.height());
        int mark = set.mark();
        int pixels = coverage.countOpen(ink.x(), ink.y(), ink.right(), ink.bottom());
        if (pixels * CostModel.BYTE > MOST_PIXELS_PER_BYTE_FOR_STROKES * blit.cost()
                || !strokes.close(ink, Math.min(limit, set.roughCost() + blit.cost() - 1))) {
            set.undo(mark);
            set.add(blit);
        }
    }
}
