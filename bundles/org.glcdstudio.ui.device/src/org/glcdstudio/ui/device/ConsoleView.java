package org.glcdstudio.ui.device;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.part.ViewPart;
import org.glcdstudio.device.Transcript;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Theme;

/** Everything that crosses the wire, and a line to type a statement into. */
public final class ConsoleView extends ViewPart {
    private @Nullable Control input;

    @Override
    public void createPartControl(Composite parent) {
        input = new Body(parent).input;
    }

    @Override
    public void setFocus() {
        if (input != null) {
            input.setFocus();
        }
    }

    private static final class Body {
        private final Connection connection = Connection.get();
        private final Table table;
        private final Text input;
        private final List<String> typed = new ArrayList<>();
        private List<Transcript.LogLine> entries = List.of();
        private int recalled;
        private boolean due;

        Body(Composite parent) {
            Forms.stack(parent);
            table = Forms.table(parent, SWT.VIRTUAL, "Seconds", 80, "Direction", 100, "Bytes", 380, "Meaning", 300);
            table.addListener(SWT.SetData, event -> {
                Transcript.LogLine entry = entries.get(event.index);
                TableItem item = (TableItem) event.item;
                item.setText(new String[] {entry.time(), entry.toPanel() ? "\u2192 to panel" : "\u2190 from panel",
                        entry.bytes().length > 16 ? entry.hex().substring(0, 48) + "\u2026" : entry.hex(),
                        entry.meaning()});
                item.setFont(2, JFaceResources.getResources()
                        .get(FontDescriptor.createFrom(JFaceResources.getTextFont()).setHeight(9)));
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
            connection.listen(outcome, () -> {
                Forms.say(outcome, connection.status());
                outcome.setToolTipText(connection.status());
            });
            ToolBar tools = Forms.toolBar(row);
            Forms.tool(tools, SWT.PUSH, "save", "Save the log, which File > Open File reads as a stream",
                    () -> CommandSwitch.call("org.glcdstudio.ui.device.saveConsole", null));
            Forms.tool(tools, SWT.PUSH, "delete", "Clear", connection.transcript()::clear);
            connection.listenToTraffic(table, () -> {
                if (!due) {
                    due = true;
                    table.getDisplay().timerExec(100, this::update);
                }
            });
            update();
        }

        private void update() {
            due = false;
            if (!table.isDisposed()) {
                entries = connection.transcript().entries();
                table.setItemCount(entries.size());
                table.clearAll();
                if (!entries.isEmpty()) {
                    table.showItem(table.getItem(entries.size() - 1));
                }
            }
        }

        private void enter() {
            if (!input.getText().isBlank()) {
                typed.add(input.getText());
                recalled = typed.size();
                DeviceActions.get().type(input.getText());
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
}
