package org.glcdstudio.ui.pixel.editor;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.font.MissingGlyphs;
import org.glcdstudio.ui.pixel.layers.Corners;
import org.glcdstudio.ui.pixel.model.EditSession;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.pixel.tools.GestureTracker;
import org.glcdstudio.ui.pixel.tools.TextEntry;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.Forms;

/** The line under the canvas: size, zoom and pointer, and a hint for the tool or a warning about it. */
final class CanvasStatus {
    /** The width, counted in digits, from which the position and the longest hint fit on one line. */
    private static final int ONE_LINE_DIGITS = 84;

    private final PixelPane pane;
    private final Label position;
    private final Label hint;

    CanvasStatus(Composite parent, PixelPane pane) {
        this.pane = pane;
        Composite status = Forms.grid(parent, 2, true);
        position = new Label(status, SWT.NONE);
        int digit = Forms.digitWidth(position);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).hint(21 * digit, SWT.DEFAULT)
                .applyTo(position);
        hint = new Label(status, SWT.WRAP);
        int line = position.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults().grab(true, false).hint(50, line).applyTo(hint);
        // The height follows the width and not the text, so that the canvas never moves under the pointer.
        status.addListener(SWT.Resize, event -> {
            ((GridData) hint.getLayoutData()).heightHint =
                    status.getSize().x < ONE_LINE_DIGITS * digit ? 2 * line : line;
            hint.requestLayout();
        });
        pane.canvas().changes().add(status, this::update);
    }

    private void update() {
        EditSession session = pane.session();
        GestureTracker gestures = pane.gestures();
        Rect size = session.draft() instanceof FontDraft font ? font.cell() : session.draft().view().bounds();
        Rect area = session.state().hasSelection() ? session.state().selection()
                : gestures.isBusy() && gestures.tool().isShape() ? gestures.extent() : size;
        Optional<Pixel> at = pane.canvas().pointer();
        if (gestures.isBusy() && gestures.tool() == Tool.ARROW && session.draft() instanceof ScreenDraft screen
                && screen.hasFreeLayer()) {
            area = screen.freeBounds();
            at = Optional.of(new Pixel(area.x(), area.y()));
        }
        Forms.say(position, area.width() + "\u00d7" + area.height() + "   " + pane.canvas().zoom() * 100 + "%   "
                + at.map(pixel -> pixel.x() - size.x() + ", " + (pixel.y() - size.y())).orElse(""));
        String problem = gestures.problem();
        Forms.say(hint, !problem.isEmpty() ? problem : gestures.entry().map(this::typingHint).orElse(toolHint()));
        hint.setToolTipText(hint.getText());
    }

    private String toolHint() {
        Tool tool = pane.gestures().tool();
        return pane.draft(ScreenDraft.class).filter(any -> tool == Tool.ARROW).flatMap(Corners::of)
                .map(corners -> "Double-click an edge to add a corner"
                        + (corners.canRemove() ? ", or a corner to remove it." : ". It has none to spare."))
                .or(() -> tool.live()
                        .flatMap(live -> pane.gestures().brush().fonts().remark(live.letters(), pane.resources())))
                .orElse(tool.hint());
    }

    private String typingHint(TextEntry entry) {
        try {
            Content.Text text = entry.typing().placed(entry.typed());
            String missing = MissingGlyphs.in(pane.resources().font(text.font()), text.text());
            return missing.isEmpty() ? entry.typing().hint(entry.typed())
                    : "The font lacks " + missing + ", which is left out.";
        } catch (InputException e) {
            return e.reason();
        }
    }
}
