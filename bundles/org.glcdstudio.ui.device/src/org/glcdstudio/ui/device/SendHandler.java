package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.TargetService;

/** Sends what the active editor holds. */
public final class SendHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return super.canRun() && previews.source().isPresent();
    }

    @Override
    void run(Target target) {
        new Sender(connection).source(previews.source().orElseThrow(), Workbench.service(TargetService.class));
    }
}
