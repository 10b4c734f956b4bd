package org.glcdstudio.ui.device;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.part.ViewPart;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.widgets.Theme;

/** The port, Send and Flash with their progress, and beside them the panel's settings or the last flash's report. */
public final class DeviceView extends ViewPart {
    public static final String ID = "org.glcdstudio.ui.device.device";
    private @Nullable Control port;

    @Override
    public void createPartControl(Composite parent) {
        port = new Body(parent).port;
    }

    @Override
    public void setFocus() {
        if (port != null) {
            port.setFocus();
        }
    }

    private static final class Body {
        private static final int REFRESH_MILLIS = 2000;
        private final Connection connection = Connection.get();
        private final DeviceActions actions = DeviceActions.get();
        private final Combo port;
        private final Combo baud;
        private final Button connect;
        private final List<Control> whenIdle = new ArrayList<>();
        private final Button mirror;
        private final Button cancel;
        private final Button power;
        private final ProgressBar progress;
        private final Label status;
        private final DeviceDetails details;
        private List<Integer> rates = List.of();

        Body(Composite parent) {
            SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
            Composite left = Forms.grid(halves, 1, true);
            Composite link = Forms.grid(left, 4, false);
            Forms.label(link, "Port");
            port = new Combo(link, SWT.DROP_DOWN);
            GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(port);
            port.setToolTipText("Choose a port, or type its path");
            port.setItems(VirtualLine.NAME);
            baud = new Combo(link, SWT.READ_ONLY);
            baud.addListener(SWT.Selection, event -> connection.choice().baud(rates.get(baud.getSelectionIndex())));
            connect = Forms.button(link, "Disconnect", "connect", actions::connectOrDisconnect);
            GridDataFactory.swtDefaults().hint(connect.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
                    .applyTo(connect);
            Composite buttons = Forms.grid(left, 4, false);
            whenIdle.addAll(List.of(port, baud, connect, Forms.button(buttons, "Send", "send", actions::send),
                    Forms.button(buttons, "Flash Project...", "flash", actions::flash)));
            mirror = Forms.check(buttons, "Live mirror", false, on -> actions.toggleMirror());
            power = Forms.button(buttons, "Power Cycle", "power", actions::powerCycle);
            power.setToolTipText("Switches the emulator off and on");
            Composite working = Forms.grid(left, 2, false);
            progress = Forms.wide(new ProgressBar(working, SWT.SMOOTH), 1);
            cancel = Forms.button(working, "Cancel", "", connection::cancel);
            status = Forms.note(left, "", 1);
            status.setData("org.eclipse.e4.ui.css.disabled", true);
            details = new DeviceDetails(halves, actions);
            halves.setWeights(50, 50);
            update();
            port.addListener(SWT.Modify, event -> {
                if (!port.getText().isBlank() && !port.getText().strip().equals(connection.choice().port())) {
                    connection.choice().port(port.getText());
                    connection.changed();
                }
            });
            connection.listen(port, this::update);
            Stage.get().listen(port, this::update);
            port.getDisplay().timerExec(300, this::listPorts);
        }

        /** Lists the ports again and again while the view shows, so that one plugged in appears by itself. */
        private void listPorts() {
            if (port.isDisposed()) {
                return;
            }
            if (port.isVisible() && !port.getListVisible()) {
                CompletableFuture.supplyAsync(Ports::list).thenAccept(found -> Tasks.later(() -> {
                    String[] names =
                            Stream.concat(Stream.of(VirtualLine.NAME), found.stream().map(Ports.PortInfo::path))
                                    .toArray(String[]::new);
                    if (!port.isDisposed() && !Arrays.equals(names, port.getItems())) {
                        String typed = port.getText();
                        port.setItems(names);
                        port.setText(typed);
                    }
                }));
            }
            port.getDisplay().timerExec(REFRESH_MILLIS, this::listPorts);
        }

        private void update() {
            Panel panel = Connection.target().panel();
            if (!port.isFocusControl() && !port.getText().equals(connection.choice().port())) {
                port.setText(connection.choice().port());
            }
            List<Integer> offered = Stream.concat(Stream.of(0), panel.link().bauds().stream().sorted()).toList();
            if (!offered.equals(rates)) {
                rates = offered;
                baud.setItems(
                        rates.stream().map(rate -> rate == 0 ? "Auto baud" : rate + " baud").toArray(String[]::new));
            }
            baud.select(rates.indexOf(connection.choice().baud(panel)));
            boolean busy = actions.isWorking();
            whenIdle.forEach(control -> control.setEnabled(!busy));
            connect.setText(connection.isConnected() ? "Disconnect" : "Connect");
            mirror.setSelection(actions.isMirroring());
            power.setVisible(connection.choice().isEmulator());
            cancel.setEnabled(busy);
            progress.setSelection((int) (100 * connection.fraction()));
            status.setForeground(connection.hasFailed() ? Theme.of(status.getParent()).error()
                    : Theme.of(status.getParent()).text());
            Optional<Panel> other = connection.panel().filter(connected -> !connected.id().equals(panel.id()));
            Forms.say(status, other.map(connected -> "Still connected to " + connected.id() + ". ").orElse("")
                    + connection.status());
            if (!connection.isBusy()) {
                details.show(connection.panel(), connection.identity().filter(any -> other.isEmpty()),
                        actions.report().filter(any -> other.isEmpty()));
            }
        }
    }
}
