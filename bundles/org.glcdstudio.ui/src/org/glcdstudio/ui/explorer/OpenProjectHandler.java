package org.glcdstudio.ui.explorer;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;

/** Opens a project by its folder. */
public final class OpenProjectHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        DirectoryDialog dialog = new DirectoryDialog(Workbench.shell());
        dialog.setText("Open Project");
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Editors::open);
    }
}
