package org.glcdstudio.ui.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.ContentFormat;
import org.glcdstudio.project.DuplicateOperation;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Copies the current file, as it is saved, and opens the copy. */
public final class DuplicateHandler extends StudioHandler {
    private static Optional<IFile> original() {
        return Selections.currentFile().filter(file -> file.exists() && !file.getName().equals(ProjectFile.NAME));
    }

    @Override
    protected boolean canRun() {
        return original().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        Path file = WorkspaceFiles.path(original().orElseThrow());
        boolean unsaved = Workbench.service(OpenEditors.class).documents().stream()
                .anyMatch(document -> document.file().equals(file) && document.unsaved());
        FileOperations.run("Duplicate", unsaved ? List.of(file.getFileName() + " has unsaved changes, which the copy "
                + "will not have. Save As writes them to a new file.") : List.of(), "Duplicate",
                cancellation -> new DuplicateOperation(file))
                .ifPresent(
                        done -> Background.start("Duplicate", cancellation -> WorkspaceFiles.resourceFor(done.copy()),
                                copy -> {
                            ExplorerView.reveal(copy);
                            ContentFormat.of(done.copy()).ifPresent(edited -> Editors.open(copy));
                        }));
    }
}
