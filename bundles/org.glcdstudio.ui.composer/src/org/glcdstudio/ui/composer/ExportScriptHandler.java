package org.glcdstudio.ui.composer;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.formats.Input;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.preview.PreviewSource;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Exports the stream of the script that it is given, whether or not that is open. */
public final class ExportScriptHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        file(event).flatMap(WorkspaceFiles::find).ifPresent(file -> {
            Path path = WorkspaceFiles.path(file);
            Optional<String> edited = Workbench.service(OpenEditors.class).content(path, String.class);
            ExportStreamHandler.export(file,
                    cancellation -> PreviewSource.script(file, edited.isPresent() ? edited.get() : Input.text(path)));
        });
    }
}
