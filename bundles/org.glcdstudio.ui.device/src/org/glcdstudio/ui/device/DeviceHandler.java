package org.glcdstudio.ui.device;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.composer.Target;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Workbench;

/** A command of the Device menu. Running one brings up the Device view, where its progress and its outcome show. */
abstract class DeviceHandler extends StudioHandler {
    final ConnectionService connection = Workbench.service(ConnectionService.class);
    final PreviewService previews = Workbench.service(PreviewService.class);

    DeviceHandler() {
        refreshWith(connection.changes());
        refreshWith(previews.changes());
    }

    abstract void run(Target target);

    /** Most commands wait until the link is free. */
    @Override
    protected boolean canRun() {
        return !connection.isWorking();
    }

    @Override
    protected final void run(ExecutionEvent event) {
        Workbench.showView(DeviceView.ID);
        run(previews.target());
    }
}
