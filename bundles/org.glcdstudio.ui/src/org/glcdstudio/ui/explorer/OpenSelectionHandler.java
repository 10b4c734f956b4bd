package org.glcdstudio.ui.explorer;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Selections;

/** Opens the files that are selected in the explorer. */
public final class OpenSelectionHandler extends StudioHandler {
    private static List<IFile> files() {
        return Selections.resources().stream().filter(IFile.class::isInstance).map(IFile.class::cast).toList();
    }

    @Override
    protected boolean canRun() {
        return !files().isEmpty();
    }

    @Override
    protected void run(ExecutionEvent event) {
        files().forEach(Editors::open);
    }
}
