package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glcdstudio.core.Rect;

/** Drops the patches that a change has made needless, and cuts blits and solids down to what they are needed for. */
final class PatchTrimmer {
    /** The effort counted for looking at a patch, beside one for each of its words. */
    private static final int EFFORT_PER_PATCH = 3;
    /** The effort counted for making a part of a blit. */
    private static final int EFFORT_PER_PART = 20;

    private final PatchSet set;
    private final Coverage coverage;
    private final PatchMaker maker;
    private final Dice dice;
    /** The pixels that the present patch is needed for. Only its own words are up to date. */
    private final long[] needed;
    private final long[] columns = new long[PixelWords.STRIDE];

    PatchTrimmer(PatchSet set, PatchMaker maker, Dice dice) {
        this.set = set;
        this.maker = maker;
        this.dice = dice;
        coverage = set.coverage();
        needed = new long[coverage.open().length];
    }

    /** Trims the settled patches in an area, and perhaps the new ones. */
    void trim(Rect area, boolean newOnesToo) {
        if (area.isEmpty()) {
            return;
        }
        List<Patch> near = set.near(area, 0);
        int count = near.size();
        int first = dice.below(count);
        for (int i = first; i < first + count; i++) {
            Patch patch = near.get(i < count ? i : i - count);
            if (newOnesToo || !set.isNew(patch)) {
                trim(patch);
            }
        }
    }

    private void trim(Patch patch) {
        int[] places = patch.pixels().places();
        long[] bits = patch.pixels().bits();
        boolean shrinks = patch.isBlit() || patch.kind() == Patch.PatchKind.SOLID;
        long any = 0;
        int i = 0;
        for (; i < places.length && (shrinks || any == 0); i++) {
            needed[places[i]] = coverage.needed(patch.pass(), places[i], bits[i]);
            any |= needed[places[i]];
        }
        set.spend(EFFORT_PER_PATCH + i);
        int loose = patch.links() ? set.ends().looseEnds(patch) : 2;
        if (any == 0) {
            // A line that only joins two paths may cost less than starting the second.
            if (loose > 0 || patch.cost() >= maker.strokes().pathCost()) {
                set.remove(patch);
            }
        } else if (patch.isBlit()) {
            trimBlit(patch);
        } else if (shrinks && loose == 2 && patch.area().area() > 1) {
            trimSolid(patch);
        }
    }

    private void trimSolid(Patch patch) {
        Rect area = patch.area();
        Rect rest = PixelWords.bounds(needed, area.x(), area.y(), area.right(), area.bottom());
        if (rest.area() < area.area()) {
            int saving = maker.strokes().alone(patch) - maker.strokes().solid(rest, patch.pass());
            if (saving > 0 || saving == 0 && coverage.overdraws(patch)) {
                set.remove(patch);
                set.add(maker.solid(rest, patch.pass()));
            }
        }
    }

    /** Cuts a blit wherever a gap costs more than starting another. */
    private void trimBlit(Patch blit) {
        Rect area = blit.area();
        Arrays.fill(columns, 0);
        for (int place : blit.pixels().places()) {
            columns[place % PixelWords.STRIDE] |= needed[place];
        }
        int pages = area.height() / 8;
        int bridge = maker.blits().opening(pages, false) / maker.blits().column(pages, false);
        List<Patch> parts = new ArrayList<>();
        int first = -1;
        int last = -1;
        for (int word = 0; word < PixelWords.STRIDE; word++) {
            for (long bits = columns[word]; bits != 0;) {
                int start = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
                long carried = bits + (bits & -bits);
                if (first >= 0 && start - last - 1 > bridge) {
                    parts.add(part(PixelWords.bounds(needed, first, area.y(), last, area.bottom())));
                    first = -1;
                }
                first = first < 0 ? start : first;
                last = Long.SIZE * word + Long.numberOfTrailingZeros(carried) - 1;
                bits &= carried;
            }
        }
        Rect rest = PixelWords.bounds(needed, first, area.y(), last, area.bottom());
        set.spend(2 * area.height());
        if (rest.width() == area.width() && rest.height() > area.height() - 8 && rest.height() > 1
                && !maker.blits().hasSurcharges()) {
            return;
        }
        parts.add(part(rest));
        int cost = 0;
        for (Patch part : parts) {
            cost += maker.strokes().alone(part);
        }
        if (cost < blit.cost()) {
            set.remove(blit);
            for (Patch part : parts) {
                set.add(part);
            }
        }
    }

    private Patch part(Rect ink) {
        set.spend(EFFORT_PER_PART);
        return maker.blitOrSolid(ink, dice.oneIn(2), coverage.penned());
    }
}
