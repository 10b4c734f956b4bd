package org.glcdstudio.ui.generate;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.TargetService;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Offers to save the editors, and then opens Generate Code for the current project. */
public final class GenerateCodeHandler extends StudioHandler {
    public static final String ID = "org.glcdstudio.ui.generateCode";
    static final String TITLE = "Generate Code";

    @Override
    protected boolean canRun() {
        return Selections.current().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        IResource current = Selections.current().orElseThrow();
        if (!Workbench.page().saveAllEditors(true)) {
            return;
        }
        TargetService targets = Workbench.service(TargetService.class);
        Background.start(TITLE, cancellation -> {
            ProjectFile project = targets.load(current, "").project();
            if (project == null) {
                throw new InputException(WorkspaceFiles.path(current),
                        "This file is in no project. Code is generated for all screens of a project.");
            }
            return CodeSettings.of(project.folder());
        }, settings -> new GenerateCodeWizard(settings).open("Generate"));
    }
}
