package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A place where two results differ, which can change from one to the other while the rest stays. */
record PatchDifference(List<Patch> dropped, List<Patch> added) {
    static List<PatchDifference> between(List<Patch> from, List<Patch> to) {
        List<Patch> onlyFrom = without(from, to);
        List<Patch> onlyTo = without(to, from);
        List<PatchDifference> differences = new ArrayList<>();
        while (!onlyTo.isEmpty()) {
            List<Patch> dropped = new ArrayList<>();
            List<Patch> added = new ArrayList<>(List.of(onlyTo.remove(onlyTo.size() - 1)));
            for (int nextAdded = 0, nextDropped = 0; nextAdded < added.size() || nextDropped < dropped.size();) {
                boolean isAdded = nextAdded < added.size();
                Patch patch = isAdded ? added.get(nextAdded++) : dropped.get(nextDropped++);
                move(patch, isAdded, onlyFrom, dropped);
                move(patch, !isAdded, onlyTo, added);
            }
            differences.add(new PatchDifference(dropped, added));
        }
        return differences;
    }

    /** Moves the patches that share a sprite with one, and those of the other result that meet it. */
    private static void move(Patch patch, boolean otherResult, List<Patch> from, List<Patch> to) {
        for (int i = from.size() - 1; i >= 0; i--) {
            Patch other = from.get(i);
            if (otherResult && other.meets(patch.area())
                    || patch.upload() != null && other.upload() == patch.upload()) {
                to.add(from.remove(i));
            }
        }
    }

    private static List<Patch> without(List<Patch> patches, List<Patch> others) {
        Map<Integer, Patch> byArea = new HashMap<>();
        for (Patch other : others) {
            byArea.put(Patch.key(other.area()), other);
        }
        List<Patch> rest = new ArrayList<>();
        for (Patch patch : patches) {
            Patch twin = byArea.get(Patch.key(patch.area()));
            if (twin == null || !twin.drawsSameAs(patch)) {
                rest.add(patch);
            }
        }
        return rest;
    }
}
