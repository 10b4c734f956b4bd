package org.glcdstudio.ui.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Opens a project's settings, or its project file as text if that is damaged. */
public final class ProjectSettingsHandler extends StudioHandler {
    @Override
    protected boolean canRun() {
        return Selections.current().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        Path member = file(event).orElseGet(() -> WorkspaceFiles.path(Selections.current().orElseThrow()));
        Background.start("Project Settings", cancellation -> load(member), Runnable::run);
    }

    private static Runnable load(Path member) throws InputException, CoreException {
        Path folder = ProjectFile.folderAround(member, Files::isRegularFile).orElseThrow(
                () -> new InputException(member, "This file is in no project. Choose its panel in the Panel view."));
        try {
            ProjectFile project = ProjectFile.open(folder);
            return () -> new SettingsWizard(project).open("Apply");
        } catch (InputException damaged) {
            IFile file = WorkspaceFiles.resourceFor(folder.resolve(ProjectFile.NAME));
            return () -> {
                Editors.asText(file);
                Dialogs.complain("Project Settings", damaged.getMessage());
            };
        }
    }
}
