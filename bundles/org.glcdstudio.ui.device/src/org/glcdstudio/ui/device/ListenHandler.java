package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.device.Progress;
import org.glcdstudio.device.Transcript;
import org.glcdstudio.device.WatchedLine;
import org.glcdstudio.device.port.Port;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.PanelServer;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.ui.widgets.Workbench;

/** Answers on the chosen port as the panel would, until it is cancelled or chosen again. */
public final class ListenHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return isChecked() || super.canRun() && !new PortChoice(previews.target()).isEmulator();
    }

    @Override
    protected boolean isChecked() {
        return connection.running().filter(task -> task.effect() == DeviceTask.DeviceEffect.LISTENS).isPresent();
    }

    @Override
    void run(Target target) {
        if (isChecked()) {
            connection.cancel();
            return;
        }
        String port = new PortChoice(target).port();
        Panel panel = target.panel();
        Workbench.service(LiveMirror.class).stop();
        connection.start(new DeviceTask("Answering on " + port + " as " + panel.id() + " until you cancel",
                DeviceTask.DeviceEffect.LISTENS, progress -> listen(port, panel, progress)));
    }

    private String listen(String port, Panel panel, Progress progress) throws LinkException, InputException {
        VirtualPanel virtual = connection.link().emulators().get(panel);
        Transcript transcript = connection.transcript();
        connection.link().close();
        transcript.restart(panel);
        try (Port open = Ports.open(port, virtual.baud())) {
            connection.showLive(virtual);
            new PanelServer(new WatchedLine(open, (written, bytes) -> transcript.crossed(!written, bytes)), virtual)
                    .run(progress::isCancelled);
        } finally {
            connection.showPreview();
        }
        return "Stopped answering on " + port + ".";
    }
}
