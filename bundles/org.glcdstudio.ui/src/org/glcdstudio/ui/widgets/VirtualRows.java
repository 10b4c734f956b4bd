package org.glcdstudio.ui.widgets;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Shows a list in a virtual table, which asks only for the rows that are in sight. */
public final class VirtualRows<T> {
    private final Table table;
    private List<T> rows = List.of();

    public VirtualRows(Table table, BiConsumer<TableItem, T> fill) {
        this.table = table;
        table.addListener(SWT.SetData, event -> {
            // While rows are being removed, GTK still asks for them, with an index of -1 or one past the end.
            if (event.index >= 0 && event.index < rows.size()) {
                fill.accept((TableItem) event.item, rows.get(event.index));
            }
        });
    }

    public void show(List<T> newRows) {
        rows = newRows;
        table.setItemCount(newRows.size());
        table.clearAll();
    }
}
