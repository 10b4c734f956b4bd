package org.glcdstudio.ui.pixel.canvas;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
import org.eclipse.swt.widgets.ToolItem;
import org.glcdstudio.core.Ink;
import org.glcdstudio.ui.pixel.tools.Brush;
import org.glcdstudio.ui.pixel.tools.FillPattern;
import org.glcdstudio.ui.pixel.tools.Hand;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.Forms;

/** The tools, and the options of the one that is chosen. */
public final class ToolStrip {
    private final Hand hand;
    private final Composite options;
    private final Map<Tool, ToolItem> tools = new EnumMap<>(Tool.class);
    private final Map<Control, Predicate<Tool>> relevant = new LinkedHashMap<>();
    private final Map<ToolItem, BooleanSupplier> states = new HashMap<>();
    private final Text text;
    private final Runnable refreshers;
    private Tool shown = Tool.ARROW;

    /** @param commands runs one of the editor's commands by its name */
    public ToolStrip(Composite parent, Hand hand, boolean layered, FontChoices fonts, Consumer<String> commands,
            Predicate<PixelCanvas.Guide> shows) {
        this.hand = hand;
        Brush brush = hand.brush();
        Composite top = Forms.row(parent);
        ToolBar bar = Forms.toolBar(top);
        for (Tool tool : Tool.values()) {
            if (layered || tool != Tool.ARROW) {
                tools.put(tool, Forms.tool(bar, SWT.CHECK, tool.word(), tool.title() + " (" + tool.key() + ")",
                        () -> commands.accept(tool.word())));
            }
        }
        ToolBar view = Forms.toolBar(top);
        states.put(Forms.tool(view, SWT.CHECK, "grid", "Pixel grid (#)", () -> commands.accept("grid")),
                () -> shows.test(PixelCanvas.Guide.GRID));
        states.put(Forms.tool(view, SWT.CHECK, "pages", "Page guides, every 8 rows", () -> commands.accept("pages")),
                () -> shows.test(PixelCanvas.Guide.PAGES));
        Forms.tool(view, SWT.PUSH, "zoom-out", "Zoom out (-)", () -> commands.accept("zoomOut"));
        Forms.tool(view, SWT.PUSH, "zoom-in", "Zoom in (+, or Ctrl and the wheel)", () -> commands.accept("zoomIn"));
        Forms.tool(view, SWT.PUSH, "zoom-fit", "Fit the window (0)", () -> commands.accept("zoomFit"));
        options = Forms.row(parent);
        ToolBar inks = Forms.toolBar(options);
        for (Ink ink : List.of(Ink.SET, Ink.CLEAR, Ink.XOR)) {
            states.put(Forms.tool(inks, SWT.CHECK, "ink-" + ink.word(),
                    (ink == Ink.XOR ? "Invert" : Forms.title(ink)) + " pixels (" + (ink.ordinal() + 1) + ")",
                    () -> commands.accept(ink.word())), () -> brush.ink() == ink);
        }
        states.put(Forms.tool(inks, SWT.CHECK, "flip-horizontal", "Mirror drawing left and right (M)",
                () -> commands.accept("mirrorX")), brush::mirrorX);
        states.put(Forms.tool(inks, SWT.CHECK, "flip-vertical", "Mirror drawing up and down (Shift+M)",
                () -> commands.accept("mirrorY")), brush::mirrorY);
        Spinner size = Forms.number(options, "Size", 1, 1, 16, brush::size);
        size.setToolTipText("Brush size ([ and ])");
        only(tool -> tool == Tool.PENCIL || tool.isShape(), 2);
        Button filled = Forms.check(options, "Filled", false, brush::filled);
        only(tool -> tool.isShape() && tool != Tool.LINE, 1);
        Forms.number(options, "Radius", brush.radius(), 1, 64, brush::radius);
        only(tool -> tool == Tool.ROUNDED, 2);
        Forms.choice(options, "Pattern", List.of(FillPattern.values()), Forms::title, FillPattern.SOLID,
                brush::pattern);
        only(tool -> tool == Tool.FILL, 2);
        text = new Text(options, SWT.BORDER);
        text.setText(brush.text());
        text.addListener(SWT.Modify, event -> brush.text(text.getText()));
        text.addListener(SWT.DefaultSelection, event -> commands.accept("focus"));
        Forms.choice(options, "", fonts.names(), fonts::title, brush.font(), brush::font);
        only(tool -> tool == Tool.TEXT, 2);
        refreshers = () -> {
            if (size.getSelection() != brush.size()) {
                size.setSelection(brush.size());
            }
            filled.setSelection(brush.filled());
        };
        refresh();
    }

    /** Shows the last controls that were made only for some tools. */
    private void only(Predicate<Tool> condition, int count) {
        Control[] all = options.getChildren();
        Stream.of(all).skip(all.length - count).forEach(control -> relevant.put(control, condition));
    }

    public void focusText() {
        text.setFocus();
        text.selectAll();
    }

    public void refresh() {
        tools.forEach((tool, item) -> item.setSelection(tool == hand.tool()));
        states.forEach((item, state) -> item.setSelection(state.getAsBoolean()));
        refreshers.run();
        if (shown != hand.tool()) {
            shown = hand.tool();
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
