package org.glcdstudio.ui.pixel.values;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.glcdstudio.codegen.live.UpdateCost;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;

/** Says what generated code would send for the last change of values. */
final class UpdateCostLine {
    /** A screen as it is in its file, and with the values that are tried. */
    private record TriedScreen(Screen screen, Screen shown) {
    }

    private final Label label;
    private final LatestResult counting;
    private Optional<TriedScreen> last = Optional.empty();

    UpdateCostLine(Composite parent) {
        label = Forms.note(parent, "", 1);
        ((GridData) label.getLayoutData()).verticalAlignment = SWT.CENTER;
        counting = new LatestResult("Counting an update's bytes", label);
    }

    void show(Panel panel, Optional<ScreenDraft> draft) {
        Optional<TriedScreen> before = last;
        last = draft.map(now -> new TriedScreen(now.screen(), now.shown()));
        if (last.isEmpty() || before.isEmpty() || !before.get().screen().equals(last.get().screen())) {
            counting.cancel();
            Forms.say(label, last.isEmpty() ? "" : "Change a value to see what its update costs.");
        } else if (!before.get().shown().variables().equals(last.get().shown().variables())) {
            Bitmap from = before.get().shown().flatten(draft.get().references(), shownByThePreview -> {})
                    .crop(panel.bounds());
            Bitmap to = draft.get().view().crop(panel.bounds());
            counting.compute(
                    cancellation -> (panel.display().isPresent() ? "That update, on U8g2's bus: " : "That update: ")
                            + describe(UpdateCost.between(panel, from, to))
                            + ". If every pixel changed: " + describe(UpdateCost.between(panel, to.inverted(), to))
                            + ".",
                    text -> Forms.say(label, text));
        }
    }

    private static String describe(UpdateCost cost) {
        return Words.count(cost.bytes(), "byte") + ", " + Words.time(cost.micros());
    }
}
