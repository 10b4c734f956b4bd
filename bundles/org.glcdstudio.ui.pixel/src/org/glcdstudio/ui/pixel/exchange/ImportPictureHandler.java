package org.glcdstudio.ui.pixel.exchange;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.TargetService;

/** Makes a screen or a sprite of a picture. */
public final class ImportPictureHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        Selections.folderOrNewProject().ifPresent(folder -> Workbench.service(TargetService.class).withTarget(
                "Import Picture", folder,
                target -> new PictureImportWizard(folder, file(event), target).open("Import")));
    }
}
