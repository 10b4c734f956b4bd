package org.glcdstudio.ui.app;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.workspace.SampleProject;

/** Opens the sample project, with any of its files that are missing put back. */
public final class OpenSampleHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        SampleProject.open(SampleProject.FIRST_FILE, () -> {});
    }
}
