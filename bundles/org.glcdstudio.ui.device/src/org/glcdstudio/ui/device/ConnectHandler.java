package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;
import org.glcdstudio.ui.widgets.Workbench;

/** Connects, or disconnects if there is a connection. */
public final class ConnectHandler extends DeviceHandler {
    @Override
    protected boolean isChecked() {
        return connection.link().panel().isPresent();
    }

    @Override
    void run(Target target) {
        Workbench.service(LiveMirror.class).stop();
        connection.showPreview();
        PanelLink link = connection.link();
        connection.start(isChecked() ? new DeviceTask("Disconnecting", DeviceTask.DeviceEffect.LOOKS, progress -> {
            link.close();
            return "Not connected.";
        }) : new DeviceTask("Connecting", DeviceTask.DeviceEffect.LOOKS,
                progress -> link.describe(link.open(target, progress))));
    }
}
