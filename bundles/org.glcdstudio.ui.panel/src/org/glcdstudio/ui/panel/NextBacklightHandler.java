package org.glcdstudio.ui.panel;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.widgets.Backlight;
import org.glcdstudio.ui.workspace.Preferences;

/** Gives the glass the next of its colours. */
public final class NextBacklightHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        Preferences.node().put(Preferences.BACKLIGHT,
                Backlight.values()[(Preferences.backlight().ordinal() + 1) % Backlight.values().length].name());
    }
}
