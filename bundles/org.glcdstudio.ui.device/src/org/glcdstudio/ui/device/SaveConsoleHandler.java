package org.glcdstudio.ui.device;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.device.Transcript;
import org.glcdstudio.formats.Output;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Writes the Console's lines to a file. */
public final class SaveConsoleHandler extends StudioHandler {
    private static Transcript transcript() {
        return Workbench.service(ConnectionService.class).transcript();
    }

    @Override
    protected boolean canRun() {
        return !transcript().entries().isEmpty();
    }

    @Override
    protected void run(ExecutionEvent event) {
        Transcript transcript = transcript();
        file(event).or(() -> Dialogs.chooseFile("Save Console",
                WorkspaceFiles.path(Selections.currentFolder().orElse(WorkspaceFiles.root())).resolve("console.log")))
                .ifPresent(file -> FileOperations.export("Save Console", file,
                        cancellation -> Output.utf8(transcript.text())));
    }
}
