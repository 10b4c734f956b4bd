package org.glcdstudio.ui.pixel.values;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.preview.TriedValues;
import org.glcdstudio.ui.widgets.Workbench;

/** The editor of a screen, as the Values view sees it. */
record EditedScreen(PixelEditor editor, PixelPane pane) {
    /** The columns to a radian of the wave that a new chart shows. */
    private static final double WAVE_COLUMNS = 6;

    /** The one that is previewed, if it is a screen's. */
    static Optional<EditedScreen> previewed(PreviewService previews) {
        return previews.editor().filter(PixelEditor.class::isInstance).map(PixelEditor.class::cast)
                .flatMap(editor -> editor.pane().filter(pane -> pane.session().draft() instanceof ScreenDraft)
                        .map(pane -> new EditedScreen(editor, pane)));
    }

    IFile file() {
        return editor.file();
    }

    ScreenDraft draft() {
        return (ScreenDraft) pane.session().committed().draft();
    }

    /** The variables with the values that they show now. */
    List<Variable> values() {
        return draft().shown().variables();
    }

    void tryValues(List<Variable> values) {
        Workbench.service(TriedValues.class).set(file(), values);
    }

    long charts() {
        return draft().layers().stream().filter(layer -> layer.content() instanceof Chart).count();
    }

    /** Tries a wave on each selected chart that has no history, as one sample is a dot that is easily missed. */
    void fillNewCharts() {
        for (int index : draft().selection()) {
            if (draft().shown().layers().get(index).content() instanceof Chart chart
                    && chart.variable().samples().size() == 1) {
                tryValues(List.of(withWave(chart.variable(), chart.box().width())));
            }
        }
    }

    /** The wave ends at the variable's value, so that other layers go on showing that. */
    private static NumberVariable withWave(NumberVariable variable, int samples) {
        double half = ((double) variable.high() - variable.low()) / 2;
        double middle = variable.low() + half;
        double end = Math.asin((variable.samples().get(0) - middle) / half);
        return new NumberVariable(variable.name(), variable.low(), variable.high(),
                IntStream.rangeClosed(1 - samples, 0)
                        .mapToObj(x -> (int) Math.round(middle + half * Math.sin(end + x / WAVE_COLUMNS))).toList());
    }

    void reset(List<Variable> variables) {
        Workbench.service(TriedValues.class).reset(file(), variables);
    }

    void edit(String label, Function<ScreenDraft, Draft> change) {
        pane.gestures().finish();
        pane.session().edit(ScreenDraft.class, label, change);
    }
}
