package org.glcdstudio.ui.explorer;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.TargetService;

/** Makes a file of the kind that its variant names. */
public final class NewFileHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        Selections.folderOrNewProject().ifPresent(folder -> Workbench.service(TargetService.class).withTarget(
                "New File",
                folder,
                target -> new NewFileWizard(NewFileWizard.NewFileKind.valueOf(variant()), folder, target.panel())
                        .open("Create")));
    }
}
