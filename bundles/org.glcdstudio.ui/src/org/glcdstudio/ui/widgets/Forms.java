package org.glcdstudio.ui.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.glcdstudio.core.Words;

/** Builds the controls of forms and bars. */
public final class Forms {
    /** The width from which a column holds running text. */
    private static final int WIDE_COLUMN = 200;
    /** GTK complains when a scroll bar gets less than this height. */
    private static final int LEAST_SCROLL_BAR = 50;
    private static final int FIRST_TABLE_HEIGHT = 200;

    private Forms() {
    }

    /** A grid with the usual margins, or none, that fills its cell's width. */
    public static Composite grid(Composite parent, int columns, boolean margins) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).margins(margins ? 8 : 0, margins ? 6 : 0).spacing(8, 6)
                .applyTo(grid);
        if (parent.getLayout() instanceof GridLayout) {
            wide(grid, 1);
        }
        return grid;
    }

    /** A row that wraps when it runs out of width. */
    public static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).margins(4, 2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        return row;
    }

    /** A column with the usual margins, which scrolls when it is too tall. Its parent is what the caller lays out. */
    public static Composite scrolling(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Composite form = grid(scroller, 1, true);
        scroller.setContent(form);
        Listener measure = event -> {
            // Measuring a wrapped label anew makes GTK paint it again, so this takes the sizes of the last layout.
            int height = form.computeSize(scroller.getClientArea().width, SWT.DEFAULT, false).y;
            if (height != scroller.getMinHeight()) {
                scroller.setMinHeight(height);
            }
        };
        scroller.addListener(SWT.Resize, measure);
        // SWT has no event for a new layout, but a note that gets longer is painted again.
        form.addListener(SWT.Paint, measure);
        return form;
    }

    /** Makes a composite a column without margins or gaps. */
    public static void stack(Composite composite) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(composite);
    }

    public static <T extends Control> T wide(T control, int columns) {
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).span(columns, 1).applyTo(control);
        return control;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).minSize(1, leastHeight(control)).applyTo(control);
        return control;
    }

    /** The height below which a control has no room for its scroll bar. */
    public static int leastHeight(Control control) {
        if (control instanceof Scrollable scrolled && scrolled.getVerticalBar() != null) {
            return LEAST_SCROLL_BAR + (control instanceof Table table ? table.getHeaderHeight() : 0);
        }
        return 1;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** Text that wraps within the width that it is given. */
    public static Label note(Composite parent, String text, int columns) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Changes a label's text, which may hold ampersands, and lays out again only if that is needed. */
    public static void say(Label label, String text) {
        String literal = text.replace("&", "&&");
        if (!label.getText().equals(literal)) {
            label.setText(literal);
            if ((label.getStyle() & SWT.WRAP) != 0) {
                label.requestLayout();
            }
        }
    }

    public static Text text(Composite parent, String label, String value, Consumer<String> changed) {
        label(parent, label);
        Text text = new Text(parent, SWT.BORDER);
        text.setText(value);
        text.addListener(SWT.Modify, event -> changed.accept(text.getText()));
        return parent.getLayout() instanceof GridLayout ? wide(text, 1) : text;
    }

    /** A field for a folder's path, with a button to browse for one. */
    public static void folder(Composite parent, String label, String value, Consumer<String> changed) {
        label(parent, label);
        Composite row = grid(parent, 2, false);
        Text path = wide(new Text(row, SWT.BORDER), 1);
        ((GridData) path.getLayoutData()).widthHint = 300;
        path.setText(value);
        path.addListener(SWT.Modify, event -> changed.accept(path.getText().strip()));
        button(row, "&Browse...", "", () -> {
            DirectoryDialog dialog = new DirectoryDialog(parent.getShell());
            dialog.setText("Choose a Folder");
            dialog.setFilterPath(path.getText());
            Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
    }

    public static Spinner number(Composite parent, String label, int value, int min, int max, IntConsumer changed) {
        if (!label.isEmpty()) {
            label(parent, label);
        }
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setValues(value, min, max, 0, 1, 8);
        spinner.addListener(SWT.Selection, event -> changed.accept(spinner.getSelection()));
        return spinner;
    }

    public static <T> Combo choice(Composite parent, String label, List<T> values, Function<T, String> title, T value,
            Consumer<T> changed) {
        if (!label.isEmpty()) {
            label(parent, label);
        }
        Combo combo = DropDown.create(parent);
        combo.setItems(values.stream().map(title).toArray(String[]::new));
        combo.select(Math.max(0, values.indexOf(value)));
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                changed.accept(values.get(combo.getSelectionIndex()));
            }
        });
        return parent.getLayout() instanceof GridLayout ? wide(combo, 1) : combo;
    }

    public static Button check(Composite parent, String label, boolean value, Consumer<Boolean> changed) {
        Button button = new Button(parent, SWT.CHECK);
        unthemed(button);
        button.setText(label);
        button.setSelection(value);
        button.addListener(SWT.Selection, event -> changed.accept(button.getSelection()));
        return button;
    }

    /** @param icon the icon's name, or empty */
    public static Button button(Composite parent, String label, String icon, Runnable pressed) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        if (!icon.isEmpty()) {
            button.setImage(Icons.of(button, icon));
        }
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    public static ToolItem tool(ToolBar bar, int style, String icon, String tip, Runnable pressed) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(Icons.of(bar, icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> pressed.run());
        return item;
    }

    /** A table with a header, whose columns are given as title and width in turn. */
    public static Table table(Composite parent, int style, Object... columns) {
        Table table = new Table(parent, style | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (int i = 0; i < columns.length; i += 2) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(String.valueOf(columns[i]));
            column.setWidth((Integer) columns[i + 1]);
        }
        measureHeader(table);
        shareWidth(table);
        return parent.getLayout() instanceof GridLayout ? fill(table) : table;
    }

    /**
     * GTK complains when a table leaves its scroll bar too little room. That happens in two ways: a table that is not
     * laid out yet has no size, and GTK works out its least height before it has measured the header and keeps the
     * answer. So this gives the table a size to begin with, and makes GTK ask again. Call it once the columns are
     * there, even if the header is hidden.
     */
    public static void measureHeader(Table table) {
        table.setSize(table.computeSize(SWT.DEFAULT, FIRST_TABLE_HEIGHT));
        boolean shown = table.getHeaderVisible();
        table.setHeaderVisible(!shown);
        table.setHeaderVisible(shown);
    }

    /** The wide columns give and take in proportion, so that the last column is in sight in a narrow table. */
    private static void shareWidth(Table table) {
        Map<TableColumn, Integer> shares = Stream.of(table.getColumns()).filter(each -> each.getWidth() >= WIDE_COLUMN)
                .collect(Collectors.toMap(each -> each, TableColumn::getWidth));
        int total = shares.values().stream().mapToInt(Integer::intValue).sum();
        table.addListener(SWT.Resize, event -> {
            int room = table.getClientArea().width - Stream.of(table.getColumns())
                    .filter(each -> !shares.containsKey(each)).mapToInt(TableColumn::getWidth).sum();
            shares.forEach((column, share) -> column.setWidth(Math.max(WIDE_COLUMN / 2, room * share / total)));
        });
    }

    /** Fills a table of two columns. */
    public static void show(Table table, Map<String, String> rows) {
        table.setItemCount(rows.size());
        int index = 0;
        for (Map.Entry<String, String> row : rows.entrySet()) {
            table.getItem(index++).setText(new String[] {row.getKey(), row.getValue()});
        }
    }

    /** "Floyd steinberg" for FLOYD_STEINBERG. */
    public static String title(Enum<?> constant) {
        return Words.capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    /** A disabled tool bar looks no different, so its items are disabled. */
    public static void enable(ToolBar bar, boolean enabled) {
        Stream.of(bar.getItems()).filter(item -> item.getEnabled() != enabled)
                .forEach(item -> item.setEnabled(enabled));
    }

    public static ToolBar toolBar(Composite parent) {
        return unthemed(new ToolBar(parent, SWT.FLAT));
    }

    /**
     * Under GTK a theme's text colour holds for a disabled button too, which then looks enabled. Call this before the
     * workbench starts, so that it hears of each new button before the theme does.
     */
    public static void leaveButtonsToGtk(Display display) {
        if (SWT.getPlatform().equals("gtk")) {
            display.addListener(SWT.Skin, event -> {
                if (event.widget instanceof Button button) {
                    unthemed(button);
                }
            });
        }
    }

    /** Under GTK a theme's background paints over a control's own marks, such as a tick or a pressed tool. */
    private static <T extends Control> T unthemed(T control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        return control;
    }

    /** How wide a digit is in a control's font. */
    public static int digitWidth(Control control) {
        GC gc = new GC(control);
        int width = gc.stringExtent("0").x;
        gc.dispose();
        return width;
    }

    /** The font for bytes in a table. */
    public static Font codeFont() {
        return JFaceResources.getResources().get(FontDescriptor.createFrom(JFaceResources.getTextFont()).setHeight(9));
    }
}
