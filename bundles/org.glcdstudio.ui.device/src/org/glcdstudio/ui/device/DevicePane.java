package org.glcdstudio.ui.device;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.DropDown;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Theme;

/** The port, Send and Flash with their progress, and then the panel's settings or the last flash's report. */
final class DevicePane {
    private static final int REFRESH_MILLIS = 2000;
    private final ConnectionService connection;
    private final PreviewService previews;
    private final LiveMirror liveMirror;
    private final LatestResult listing;
    private final Combo port;
    private final Combo baud;
    private final Button connect;
    private final Map<Button, String> commands = new HashMap<>();
    private final Button mirror;
    private final Button power;
    private final ProgressBar progress;
    private final Label status;
    private final DeviceDetails details;
    private List<Integer> rates = List.of();

    DevicePane(Composite parent, ConnectionService connection, PreviewService previews, LiveMirror liveMirror) {
        this.connection = connection;
        this.previews = previews;
        this.liveMirror = liveMirror;
        listing = new LatestResult("Listing the ports", parent);
        Composite halves = Forms.scrolling(parent);
        Composite left = Forms.grid(halves, 1, false);
        Composite link = Forms.grid(left, 4, false);
        Forms.label(link, "Port");
        port = new Combo(link, SWT.DROP_DOWN);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(port);
        port.setToolTipText("Choose a port, or type its path");
        port.setItems(VirtualLine.NAME);
        baud = DropDown.create(link);
        baud.setToolTipText("Auto baud finds the rate and may raise it for a while. A chosen rate is kept.");
        baud.addListener(SWT.Selection, event -> choice().baud(rates.get(baud.getSelectionIndex())));
        connect = button(link, "Disconnect", "connect", "connect");
        GridDataFactory.swtDefaults().hint(connect.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 8, SWT.DEFAULT)
                .applyTo(connect);
        Composite buttons = Forms.grid(left, 4, false);
        button(buttons, "Send", "send", "send");
        button(buttons, "Flash Project...", "flash", "flash");
        mirror = Forms.check(buttons, "Live mirror", false, on -> liveMirror.toggle());
        power = button(buttons, "Power Cycle", "power", "powerCycle");
        power.setToolTipText("Switches the emulator off and on");
        Composite working = Forms.grid(left, 2, false);
        status = Forms.note(working, "", 1);
        button(working, "Cancel", "", "cancel");
        progress = Forms.wide(new ProgressBar(left, SWT.SMOOTH), 1);
        status.setData("org.eclipse.e4.ui.css.disabled", true);
        details = new DeviceDetails(halves, commands -> new Sender(connection).setting(previews.target(), commands));
        update();
        int leftWidth = left.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        GridDataFactory.fillDefaults().hint(leftWidth, SWT.DEFAULT).applyTo(left);
        halves.addListener(SWT.Resize, event -> ((GridLayout) halves.getLayout()).numColumns =
                halves.getSize().x < leftWidth + DeviceDetails.LEAST_WIDTH ? 1 : 2);
        port.addListener(SWT.Modify, event -> {
            if (!port.getText().isBlank() && !port.getText().strip().equals(choice().port())) {
                choice().port(port.getText());
                connection.changes().post();
            }
        });
        connection.changes().add(port, this::update);
        previews.changes().add(port, this::update);
        port.getDisplay().timerExec(300, this::listPorts);
    }

    Control control() {
        return port;
    }

    /** A button for one of the Device menu's commands, which is enabled when that is. */
    private Button button(Composite parent, String label, String icon, String command) {
        String id = "org.glcdstudio.ui.device." + command;
        Button button = Forms.button(parent, label, icon, () -> Commands.run(id, null));
        commands.put(button, id);
        return button;
    }

    private PortChoice choice() {
        return new PortChoice(previews.target());
    }

    /** Lists the ports again and again while the view shows, so that one plugged in appears by itself. */
    private void listPorts() {
        if (port.isDisposed()) {
            return;
        }
        if (port.isVisible() && !port.getListVisible()) {
            listing.compute(cancellation -> Ports.list(), found -> {
                String[] names = Stream.concat(Stream.of(VirtualLine.NAME), found.stream().map(Ports.PortInfo::path))
                        .toArray(String[]::new);
                if (!port.isDisposed() && !Arrays.equals(names, port.getItems())) {
                    String typed = port.getText();
                    port.setItems(names);
                    port.setText(typed);
                }
            });
        }
        port.getDisplay().timerExec(REFRESH_MILLIS, this::listPorts);
    }

    private void update() {
        Panel panel = previews.target().panel();
        if (!port.isFocusControl() && !port.getText().equals(choice().port())) {
            port.setText(choice().port());
        }
        List<Integer> offered = Stream.concat(Stream.of(0), panel.link().bauds().stream().sorted()).toList();
        if (!offered.equals(rates)) {
            rates = offered;
            baud.setItems(
                    rates.stream().map(rate -> rate == 0 ? "Auto baud" : rate + " baud").toArray(String[]::new));
        }
        baud.select(rates.indexOf(choice().baud()));
        port.setEnabled(!connection.isWorking());
        baud.setEnabled(!connection.isWorking());
        commands.forEach((button, id) -> button.setEnabled(Commands.isEnabled(id)));
        connect.setText(connection.link().panel().isPresent() ? "Disconnect" : "Connect");
        mirror.setSelection(liveMirror.isOn());
        power.setVisible(choice().isEmulator());
        progress.setSelection((int) (100 * connection.fraction()));
        status.setForeground(connection.hasFailed() ? Theme.of(status.getParent()).error()
                : Theme.of(status.getParent()).text());
        Optional<Panel> other = connection.link().panel().filter(connected -> !connected.id().equals(panel.id()));
        Forms.say(status, other.map(connected -> "Still connected to " + connected.id() + ". ").orElse("")
                + connection.status());
        if (connection.running().isEmpty()) {
            details.show(connection.link().panel(), connection.link().identity().filter(any -> other.isEmpty()),
                    connection.report().filter(any -> other.isEmpty()));
        }
    }
}
