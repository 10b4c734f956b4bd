package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;

/** Stops the task that is at work. */
public final class CancelHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return connection.isWorking();
    }

    @Override
    void run(Target target) {
        connection.cancel();
    }
}
