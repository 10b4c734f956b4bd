package org.glcdstudio.ui.device;

import java.nio.file.Path;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.project.CreateOperation;
import org.glcdstudio.project.FileNames;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Reads the panel's glass into a new screen. */
public final class ScreenshotHandler extends DeviceHandler {
    @Override
    void run(Target target) {
        Path folder = WorkspaceFiles.path(Selections.currentFolder().orElse(WorkspaceFiles.root()));
        connection.start(new DeviceTask("Reading the screen", DeviceTask.DeviceEffect.LOOKS, progress -> {
            Screen screen = Screen.of(connection.link().open(target, progress).screenshot(progress));
            Path file = FileNames.free(folder, "screenshot", ".screen");
            new CreateOperation(file, Output.utf8(Documents.write(screen))).run();
            UiThread.later(() -> Editors.open(file));
            return "Saved the panel's screen as " + file.getFileName() + ".";
        }));
    }
}
