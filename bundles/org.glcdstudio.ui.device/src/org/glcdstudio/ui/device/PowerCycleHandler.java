package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;

/** Switches the emulator off and on. */
public final class PowerCycleHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return super.canRun() && new PortChoice(previews.target()).isEmulator();
    }

    @Override
    void run(Target target) {
        connection.start(new DeviceTask("Switching off and on", DeviceTask.DeviceEffect.WRITES, progress -> {
            VirtualPanel virtual = connection.link().emulators().get(target.panel());
            connection.link().close();
            virtual.powerCycle(VirtualLine.wallClock());
            connection.showLive(virtual);
            return "The emulator was switched off and on.";
        }));
    }
}
