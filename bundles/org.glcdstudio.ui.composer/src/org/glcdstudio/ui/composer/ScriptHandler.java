package org.glcdstudio.ui.composer;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Workbench;

/** A command that acts on the active script editor. */
abstract class ScriptHandler extends StudioHandler {
    abstract void run(ScriptEditor editor);

    @Override
    protected final boolean canRun() {
        return Workbench.activeEditor(ScriptEditor.class).filter(ScriptEditor::isEditable).isPresent();
    }

    @Override
    protected final void run(ExecutionEvent event) {
        run(Workbench.activeEditor(ScriptEditor.class).orElseThrow());
    }
}
