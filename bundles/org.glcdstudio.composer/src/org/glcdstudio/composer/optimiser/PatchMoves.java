package org.glcdstudio.composer.optimiser;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/** The random changes that a search tries. Each is repaired, and kept only if the cost then stays within a limit. */
final class PatchMoves {
    /** How often in 100 each move is tried on a blit, in the order of {@link Move}. */
    private static final int[] ON_BLIT = {20, 10, 10, 40, 20};
    /** How often each is tried on a stamp. */
    private static final int[] ON_STAMP = {50, 10, 10, 0, 30};
    /** How often each is tried on any other patch. */
    private static final int[] ON_STROKE = {60, 30, 10, 0, 0};
    /** The farthest that a neighbour is from the patch, in pixels. */
    private static final int WIDEST_MARGIN = 4;
    /** The most neighbours that are dropped with a patch. */
    private static final int MOST_DROPPED = 4;
    /** One repair in this many on a panel with blits uses strokes alone, if the change was to a blit. */
    private static final int STROKES_ONE_IN = 6;
    /** One repair in this many uses blits although the change was to none. */
    private static final int BANDS_ONE_IN = 3;
    /** One move in this many takes its bolder form. */
    private static final int RARELY = 4;
    /** How many neighbours are tried for a merge. */
    private static final int MERGE_TRIES = 4;
    /** The most rows by which a new blit reaches beyond the old. */
    private static final int MOST_SHIFT = 3;
    /** Two patches are not merged into one that spoils more pixels than this, and a share of those that it draws. */
    private static final int MOST_SPOILT = 4;
    private static final int SPOILT_SHARE_DIVISOR = 4;
    /** The effort counted for choosing a move. */
    private static final int EFFORT_PER_MOVE = 20;

    private enum Move {
        DROP, MERGE, INSERT, RESHAPE, REPEAT
    }

    private static final Move[] MOVES = Move.values();
    private final PatchSet set;
    private final Coverage coverage;
    private final PatchMaker maker;
    private final PatchRepair repair;
    private final Dice dice;
    private final List<List<Patch>> candidates;
    private final Optional<SpriteFinder> sprites;
    private final boolean startsBlank;

    PatchMoves(PatchSet set, PatchMaker maker, PatchRepair repair, Dice dice, List<List<Patch>> candidates,
            Optional<SpriteFinder> sprites) {
        this.set = set;
        this.maker = maker;
        this.repair = repair;
        this.dice = dice;
        this.candidates = candidates;
        this.sprites = sprites;
        coverage = set.coverage();
        startsBlank = maker.startInPen().count() == 0;
    }

    /** Tries one move, and tells whether it is to be kept. */
    boolean tryOne(int limit) {
        set.spend(EFFORT_PER_MOVE);
        Patch patch = set.get(dice.below(set.size()));
        Patch rival = set.get(dice.below(set.size()));
        patch = rival.cost() > patch.cost() ? rival : patch;
        int[] odds = patch.isBlit() ? ON_BLIT : patch.upload() != null ? ON_STAMP : ON_STROKE;
        int move = 0;
        for (int roll = dice.below(100) - odds[0]; roll >= 0 && move < odds.length - 1; roll -= odds[move]) {
            move++;
        }
        return switch (MOVES[move]) {
            case DROP -> drop(patch, limit);
            case MERGE -> merge(patch, limit);
            case INSERT -> !candidates.isEmpty()
                    && insert(candidates.get(dice.below(1 + dice.below(candidates.size()))), limit);
            case RESHAPE -> reshape(patch, limit);
            case REPEAT -> sprites.isPresent() && repeat(sprites.get(), patch, limit);
        };
    }

    private boolean repaired(boolean blits, int limit) {
        boolean strokes = blits ? dice.oneIn(STROKES_ONE_IN) : !dice.oneIn(BANDS_ONE_IN);
        return repair.repair(limit, strokes ? PatchRepair.RepairStyle.STROKES : bands());
    }

