package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.panels.SlotLayout;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;

/** Puts a file into one of a project's slots, or empties a slot. Files that are in the way lose their slots. */
public final class AssignSlotOperation extends ProjectEdit {
    /** Empties the slot that an assignment starts at. */
    public AssignSlotOperation(Path folder, SlotLayout.Assignment emptied) throws InputException {
        super(folder);
        write(before().project().withSlot(emptied.ram(), emptied.slot(), null));
    }

    public AssignSlotOperation(Path folder, Slot slot, Path file) throws InputException {
        super(folder);
        Target target = Target.of(before(), null);
        String name = FileNames.relative(before().folder(), FileNames.absolute(file));
        SlotLayout alone = SlotLayout.of(target.panel(),
                List.of(new SlotLayout.Assignment(slot.ram(), slot.number(), name)), target.assets(before().path()));
        if (!alone.problems().isEmpty()) {
            throw new InputException(Place.of(name), alone.problems().get(0).message());
        }
        int last = slot.number() + alone.writes().stream().mapToInt(SlotWrite::span).sum() - 1;
        List<SlotLayout.Assignment> displaced = target.panel().storage().slots().stream()
                .filter(other -> alone.at(other).isPresent()).flatMap(other -> target.layout().at(other).stream())
                .map(SlotLayout.Placement::source).distinct().toList();
        String others = displaced.stream().filter(old -> old.slot() != slot.number() && !old.file().equals(name))
                .map(SlotLayout.Assignment::file).collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            caution(name + " takes slots " + slot.number() + " to " + last + ". That leaves no room there for " + others
                    + ".");
        }
        Project project = before().project();
        for (SlotLayout.Assignment gone : displaced) {
            project = project.withSlot(gone.ram(), gone.slot(), null);
        }
        write(project.withSlot(slot.ram(), slot.number(), name));
    }
}
