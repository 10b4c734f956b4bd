package org.glcdstudio.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.SlotLayout;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.ui.widgets.Tasks;

/** Assigns files to a project's slots. */
public final class Slots {
    private Slots() {
    }

    /** Puts a file where its writes go, after asking if other files have to give way. Says whether it did. */
    public static boolean assign(ProjectFile project, SlotLayout layout, List<SlotWrite> writes, Path file)
            throws InputException, CoreException {
        Slot first = writes.get(0).slot();
        int end = first.number() + writes.stream().mapToInt(SlotWrite::span).sum();
        String name = Workspace.relative(project.folder(), file);
        List<SlotLayout.Assignment> displaced = layout.entries().stream()
                .filter(entry -> entry.write().slot().ram() == first.ram() && entry.write().slot().number() < end
                        && entry.write().slot().number() + entry.write().span() > first.number())
                .map(SlotLayout.Placement::source).distinct().toList();
        String others = displaced.stream().filter(old -> old.slot() != first.number() && !old.file().equals(name))
                .map(SlotLayout.Assignment::file).collect(Collectors.joining(", "));
        if (!others.isEmpty() && !Tasks.confirm("Assign Slot", name + " takes slots " + first.number() + " to "
                + (end - 1) + ". That leaves no room there for " + others + ".", "Replace")) {
            return false;
        }
        Workspace.edit(project.folder(), old -> {
            Project changed = old;
            for (SlotLayout.Assignment gone : displaced) {
                changed = changed.withSlot(gone.ram(), gone.slot(), null);
            }
            return changed.withSlot(first.ram(), first.number(), name);
        });
        return true;
    }
}
