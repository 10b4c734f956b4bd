package org.glcdstudio.ui.pixel.editor;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Workbench;

/** The handler of one {@link EditCommand}, which it runs in the active editor. */
public abstract class PixelHandler extends StudioHandler {
    abstract EditCommand command();

    private static Optional<PixelPane> pane() {
        return Workbench.activeEditor(PixelEditor.class).flatMap(PixelEditor::pane);
    }

    @Override
    protected final boolean canRun() {
        return pane().filter(command()::canRun).isPresent();
    }

    @Override
    protected final boolean isChecked() {
        return pane().filter(command()::isChecked).isPresent();
    }

    @Override
    protected final void run(ExecutionEvent event) {
        pane().orElseThrow().run(command());
    }
}
