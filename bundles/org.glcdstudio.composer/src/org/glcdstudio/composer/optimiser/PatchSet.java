package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.glcdstudio.core.Rect;

/** The patches that a search holds, with their cost. Changes can be undone until they are settled. */
final class PatchSet {
    /** The top bit of each of the four numbers that are packed in a box. */
    private static final long SIGNS = 0x8000_8000_8000_8000L;
    /** Is added to the edges in a box, so that none is negative. */
    private static final int BIAS = 0x1000;
    /** The effort counted for adding or removing a patch, beside one for each of its words. */
    private static final int EFFORT_PER_CHANGE = 6;
    /** Looking at this many patches counts as one of effort. */
    private static final int PATCHES_PER_EFFORT = 6;

    private final Coverage coverage;
    private final LineEnds ends;
    private final int pathCost;
    private final Map<Patch.SpriteUpload, Integer> uses = new IdentityHashMap<>();
    private Patch[] patches = new Patch[64];
    /** Each patch's four edges in one word, so that one subtraction tells whether it meets an area. */
    private long[] boxes = new long[64];
    private int size;
    private Patch[] changed = new Patch[64];
    private boolean[] added = new boolean[64];
    private int changes;
    private int cost;
    /** The number of closed paths, or -1 if lines have changed since they were counted. */
    private int loops;
    private long effort;

    /** @param pathCost what it costs to start a path of linking lines */
    PatchSet(Coverage coverage, Rect panel, int pathCost) {
        this.coverage = coverage;
        this.pathCost = pathCost;
        ends = new LineEnds(pathCost > 0 ? panel : Rect.EMPTY);
    }

    Coverage coverage() {
        return coverage;
    }

    LineEnds ends() {
        return ends;
    }

    int size() {
        return size;
    }

    Patch get(int index) {
        return patches[index];
    }

    List<Patch> patches() {
        return Arrays.asList(Arrays.copyOf(patches, size));
    }

    boolean holds(Patch patch) {
        effort += size / PATCHES_PER_EFFORT;
        for (int i = 0; i < size; i++) {
            if (patches[i] == patch) {
                return true;
            }
        }
        return false;
    }

    /** The cost without that of starting closed paths, which takes longer to find. */
    int roughCost() {
        return cost + ends.looseCount() * pathCost / 2;
    }

    int cost() {
        if (loops < 0) {
            effort += size;
            loops = ends.loops(patches, size);
        }
        return roughCost() + pathCost * loops;
    }

    /** A measure of the work so far, which unlike a clock is the same on every run. */
    long effort() {
        return effort;
    }

    void spend(int work) {
        effort += work;
    }

    /** The patches whose areas come within a margin of an area. */
    List<Patch> near(Rect area, int margin) {
        long reach = box(area.right() + margin, area.bottom() + margin, margin - area.x(), margin - area.y()) | SIGNS;
        List<Patch> found = new ArrayList<>();
        long[] all = boxes;
        for (int i = size - 1; i >= 0; i--) {
            if ((reach - all[i] & SIGNS) == SIGNS) {
                found.add(patches[i]);
            }
        }
        effort += size / PATCHES_PER_EFFORT + found.size();
        return found;
    }

    private static long box(int a, int b, int c, int d) {
        return (long) (a + BIAS) << 48 | (long) (b + BIAS) << 32 | (long) (c + BIAS) << 16 | d + BIAS;
    }

    void add(Patch patch) {
        note(patch, true);
        change(patch, true);
    }

    void remove(Patch patch) {
        note(patch, false);
        change(patch, false);
    }

    /** The present state, for {@link #undo}. */
    int mark() {
        return changes;
    }

    void undo(int mark) {
        while (changes > mark) {
            changes--;
            change(changed[changes], !added[changes]);
        }
    }

    void settle() {
        changes = 0;
    }

    /** Holds these patches and no others. */
    void restart(List<Patch> others) {
        while (size > 0) {
            change(patches[size - 1], false);
        }
        for (Patch patch : others) {
            change(patch, true);
        }
        settle();
    }

    /** The bounds of the patches that were added or removed since the set was settled. */
    Rect reach() {
        Rect reach = Rect.EMPTY;
        for (int i = 0; i < changes; i++) {
            reach = reach.union(changed[i].area());
        }
        return reach;
    }

    /** The bounds of the unsettled changes that may have made other patches needless. */
    Rect relief() {
        Rect reach = Rect.EMPTY;
        for (int i = 0; i < changes; i++) {
            reach = added[i] || coverage.overdraws(changed[i]) ? reach.union(changed[i].area()) : reach;
        }
        return reach;
    }

    /** Whether a patch of the set came into it since it was settled. */
    boolean isNew(Patch patch) {
        for (int i = 0; i < changes; i++) {
            if (changed[i] == patch) {
                return true;
            }
        }
        return false;
    }

    private void note(Patch patch, boolean add) {
        if (changes == changed.length) {
            changed = Arrays.copyOf(changed, 2 * changes);
            added = Arrays.copyOf(added, 2 * changes);
        }
        changed[changes] = patch;
        added[changes++] = add;
    }

    private void change(Patch patch, boolean add) {
        if (add) {
            append(patch);
        } else {
            int at = size - 1;
            while (patches[at] != patch) {
                at--;
            }
            effort += (size - at) / PATCHES_PER_EFFORT;
            patches[at] = patches[--size];
            boxes[at] = boxes[size];
        }
        coverage.change(patch, add);
        effort += EFFORT_PER_CHANGE + patch.pixels().bits().length;
        cost += add ? patch.cost() : -patch.cost();
        if (patch.links()) {
            ends.toggle(patch);
            loops = -1;
        }
        Patch.SpriteUpload upload = patch.upload();
        if (upload != null) {
            int before = uses.getOrDefault(upload, 0);
            int after = before + (add ? 1 : -1);
            uses.put(upload, after);
            cost += before == 0 ? upload.cost() : after == 0 ? -upload.cost() : 0;
        }
    }

    private void append(Patch patch) {
        if (size == patches.length) {
            patches = Arrays.copyOf(patches, 2 * size);
            boxes = Arrays.copyOf(boxes, 2 * size);
        }
        Rect area = patch.area();
        boxes[size] = box(area.x(), area.y(), -area.right(), -area.bottom());
        patches[size++] = patch;
    }
}
