package org.glcdstudio.ui.pixel.editor;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.ui.pixel.model.Geometry;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Icons;

/** A screen's layers as a table. The tick shows a layer, and dragging a row reorders it. */
final class LayerList {
    private final Desk desk;
    private final Table table;
    private final ToolItem lock;
    private final LayerForm form;
    private int dragged = -1;

    LayerList(Composite parent, Desk desk) {
        this.desk = desk;
        Composite row = Forms.row(parent);
        ToolBar bar = Forms.toolBar(row);
        Forms.tool(bar, SWT.PUSH, "add", "Add a layer of pixels", () -> desk.run("addLayer"));
        Forms.tool(bar, SWT.PUSH, "sprite", "Add a sprite", () -> desk.run("addSprite"));
        Forms.tool(bar, SWT.PUSH, "delete", "Delete the layer", () -> desk.run("deleteLayer"));
        Forms.tool(bar, SWT.PUSH, "up", "Bring forward", () -> desk.run("raise"));
        Forms.tool(bar, SWT.PUSH, "down", "Send back", () -> desk.run("lower"));
        lock = Forms.tool(bar, SWT.CHECK, "lock", "Lock the layer", () -> desk.run("lock"));
        Menu alignments = new Menu(bar);
        for (String side : List.of("Left", "Center", "Right", "Top", "Middle", "Bottom")) {
            MenuItem item = new MenuItem(alignments, SWT.PUSH);
            item.setText("Align " + side);
            item.addListener(SWT.Selection, event -> desk.run("align" + side));
        }
        bar.addListener(SWT.Dispose, event -> alignments.dispose());
        Forms.tool(bar, SWT.PUSH, "align", "Align with the screen", () -> alignments.setVisible(true));
        SashForm sash = Forms.fill(new SashForm(parent, SWT.VERTICAL));
        table = new Table(sash, SWT.CHECK | SWT.FULL_SELECTION);
        table.addListener(SWT.Selection, event -> {
            int index = indexOf((TableItem) event.item);
            desk.easel().edit(ScreenDraft.class, "Choose", screen -> screen.at(index));
            if (event.detail == SWT.CHECK) {
                desk.run("hide");
            }
        });
        table.addListener(SWT.MouseDown, event -> dragged = indexOf(table.getItem(new Point(event.x, event.y))));
        table.addListener(SWT.MouseUp, event -> {
            int to = indexOf(table.getItem(new Point(event.x, event.y)));
            if (dragged >= 0 && to != dragged) {
                desk.easel().edit(ScreenDraft.class, "Reorder", screen -> screen.at(dragged).reorder(to));
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                desk.run("deleteLayer");
            }
        });
        form = new LayerForm(sash, desk);
        sash.setWeights(45, 55);
        desk.follow(table, this::update);
    }

    private int indexOf(@Nullable TableItem item) {
        return item == null ? -1 : table.getItemCount() - 1 - table.indexOf(item);
    }

    private void update() {
        ScreenDraft draft = (ScreenDraft) desk.easel().draft();
        int count = draft.layers().size();
        table.setItemCount(count);
        for (int i = 0; i < count; i++) {
            Layer layer = draft.layers().get(count - 1 - i);
            TableItem item = table.getItem(i);
            item.setText(layer.name());
            item.setChecked(!layer.hidden());
            item.setImage(Icons.of(table, layer.locked() ? "lock" : switch (Geometry.kind(layer.content())) {
                case "Pixels", "Dot" -> "pencil";
                case "Circle" -> "ellipse";
                default -> Geometry.kind(layer.content()).toLowerCase(Locale.ROOT);
            }));
        }
        table.setSelection(count - 1 - draft.layer());
        lock.setSelection(draft.chosen().filter(Layer::locked).isPresent());
        form.show(draft);
    }
}