    private PatchRepair.RepairStyle bands() {
        return dice.oneIn(2) ? PatchRepair.RepairStyle.ROW_BANDS : PatchRepair.RepairStyle.COLUMN_BANDS;
    }

    /** Drops a patch with some neighbours, or all the uses of a sprite. */
    private boolean drop(Patch patch, int limit) {
        boolean blits = patch.isBlit();
        if (patch.upload() != null && dice.oneIn(RARELY)) {
            dropSprite(patch);
            return repaired(true, limit);
        }
        set.remove(patch);
        List<Patch> near = set.near(patch.area(), dice.between(1, WIDEST_MARGIN));
        for (int left = dice.below(MOST_DROPPED + 1); left > 0 && !near.isEmpty(); left--) {
            Patch other = near.remove(dice.below(near.size()));
            blits |= other.isBlit();
            set.remove(other);
        }
        return repaired(blits || patch.upload() != null, limit);
    }

    private void dropSprite(Patch stamp) {
        for (Patch other : set.patches()) {
            if (other.upload() == stamp.upload()) {
                set.remove(other);
            }
        }
    }

    private void dropBlitsNear(Rect area, int margin) {
        for (Patch other : set.near(area, margin)) {
            if (other.isBlit()) {
                set.remove(other);
            }
        }
    }

    /** Makes a sprite of a part of a blit, or gives a stamp's sprite a slightly different outline. */
    private boolean repeat(SpriteFinder finder, Patch patch, int limit) {
        if (patch.isBlit()) {
            return insert(finder.within(patch.area(), set, dice), limit);
        }
        List<Patch> stamps = finder.around(patch, set, dice);
        if (stamps.isEmpty()) {
            return false;
        }
        dropSprite(patch);
        return insert(stamps, limit);
    }

    /** Puts one patch in place of two neighbours, even if it overdraws. */
    private boolean merge(Patch patch, int limit) {
        List<Patch> near = set.near(patch.area(), dice.between(1, 2 * WIDEST_MARGIN));
        near.remove(indexOf(near, patch));
        for (int tries = 0; tries < MERGE_TRIES && !near.isEmpty(); tries++) {
            Patch other = near.remove(dice.below(near.size()));
            Patch both = merged(patch, other);
            if (both != null && both.cost() < CostModel.NEVER / 2) {
                set.remove(patch);
                set.remove(other);
                set.add(both);
                return repaired(false, limit);
            }
        }
        return false;
    }

    private static int indexOf(List<Patch> patches, Patch patch) {
        int at = 0;
        while (patches.get(at) != patch) {
            at++;
        }
        return at;
    }

    private @Nullable Patch merged(Patch patch, Patch other) {
        Rect area = patch.area().union(other.area());
        set.spend(EFFORT_PER_MOVE + area.height());
        if (patch.isBlit() || other.isBlit() || maker.blits().exists() && dice.oneIn(RARELY)) {
            Rect blit = maker.blitArea(area, dice.oneIn(2));
            return blit.height() > 8 && !maker.blits().anyRow() ? null : maker.blit(blit, coverage.penned());
        }
        if (!startsBlank && dice.oneIn(2)) {
            return maker.solid(area, dice.oneIn(2) ? Pass.WIPE : Pass.INVERT);
        }
        Pass pass = patch.pass();
        if (pass != other.pass() || pass != Pass.PEN && pass != Pass.FINISH) {
            return null;
        }
        if (maker.strokes().solid(area, pass) < CostModel.NEVER && spoilsLittle(PixelWords.of(area), pass)) {
            return maker.solid(area, pass);
        }
        if (patch.kind() != Patch.PatchKind.SLANT && other.kind() != Patch.PatchKind.SLANT && dice.oneIn(2)) {
            Optional<Patch> frame = maker.frame(area, pass);
            return frame.isPresent() && spoilsLittle(frame.get().pixels(), pass) ? frame.get() : null;
        }
        Shape.Segment line = between(patch, other);
        return (line.isStraight() || maker.strokes().hasSlants(pass)) && spoilsLittle(PixelWords.of(line), pass)
                ? maker.line(line, pass) : null;
    }

