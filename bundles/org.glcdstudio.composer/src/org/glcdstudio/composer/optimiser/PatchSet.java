package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;

/**
 * A set of patches that covers every wrong pixel, changed a few patches at a time. It remembers the cheapest so far.
 */
final class PatchSet {
    /** A patch is dropped once new ones cover its pixels over this, or more. */
    private static final int COVERED_DIVISOR = 3;
    /** The effort counted for trying one change. */
    private static final int EFFORT_PER_CHANGE = 100;
    /** The effort counted for each patch that a change keeps. */
    private static final long EFFORT_PER_KEPT_PATCH = 2;
    /** The effort counted for finding how far two patches overlap. */
    private static final int EFFORT_PER_OVERLAP = 10;
    /** The effort counted for erasing one patch from the open pixels. */
    private static final int EFFORT_PER_ERASE = 4;

    private final CoverSolver cover;
    private final Bitmap wrong;
    private List<Patch> patches;
    private List<Patch> best;
    private double cost;
    private double bestCost;
    private long effort;

    PatchSet(CoverSolver cover, Bitmap wrong) {
        this.cover = cover;
        this.wrong = wrong;
        patches = cover.of(wrong, wrong.bounds());
        best = patches;
        cost = total(patches);
        bestCost = cost;
    }

    List<Patch> patches() {
        return patches;
    }

    List<Patch> best() {
        return best;
    }

    /** Goes on from patches that it had before. */
    void restart(List<Patch> earlier) {
        patches = earlier;
        cost = total(earlier);
    }

    double cost() {
        return cost;
    }

    long effort() {
        return effort + cover.effort();
    }

    private static double total(List<Patch> all) {
        Set<Patch.SpriteUpload> uploads = Collections.newSetFromMap(new IdentityHashMap<>());
        double total = 0;
        for (Patch patch : all) {
            Patch.SpriteUpload upload = patch.upload();
            total += patch.cost() + (upload != null && uploads.add(upload) ? upload.cost() : 0);
        }
        return total;
    }

    /** Adds patches in place of the blits that they touch and of whatever else they mostly cover. */
    void insert(List<Patch> added, @Nullable Patch replaced, double tolerance) {
        Bitmap taken = new Bitmap(wrong.width(), wrong.height());
        added.forEach(patch -> taken.draw(patch.within(wrong), patch.area().x(), patch.area().y(), Ink.SET));
        Rect reach = taken.inkBounds();
        change(added, patch -> {
            if (patch == replaced || !patch.meets(reach)) {
                return patch == replaced;
            }
            int shared = patch.within(taken).count();
            effort += EFFORT_PER_OVERLAP;
            return shared > 0 && (patch.kind() == Patch.PatchKind.BLIT
                    || COVERED_DIVISOR * shared >= patch.within(wrong).count());
        }, tolerance);
    }

    /** Drops some patches, adds others and covers what is left open, unless that costs more than the tolerance. */
    void change(List<Patch> added, Predicate<Patch> drop, double tolerance) {
        List<Patch> next = new ArrayList<>(patches.size() + added.size() + 8);
        Rect window = Rect.EMPTY;
        for (Patch patch : patches) {
            if (drop.test(patch)) {
                window = window.union(patch.area());
            } else {
                next.add(patch);
            }
        }
        next.addAll(added);
        effort += EFFORT_PER_CHANGE + EFFORT_PER_KEPT_PATCH * next.size();
        double kept = total(next);
        if (kept > cost + tolerance) {
            return;
        }
        Bitmap open = wrong.crop(window);
        for (Patch patch : next) {
            if (patch.meets(window)) {
                patch.erase(open, window);
                effort += EFFORT_PER_ERASE;
            }
        }
        List<Patch> fresh = cover.of(open, window);
        if (kept + CoverSolver.cost(fresh) <= cost + tolerance) {
            next.addAll(fresh);
            patches = next;
            cost = kept + CoverSolver.cost(fresh);
            if (cost < bestCost) {
                best = patches;
                bestCost = cost;
            }
        }
    }

    /** The cheapest set's commands, sorted by kind, sprite and ink so that modes seldom change. */
    List<Command> commands() {
        List<Patch.SpriteUpload> uploads = new ArrayList<>();
        for (Patch patch : best) {
            Patch.SpriteUpload upload = patch.upload();
            if (upload != null && !uploads.contains(upload)) {
                uploads.add(upload);
            }
        }
        List<Command> commands = new ArrayList<>();
        int loaded = -1;
        for (Patch patch : best.stream()
                .sorted(Comparator
                        .comparing((Patch each) -> each.kind().compareTo(Patch.PatchKind.OUTLINE) > 0 ? each.kind()
                                : Patch.PatchKind.OUTLINE)
                        .thenComparingInt(each -> sprite(uploads, each)).thenComparing(Patch::ink)
                        .thenComparing(Patch::kind))
                .toList()) {
            if (sprite(uploads, patch) > loaded) {
                loaded = sprite(uploads, patch);
                commands.addAll(uploads.get(loaded).commands());
            }
            commands.addAll(patch.commands().get());
        }
        return commands;
    }

    private static int sprite(List<Patch.SpriteUpload> uploads, Patch patch) {
        Patch.SpriteUpload upload = patch.upload();
        return upload == null ? -1 : uploads.indexOf(upload);
    }
}
