package org.glcdstudio.ui.explorer;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;

/** Makes a project. */
public final class NewProjectHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        new NewProjectWizard().open("Create");
    }
}
