package org.glcdstudio.ui.app;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;

/** Opens the welcome page. */
public final class ShowWelcomeHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        WelcomePage.open();
    }
}
