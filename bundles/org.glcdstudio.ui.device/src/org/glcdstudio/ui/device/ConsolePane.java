package org.glcdstudio.ui.device;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.glcdstudio.device.Transcript;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Theme;
import org.glcdstudio.ui.widgets.VirtualRows;

/** Everything that crosses the wire, and a line to type a statement into. */
final class ConsolePane {
    /** In a lower view, the header would leave room for hardly a line. */
    private static final int LEAST_HEIGHT_WITH_HEADER = 200;

    private final ConnectionService connection;
    private final PreviewService previews;
    private final VirtualRows<Transcript.LogLine> rows;
    private final Table table;
    private final Text input;
    private final List<String> typed = new ArrayList<>();
    private int recalled;
    private boolean due;

    ConsolePane(Composite parent, ConnectionService connection, PreviewService previews) {
        this.connection = connection;
        this.previews = previews;
        Forms.stack(parent);
        table = Forms.table(parent, SWT.VIRTUAL, "Seconds", 80, "Direction", 100, "Bytes", 380, "Meaning", 300);
        parent.addListener(SWT.Resize, event -> {
            table.setHeaderVisible(parent.getSize().y >= LEAST_HEIGHT_WITH_HEADER);
            Forms.fill(table);
        });
        rows = new VirtualRows<>(table, (item, entry) -> {
            item.setText(new String[] {entry.time(), entry.toPanel() ? "\u2192 to panel" : "\u2190 from panel",
                    entry.bytes().length > 16 ? entry.hex().substring(0, 48) + "\u2026" : entry.hex(),
                    entry.meaning()});
            item.setFont(2, Forms.codeFont());
            item.setForeground(entry.toPanel() ? null : Theme.of(table).pick(0x0a7a35, 0x8ddb8c));
        });
        Composite row = Forms.grid(parent, 3, true);
        input = Forms.wide(new Text(row, SWT.BORDER), 1);
        input.setMessage("A statement to send now, such as: circle 64 32 20");
        input.addListener(SWT.DefaultSelection, event -> enter());
        input.addListener(SWT.KeyDown, this::recall);
        Label outcome = new Label(row, SWT.NONE);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(outcome);
        ToolBar tools = Forms.toolBar(row);
        Forms.tool(tools, SWT.PUSH, "save", "Save the log, which File > Open File reads as a stream",
                () -> Commands.run("org.glcdstudio.ui.device.saveConsole", null));
        Forms.tool(tools, SWT.PUSH, "delete", "Clear", connection.transcript()::clear);
        Label whole = Forms.note(row, "", 3);
        connection.changes().add(outcome, () -> say(outcome, whole));
        outcome.addListener(SWT.Resize, event -> say(outcome, whole));
        connection.traffic().add(table, () -> {
            if (!due) {
                due = true;
                table.getDisplay().timerExec(100, this::update);
            }
        });
        update();
    }

    Control control() {
        return input;
    }

    /** A status that does not fit beside the input, as most errors do not, gets lines of its own below it. */
    private void say(Label beside, Label below) {
        Forms.say(beside, connection.status());
        boolean fits = beside.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= beside.getSize().x;
        beside.setVisible(fits);
        below.setVisible(!fits);
        ((GridData) below.getLayoutData()).exclude = fits;
        Forms.say(below, fits ? "" : connection.status());
        below.requestLayout();
    }

    private void update() {
        due = false;
        if (!table.isDisposed()) {
            List<Transcript.LogLine> entries = connection.transcript().entries();
            rows.show(entries);
            if (!entries.isEmpty()) {
                table.showItem(table.getItem(entries.size() - 1));
            }
        }
    }

    private void enter() {
        if (!input.getText().isBlank()) {
            typed.add(input.getText());
            recalled = typed.size();
            new Sender(connection).statement(previews.target(), input.getText());
            input.selectAll();
        }
    }

    private void recall(Event event) {
        int next = recalled + (event.keyCode == SWT.ARROW_UP ? -1 : event.keyCode == SWT.ARROW_DOWN ? 1 : 0);
        if (next != recalled && next >= 0 && next < typed.size()) {
            recalled = next;
            input.setText(typed.get(next));
            event.doit = false;
        }
    }
}
