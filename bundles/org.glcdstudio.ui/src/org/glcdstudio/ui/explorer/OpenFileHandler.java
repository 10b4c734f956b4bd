package org.glcdstudio.ui.explorer;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.workspace.Editors;

/** Opens any file. */
public final class OpenFileHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        file(event).or(() -> Dialogs.chooseFile("Open File", null)).ifPresent(Editors::open);
    }
}
