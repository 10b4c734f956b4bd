package org.glcdstudio.ui.device;

import java.nio.file.Path;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Words;
import org.glcdstudio.device.Backup;
import org.glcdstudio.project.FileNames;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Reads the panel's stored screens into a new project. */
public final class BackUpHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return super.canRun() && previews.target().panel().storage().slots().stream().anyMatch(slot -> !slot.ram());
    }

    @Override
    void run(Target target) {
        // Slots are read by way of the glass, so this draws.
        connection.start(new DeviceTask("Backing up", DeviceTask.DeviceEffect.WRITES, progress -> {
            Path folder = FileNames.free(WorkspaceFiles.path(WorkspaceFiles.root()), "Backup", "");
            int count = Backup.into(folder, connection.openToDraw(target, progress), progress);
            UiThread.later(() -> Editors.open(folder));
            return "Backed up " + Words.count(count, "screen") + " into the project " + folder.getFileName() + ".";
        }));
    }
}
