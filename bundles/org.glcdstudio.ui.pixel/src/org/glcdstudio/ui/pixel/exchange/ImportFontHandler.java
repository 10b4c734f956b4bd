package org.glcdstudio.ui.pixel.exchange;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.workspace.Selections;

/** Makes a font of a file in another format. */
public final class ImportFontHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        Selections.folderOrNewProject().ifPresent(folder -> new FontImportWizard(folder, file(event)).open("Import"));
    }
}
