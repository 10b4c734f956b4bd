package org.glcdstudio.ui.explorer;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.FileNames;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Renames the current file or folder. */
public final class RenameHandler extends StudioHandler {
    private static Optional<IResource> renamable() {
        return Selections.current().filter(
                resource -> resource.exists() && !ProjectRoots.isRoot(resource)
                        && !resource.getName().equals(ProjectFile.NAME));
    }

    @Override
    protected boolean canRun() {
        return renamable().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        IResource resource = renamable().orElseThrow();
        Path from = WorkspaceFiles.path(resource);
        String ending = resource instanceof IFile ? FileNames.ending(from) : "";
        Dialogs.askText("Rename", "New name. Scripts, screens and slots that use it will follow.",
                resource instanceof IFile ? Input.stem(from) : resource.getName(),
                name -> WorkspaceFiles.nameProblem(resource.getParent(), stem(name, ending), ending))
                .ifPresent(name -> {
                    Path to = from.resolveSibling(stem(name, ending) + ending);
                    if (Workbench.service(OpenEditors.class).rename(from, to) && resource instanceof IFile) {
                        Background.start("Rename", cancellation -> WorkspaceFiles.resourceFor(to),
                                ExplorerView::reveal);
                    }
                });
    }

    /** The user may or may not type the ending. */
    private static String stem(String typed, String ending) {
        return typed.endsWith(ending) ? typed.substring(0, typed.length() - ending.length()) : typed;
    }
}
