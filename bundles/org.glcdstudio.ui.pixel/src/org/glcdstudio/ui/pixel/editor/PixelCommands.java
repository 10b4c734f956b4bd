package org.glcdstudio.ui.pixel.editor;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Tasks;

/** Hands the commands of the Draw, Picture and document menus to the active editor. */
public final class PixelCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        if (Tasks.page().getActiveEditor() instanceof PixelEditor editor) {
            editor.desk().ifPresent(desk -> desk.run(name));
        }
    }
}
