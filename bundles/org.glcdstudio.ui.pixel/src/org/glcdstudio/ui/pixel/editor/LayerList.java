package org.glcdstudio.ui.pixel.editor;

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
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.ui.pixel.model.LayerGeometry;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Icons;

/** A screen's layers as a table. The tick shows a layer, and dragging a row reorders it. */
final class LayerList {
    private final PixelPane pane;
    private final Table table;
    private final LayerForm form;
    private int dragged = -1;

    LayerList(Composite parent, PixelPane pane) {
        this.pane = pane;
        Composite row = Forms.row(parent);
        ToolBar bar = Forms.toolBar(row);
        pane.addTool(bar, LayerCommand.ADD_PIXELS, "add", "Add a layer of pixels");
        pane.addTool(bar, LayerCommand.ADD_SPRITE, "sprite", "Add a sprite");
        pane.addTool(bar, LayerCommand.DELETE, "delete", "Delete the layer");
        pane.addTool(bar, LayerCommand.RAISE, "up", "Bring forward");
        pane.addTool(bar, LayerCommand.LOWER, "down", "Send back");
        pane.addTool(bar, LayerCommand.LOCK, "lock", "Lock the layer");
        Menu alignments = new Menu(bar);
        for (AlignCommand side : AlignCommand.values()) {
            MenuItem item = new MenuItem(alignments, SWT.PUSH);
            item.setText("Align " + Forms.title(side));
            item.addListener(SWT.Selection, event -> pane.run(side));
            alignments.addListener(SWT.Show, event -> item.setEnabled(side.canRun(pane)));
        }
        bar.addListener(SWT.Dispose, event -> alignments.dispose());
        Forms.tool(bar, SWT.PUSH, "align", "Align with the screen", () -> alignments.setVisible(true));

        SashForm sash = Forms.fill(new SashForm(parent, SWT.VERTICAL));
        table = new Table(sash, SWT.CHECK | SWT.FULL_SELECTION);
        table.addListener(SWT.Selection, event -> {
            int index = indexOf((TableItem) event.item);
            pane.session().edit(ScreenDraft.class, "Choose", screen -> screen.at(index));
            if (event.detail == SWT.CHECK) {
                pane.run(LayerCommand.HIDE);
            }
        });
        table.addListener(SWT.MouseDown, event -> dragged = indexOf(table.getItem(new Point(event.x, event.y))));
        table.addListener(SWT.MouseUp, event -> {
            int to = indexOf(table.getItem(new Point(event.x, event.y)));
            if (dragged >= 0 && to != dragged) {
                pane.session().edit(ScreenDraft.class, "Reorder", screen -> screen.at(dragged).reorder(to));
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                pane.run(LayerCommand.DELETE);
            }
        });
        form = new LayerForm(sash, pane);
        sash.setWeights(36, 64);
        pane.follow(table, this::update);
    }

    private int indexOf(@Nullable TableItem item) {
        return item == null ? -1 : table.getItemCount() - 1 - table.indexOf(item);
    }

    private void update() {
        ScreenDraft draft = (ScreenDraft) pane.session().draft();
        int count = draft.layers().size();
        table.setItemCount(count);
        for (int i = 0; i < count; i++) {
            Layer layer = draft.layers().get(count - 1 - i);
            TableItem item = table.getItem(i);
            item.setText(layer.name() + layer.condition().map(when -> "  (when " + when + ")").orElse(""));
            item.setChecked(!layer.hidden());
            item.setImage(Icons.of(table, layer.locked() ? "lock" : switch (LayerGeometry.kind(layer.content())) {
                case "Pixels", "Dot" -> "pencil";
                case "Circle" -> "ellipse";
                default -> LayerGeometry.kind(layer.content()).toLowerCase(Locale.ROOT).replace(' ', '-');
            }));
        }
        table.setSelection(count - 1 - draft.layer());
        form.show(draft);
    }
}
