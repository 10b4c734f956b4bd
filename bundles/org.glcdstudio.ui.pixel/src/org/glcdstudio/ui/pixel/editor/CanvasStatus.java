package org.glcdstudio.ui.pixel.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.MissingGlyphs;
import org.glcdstudio.ui.pixel.model.EditSession;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.pixel.tools.Brush;
import org.glcdstudio.ui.pixel.tools.GestureTracker;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.Forms;

/** The line under the canvas: size, zoom and pointer, and a hint for the tool or a warning about it. */
final class CanvasStatus {
    private final PixelPane pane;
    private final Label position;
    private final Label hint;

    CanvasStatus(Composite parent, PixelPane pane) {
        this.pane = pane;
        Composite status = Forms.grid(parent, 2, true);
        position = new Label(status, SWT.NONE);
        GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(position);
        hint = new Label(status, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(hint);
        pane.canvas().changes().add(status, this::update);
    }

    private void update() {
        EditSession session = pane.session();
        GestureTracker gestures = pane.gestures();
        Rect size = session.draft() instanceof FontDraft font ? font.cell() : session.draft().view().bounds();
        Rect area = session.state().hasSelection() ? session.state().selection()
                : gestures.isBusy() && gestures.tool().isShape() ? gestures.extent() : size;
        Forms.say(position, area.width() + "\u00d7" + area.height() + "   " + pane.canvas().zoom() * 100 + "%   "
                + pane.canvas().pointer().map(at -> at.x() - size.x() + ", " + (at.y() - size.y())).orElse(""));
        String problem = gestures.tool().live().flatMap(
                live -> pane.draft(ScreenDraft.class).map(screen -> live.problem(screen, gestures.brush()))).orElse("");
        Forms.say(hint, !problem.isEmpty() ? problem
                : gestures.tool() == Tool.TEXT ? textHint(gestures.brush()) : gestures.tool().hint());
    }

    private String textHint(Brush brush) {
        try {
            String missing = MissingGlyphs.in(pane.resources().font(brush.font()), brush.text());
            return missing.isEmpty() ? Tool.TEXT.hint() : "The font lacks " + missing + ", which is left out.";
        } catch (InputException e) {
            return e.reason();
        }
    }
}
