package org.glcdstudio.ui.device;

import java.util.UUID;
import java.util.stream.IntStream;
import org.glcdstudio.device.FlashReport;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.ui.workspace.Preferences;

/** Remembers what each slot of each project was last flashed with, as a fingerprint. */
final class FlashHistory {
    private FlashHistory() {
    }

    private static String key(ProjectFile project, Panel panel, Slot slot) {
        return "flashed." + UUID.nameUUIDFromBytes(Output.utf8(project.folder().toAbsolutePath() + panel.id()))
                + (slot.ram() ? ".ram" : ".") + slot.number();
    }

    private static String fingerprint(SlotWrite write) {
        return UUID.nameUUIDFromBytes(Output.utf8(write.picture().toString())).toString();
    }

    static boolean differs(ProjectFile project, Panel panel, SlotWrite write) {
        return !Preferences.device().get(key(project, panel, write.slot()), "").equals(fingerprint(write));
    }

    static void remember(ProjectFile project, Panel panel, FlashReport report) {
        for (FlashReport.ItemOutcome outcome : report.outcomes()) {
            if (outcome.state() != FlashReport.ItemState.NOT_STARTED) {
                Slot slot = outcome.item().slot();
                IntStream.range(1, outcome.item().write().span())
                        .forEach(covered -> panel.storage().slot(slot.ram(), slot.number() + covered)
                                .ifPresent(other -> Preferences.device().remove(key(project, panel, other))));
                Preferences.keep(key(project, panel, slot),
                        outcome.isDone() ? fingerprint(outcome.item().write()) : "");
            }
        }
    }
}
