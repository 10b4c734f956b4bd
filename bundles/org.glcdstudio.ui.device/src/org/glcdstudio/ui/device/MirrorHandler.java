package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;
import org.glcdstudio.ui.widgets.Workbench;

/** Turns the live mirror on or off. */
public final class MirrorHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return isChecked() || super.canRun();
    }

    @Override
    protected boolean isChecked() {
        return Workbench.service(LiveMirror.class).isOn();
    }

    @Override
    void run(Target target) {
        Workbench.service(LiveMirror.class).toggle();
    }
}
