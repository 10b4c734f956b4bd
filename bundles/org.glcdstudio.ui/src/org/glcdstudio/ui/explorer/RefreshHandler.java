package org.glcdstudio.ui.explorer;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Looks for files that other programs have changed. */
public final class RefreshHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        Job.create("Refresh",
                (ICoreRunnable) monitor -> WorkspaceFiles.root().refreshLocal(IResource.DEPTH_INFINITE, monitor))
                .schedule();
    }
}
