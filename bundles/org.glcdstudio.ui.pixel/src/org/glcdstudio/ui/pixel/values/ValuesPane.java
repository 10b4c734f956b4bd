package org.glcdstudio.ui.pixel.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IActionBars;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.generate.GenerateCodeHandler;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Forms;

/** The controls of the Values view: a row for each variable, what the last change cost, and the screen's warnings. */
final class ValuesPane {
    private static final int MOST_WARNINGS = 2;
    private static final int LEAST_ROW_WIDTH = 350;

    private final PreviewService previews;
    private final IActionBars bars;
    private final ToolBar bar;
    private final ScrolledComposite scroller;
    private final UpdateCostLine cost;
    private final Label warnings;
    private final Runnable edited = this::showValues;
    private final List<ValueRow> rows = new ArrayList<>();
    private Optional<EditedScreen> screen = Optional.empty();
    /** What the rows were made for. */
    private List<Object> built = List.of();
    private long charts;

    ValuesPane(Composite parent, PreviewService previews, IActionBars bars) {
        this.previews = previews;
        this.bars = bars;
        Forms.stack(parent);
        Composite head = Forms.grid(parent, 2, true);
        bar = Forms.toolBar(head);
        Forms.tool(bar, SWT.PUSH, "add", "Add a variable",
                () -> screen.ifPresent(open -> new VariableWizard(open, Optional.empty()).open("Add")));
        ValueSweep sweep = new ValueSweep(bar, () -> screen);
        ToolItem sweeping = Forms.tool(bar, SWT.CHECK, "play", "Sweep the values through their ranges", () -> {});
        sweeping.addListener(SWT.Selection, event -> sweep.setRunning(sweeping.getSelection()));
        Forms.tool(bar, SWT.PUSH, "first", "Back to the starting values", () -> {
            sweeping.setSelection(false);
            sweep.setRunning(false);
            screen.ifPresent(open -> open.reset(open.values()));
        });
        Forms.tool(bar, SWT.PUSH, "code", "Generate Code", () -> Commands.run(GenerateCodeHandler.ID, null));
        cost = new UpdateCostLine(head);
        warnings = Forms.note(head, "", 2);
        scroller = Forms.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> arrange());
        previews.changes().add(parent, this::follow);
        parent.addListener(SWT.Dispose, event -> screen.ifPresent(old -> old.pane().session().ignore(edited)));
        follow();
    }

    private void follow() {
        Optional<EditedScreen> now = EditedScreen.previewed(previews);
        if (!now.equals(screen)) {
            screen.ifPresent(old -> old.pane().session().ignore(edited));
            now.ifPresent(open -> open.pane().session().listen(edited));
            screen = now;
            bars.clearGlobalActionHandlers();
            now.ifPresentOrElse(open -> open.editor().offerUndo(bars), bars::updateActionBars);
        }
        showValues();
        List<String> found = previews.preview().filter(any -> !rows.isEmpty()).stream()
                .flatMap(preview -> preview.composition().problems().stream())
                .filter(problem -> problem.severity() != Problem.Severity.NOTE).map(Problem::message).toList();
        Forms.say(warnings, found.stream().limit(MOST_WARNINGS).map(message -> "\u26a0 " + message)
                .collect(Collectors.joining("\n")) + (found.size() > MOST_WARNINGS ? " Problems lists more." : ""));
        ((GridData) warnings.getLayoutData()).exclude = found.isEmpty();
        warnings.setVisible(!found.isEmpty());
    }

    private void showValues() {
        List<Variable> values = screen.map(EditedScreen::values).orElse(List.of());
        List<Object> wanted = List.of(screen, values.stream().map(each -> each.name() + " " + each.kind()).toList());
        boolean sameScreen = !built.isEmpty() && built.get(0).equals(screen);
        long chartsBefore = charts;
        charts = screen.map(EditedScreen::charts).orElse(0L);
        if (sameScreen && charts > chartsBefore) {
            UiThread.later(() -> screen.ifPresent(EditedScreen::fillNewCharts));
        }
        if (!wanted.equals(built)) {
            boolean added = sameScreen && values.size() > rows.size();
            built = wanted;
            build(values);
            if (added) {
                scroller.setOrigin(0, scroller.getMinHeight());
            }
        }
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).show(values.get(i));
        }
        cost.show(previews.target().panel(), screen.map(EditedScreen::draft).filter(any -> !values.isEmpty()));
    }

    private void build(List<Variable> values) {
        Forms.enable(bar, screen.isPresent());
        rows.clear();
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        Composite form = Forms.grid(scroller, ValueRow.COLUMNS, true);
        values.forEach(value -> rows.add(new ValueRow(form, screen.orElseThrow(), value)));
        if (values.isEmpty()) {
            Forms.note(form, screen.isEmpty() ? "Open a screen to try values on it."
                    : "This screen has no variables yet. Add a number, a bar or a menu from Draw > Show a Variable, and"
                            + " your program can set its value.", ValueRow.COLUMNS);
        }
        scroller.setContent(form);
        arrange();
    }

    /** Puts as many variables side by side as there is room for. */
    private void arrange() {
        if (scroller.getContent() instanceof Composite form) {
            int across = Math.max(1, Math.min(rows.size(), scroller.getSize().x / LEAST_ROW_WIDTH));
            ((GridLayout) form.getLayout()).numColumns = across * ValueRow.COLUMNS;
            ((GridLayout) form.getLayout()).verticalSpacing = 2;
            form.layout();
            scroller.setMinHeight(rows.isEmpty() ? 0 : form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        }
    }
}
