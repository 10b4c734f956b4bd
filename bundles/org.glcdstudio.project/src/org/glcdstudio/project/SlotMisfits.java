package org.glcdstudio.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.SlotLayout;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.storage.Slot;

/** Finds the assignments of a project that another panel would take for something else, or has no room for. */
public final class SlotMisfits {
    private SlotMisfits() {
    }

    /** For each such assignment, why it cannot stay, as the end of a sentence. */
    public static Map<SlotLayout.Assignment, String> on(Panel panel, ProjectFile project) {
        Map<SlotLayout.Assignment, String> misfits = new LinkedHashMap<>();
        Optional<Panel> old = Panels.find(project.project().panel());
        if (old.filter(same -> same.id().equals(panel.id())).isPresent()) {
            return misfits;
        }
        List<SlotLayout.Assignment> kept = new ArrayList<>();
        Assets assets = new Assets(project.path(), null, panel.fonts());
        for (SlotLayout.Assignment assignment : SlotLayout.assignments(project.project())) {
            kept.add(assignment);
            Optional<String> reason = otherMeaning(old, panel, assignment.ram(), assignment.slot())
                    .or(() -> noRoom(old, panel, SlotLayout.of(panel, kept, assets), assignment));
            if (reason.isPresent()) {
                kept.remove(assignment);
                misfits.put(assignment, reason.get());
            }
        }
        return misfits;
    }

    private static Optional<String> otherMeaning(Optional<Panel> old, Panel panel, boolean ram, int number) {
        Optional<Slot> now = panel.storage().slot(ram, number);
        if (now.isEmpty()) {
            return Optional.of(panel.id() + " has no such slot.");
        }
        // Where the old panel is not known, only a slot that is safe to overwrite can be trusted.
        boolean same = old.flatMap(known -> known.storage().slot(ram, number))
                .map(was -> was.kind() == now.get().kind() && was.caution().isEmpty() == now.get().caution().isEmpty())
                .orElse(now.get().caution().isEmpty());
        return same ? Optional.empty()
                : Optional.of("on " + panel.id() + " it would land in " + now.get().title() + ".");
    }

    private static Optional<String> noRoom(Optional<Panel> old, Panel panel, SlotLayout layout,
            SlotLayout.Assignment assignment) {
        return layout.problems().stream().findFirst().map(problem -> "on " + panel.id() + " it does not fit. "
                + problem.message())
                .or(() -> layout.entries().stream().filter(entry -> entry.source().equals(assignment))
                        .flatMap(entry -> otherMeaning(old, panel, assignment.ram(), entry.write().slot().number())
                                .stream())
                        .findFirst());
    }

    /** "Splash logo (slot 0)", as the project's own panel calls it. */
    public static String slotTitle(ProjectFile project, SlotLayout.Assignment assignment) {
        return Panels.find(project.project().panel())
                .flatMap(panel -> panel.storage().slot(assignment.ram(), assignment.slot())).map(Slot::title)
                .orElse((assignment.ram() ? "RAM slot " : "slot ") + assignment.slot());
    }
}
