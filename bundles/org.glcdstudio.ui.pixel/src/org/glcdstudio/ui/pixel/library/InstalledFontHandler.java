package org.glcdstudio.ui.pixel.library;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.formats.font.InstalledFont;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.Selections;

/** Makes a font of one that is installed on the computer. */
public final class InstalledFontHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        Selections.folderOrNewProject().map(ProjectRoots::projectAround).ifPresent(
                project -> Background.start(InstalledFontWizard.TITLE, cancellation -> InstalledFont.all(), faces -> {
                    if (faces.isEmpty()) {
                        Dialogs.complain(InstalledFontWizard.TITLE, "No font is installed that Java can read.");
                    } else {
                        new InstalledFontWizard(project, faces).open("Create");
                    }
                }));
    }
}
