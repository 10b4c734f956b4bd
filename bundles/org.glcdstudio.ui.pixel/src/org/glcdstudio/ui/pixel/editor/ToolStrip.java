package org.glcdstudio.ui.pixel.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.pixel.tools.Brush;
import org.glcdstudio.ui.pixel.tools.FillPattern;
import org.glcdstudio.ui.pixel.tools.LiveTool;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.ValueCombo;

/** The tools, and the options of the one that is chosen. */
final class ToolStrip {
    private final PixelPane pane;
    private final Brush brush;
    private final Composite options;
    private final Map<Control, Predicate<Tool>> relevant = new LinkedHashMap<>();
    private final Spinner size;
    private final Button filled;
    private final Text text;
    private final ValueCombo<String> fonts;
    private final LiveToolOptions liveOptions;
    private Tool shown = Tool.ARROW;

    ToolStrip(Composite parent, PixelPane pane) {
        this.pane = pane;
        brush = pane.gestures().brush();
        addTools(Forms.row(parent));
        options = Forms.row(parent);
        ToolBar inks = Forms.toolBar(options);
        pane.addTool(inks, BrushCommand.SET, "ink-set", "Set pixels (1)");
        pane.addTool(inks, BrushCommand.CLEAR, "ink-clear", "Clear pixels (2)");
        pane.addTool(inks, BrushCommand.XOR, "ink-xor", "Invert pixels (3)");
        pane.addTool(inks, BrushCommand.MIRROR_X, "flip-horizontal", "Mirror drawing left and right (M)");
        pane.addTool(inks, BrushCommand.MIRROR_Y, "flip-vertical", "Mirror drawing up and down (Shift+M)");
        size = Forms.number(options, "Size", 1, 1, Brush.LARGEST, brush::size);
        size.setToolTipText("Brush size ([ and ])");
        only(tool -> tool == Tool.PENCIL || tool.isShape(), 2);
        filled = Forms.check(options, "Filled", false, brush::filled);
        only(tool -> tool.isShape() && tool != Tool.LINE, 1);
        Forms.number(options, "Radius", brush.radius(), 1, 64, brush::radius);
        only(tool -> tool == Tool.ROUNDED, 2);
        Forms.choice(options, "Pattern", List.of(FillPattern.values()), Forms::title, FillPattern.SOLID,
                brush::pattern);
        only(tool -> tool == Tool.FILL, 2);
        text = new Text(options, SWT.BORDER);
        text.setText(brush.text());
        text.addListener(SWT.Modify, event -> {
            brush.text(text.getText());
            pane.canvas().changed();
        });
        text.addListener(SWT.DefaultSelection, event -> pane.canvas().setFocus());
        only(tool -> tool == Tool.TEXT, 1);
        liveOptions = new LiveToolOptions(options, pane);
        only(tool -> tool.live().isPresent(), 3);
        only(tool -> tool == Tool.LIVE_SPRITE, 1);
        fonts = new ValueCombo<>(options, font -> {
            brush.font(font);
            pane.canvas().changed();
        });
        only(tool -> tool == Tool.TEXT || tool.live().filter(LiveTool::hasFont).isPresent(), 1);
        pane.canvas().changes().add(options, this::refresh);
        pane.resources().changes().add(options, this::listFonts);
        listFonts();
        refresh();
    }

    private void addTools(Composite row) {
        boolean isScreen = pane.draft(ScreenDraft.class).isPresent();
        ToolBar bar = Forms.toolBar(row);
        ToolBar live = isScreen ? Forms.toolBar(row) : bar;
        for (Tool tool : Tool.values()) {
            if (isScreen || tool != Tool.ARROW && tool.live().isEmpty()) {
                pane.addTool(tool.live().isPresent() ? live : bar, new ToolCommand(tool), tool.word(),
                        tool.title() + " (" + tool.key() + ")");
            }
        }
        ToolBar view = Forms.toolBar(row);
        pane.addTool(view, ViewCommand.GRID, "grid", "Pixel grid (#)");
        pane.addTool(view, ViewCommand.PAGES, "pages", "Page guides, every 8 rows");
        pane.addTool(view, ViewCommand.ZOOM_OUT, "zoom-out", "Zoom out (-)");
        pane.addTool(view, ViewCommand.ZOOM_IN, "zoom-in", "Zoom in (+, or Ctrl and the wheel)");
        pane.addTool(view, ViewCommand.ZOOM_FIT, "zoom-fit", "Fit the window (0)");
    }

    /** Shows the last controls that were made only for some tools. */
    private void only(Predicate<Tool> condition, int count) {
        Control[] all = options.getChildren();
        Stream.of(all).skip(all.length - count).forEach(control -> relevant.put(control, condition));
    }

    private void listFonts() {
        List<String> names = pane.resources().fontNames();
        if (!names.contains(brush.font()) && !names.isEmpty()) {
            brush.font(names.get(0));
        }
        fonts.show(names, pane.resources()::fontTitle, brush.font());
    }

    void focusText() {
        text.setFocus();
        text.selectAll();
    }

    private void refresh() {
        if (size.getSelection() != brush.size()) {
            size.setSelection(brush.size());
        }
        filled.setSelection(brush.filled());
        liveOptions.refresh();
        if (shown != pane.gestures().tool()) {
            shown = pane.gestures().tool();
            relevant.forEach((control, condition) -> {
                control.setVisible(condition.test(shown));
                control.setLayoutData(RowDataFactory.swtDefaults().exclude(!condition.test(shown))
                        .hint(control instanceof Text || control instanceof Combo ? 130 : SWT.DEFAULT, SWT.DEFAULT)
                        .create());
            });
            // The bar keeps one height for every tool, so that the canvas does not jump.
            ((GridData) options.getLayoutData()).heightHint = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 10;
            options.layout();
        }
    }
}