    /** The line between the ends of two patches that are farthest apart. */
    private Shape.Segment between(Patch patch, Patch other) {
        Shape.Segment first = ends(patch);
        Shape.Segment second = ends(other);
        Shape.Segment longest = first;
        for (int i = 0; i < 4; i++) {
            Shape.Segment line = new Shape.Segment(i < 2 ? first.x1() : first.x2(), i < 2 ? first.y1() : first.y2(),
                    i % 2 == 0 ? second.x1() : second.x2(), i % 2 == 0 ? second.y1() : second.y2());
            longest = i == 0 || line.steps() > longest.steps() ? line : longest;
        }
        return longest;
    }

    private static Shape.Segment ends(Patch patch) {
        Shape.Segment line = patch.line();
        Rect area = patch.area();
        return line != null ? line : new Shape.Segment(area.x(), area.y(), area.right(), area.bottom());
    }

    private boolean spoilsLittle(PixelWords pixels, Pass pass) {
        if (pass == Pass.FINISH) {
            return pixels.liesIn(coverage.room(pass));
        }
        int harmless = pixels.countOn(coverage.room(pass));
        return pixels.count() - harmless <= MOST_SPOILT + harmless / SPOILT_SHARE_DIVISOR;
    }

    /** Adds a candidate. The blits that it touches are either trimmed or cut anew. */
    private boolean insert(List<Patch> candidate, int limit) {
        return insert(candidate, dice.oneIn(2), candidate.size() > 2 && dice.oneIn(2), limit);
    }

    /** Adds all of a candidate, and cuts the blits that it touches anew. */
    boolean insertWhole(List<Patch> candidate, int limit) {
        return insert(candidate, true, false, limit);
    }

    /**
     * @param anew whether the blits that it touches are cut anew
     * @param some whether to leave out some of its patches at random
     */
    private boolean insert(List<Patch> candidate, boolean anew, boolean some, int limit) {
        if (candidate.isEmpty() || set.holds(candidate.get(0))) {
            return false;
        }
        for (Patch patch : candidate) {
            if (!set.holds(patch) && !(some && dice.oneIn(3))) {
                if (anew) {
                    dropBlitsNear(patch.area(), 0);
                }
                set.add(patch);
            }
        }
        return anew ? repair.repair(limit, bands()) : repaired(false, limit);
    }

    /** Puts a blit over a part of another, which may reach beyond it, and leaves the rest to the repair. */
    private boolean reshape(Patch blit, int limit) {
        Rect area = blit.area();
        int left = area.x();
        int right = area.right();
        int cut = dice.between(left, right);
        switch (dice.below(5)) {
            case 0 -> left = cut;
            case 1 -> right = cut;
            case 2 -> left -= dice.below(2 * WIDEST_MARGIN + area.width());
            case 3 -> right += dice.below(2 * WIDEST_MARGIN + area.width());
            default -> {
            }
        }
        int top = area.y();
        int height = area.height();
        if (maker.blits().anyRow()) {
            height = dice.oneIn(2) ? height : 8 * dice.between(1, height / 8 + (dice.oneIn(RARELY) ? 1 : 0));
            height = Math.min(height, maker.bounds().height());
            int spare = area.height() - height;
            top += dice.oneIn(2) ? dice.below(2) * spare : dice.between(Math.min(0, spare) - MOST_SHIFT,
                    Math.max(0, spare) + MOST_SHIFT);
            top = Math.max(0, Math.min(top, maker.bounds().height() - height));
        }
        Rect part = new Rect(left, top, right - left + 1, height).intersect(maker.bounds());
        set.remove(blit);
        if (dice.oneIn(2)) {
            dropBlitsNear(part, 1);
        }
        set.add(maker.blit(part, coverage.penned()));
        return repaired(true, limit);
    }
}
