package org.glcdstudio.ui.panel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.formats.document.ScreenText;
import org.glcdstudio.ui.stage.Playhead;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;

/** The pointer on the glass: it finds the line that drew a pixel, or draws a shape into the script. */
final class GlassPointer {
    private enum Mode {
        FIND, PIXEL, LINE, BOX, CIRCLE
    }

    private final GlassCanvas glass;
    private final ToolBar tools;
    private final Stage stage;
    private final Playhead playhead;
    private Mode mode = Mode.FIND;
    private @Nullable Pixel anchor;
    private List<Object> markedFor = List.of();

    GlassPointer(GlassCanvas glass, ToolBar tools, Stage stage) {
        this.glass = glass;
        this.tools = tools;
        this.stage = stage;
        playhead = stage.playhead();
        for (Mode each : Mode.values()) {
            String name = each.name().toLowerCase(Locale.ROOT);
            Forms.tool(tools, SWT.RADIO,
                    each == Mode.FIND ? "arrow"
                            : each == Mode.CIRCLE ? "ellipse" : each == Mode.PIXEL ? "pencil" : name,
                    each == Mode.FIND ? "Click a pixel to find the line that drew it"
                            : "Draw a " + name + " into the script"
                                    + (each.compareTo(Mode.BOX) >= 0 ? " (Shift fills it)" : ""),
                    () -> mode = tools.getItem(each.ordinal()).getSelection() ? each : mode)
                    .setSelection(each == mode);
        }
        glass.addListener(SWT.MouseDown, this::press);
        glass.addListener(SWT.MouseMove, this::move);
        glass.addListener(SWT.MouseUp, this::release);
        playhead.listen(glass, this::markCaret);
    }

    private boolean isScript() {
        return stage.preview().filter(preview -> preview.subject().isScript()).isPresent() && !playhead.isLive();
    }

    /** Marks what the caret's line draws, off the UI thread as it replays the stream. */
    private void markCaret() {
        Forms.enable(tools, isScript());
        Optional<Timeline> timeline = playhead.timeline().filter(line -> isScript() && playhead.isAtEnd());
        List<Object> key = List.of(timeline, playhead.caret());
        if (key.equals(markedFor)) {
            return;
        }
        markedFor = key;
        if (timeline.isEmpty() || playhead.caret().isEmpty()) {
            glass.mark(Optional.empty());
            return;
        }
        Place caret = playhead.caret().get();
        CompletableFuture.supplyAsync(() -> timeline.get().changedBy(timeline.get().stepsOf(caret)))
                .thenAccept(pixels -> Tasks.later(() -> {
                    if (!glass.isDisposed() && key == markedFor) {
                        glass.mark(Optional.of(pixels));
                    }
                }));
    }

    private void press(Event event) {
        if (event.button != 1 || !isScript() || !glass.isOnGlass(event.x, event.y)) {
            return;
        }
        Pixel pixel = glass.pixelAt(event.x, event.y);
        if (mode == Mode.FIND) {
            playhead.timeline().ifPresent(line -> line.lastToDraw(pixel, playhead.position())
                    .ifPresent(step -> line.origin(step).ifPresent(place -> Editors.reveal(place, true))));
        } else {
            anchor = pixel;
            move(event);
        }
    }

    private void move(Event event) {
        Pixel pixel = glass.pixelAt(event.x, event.y);
        glass.setToolTipText(glass.isOnGlass(event.x, event.y) ? pixel.x() + ", " + pixel.y() : null);
        shape(event).ifPresent(shape -> glass
                .mark(playhead.still().map(still -> shape.mask(still.frame().width(), still.frame().height()))));
    }

    private void release(Event event) {
        Optional<Shape> shape = shape(event);
        anchor = null;
        if (shape.isPresent() && stage.editor().isPresent() && stage.editor().get() instanceof Editors.Located script) {
            script.insert(ScreenText.statement(shape.get()));
        }
    }

    private Optional<Shape> shape(Event event) {
        Pixel from = anchor;
        if (from == null) {
            return Optional.empty();
        }
        Pixel to = glass.pixelAt(event.x, event.y);
        boolean filled = (event.stateMask & SWT.SHIFT) != 0;
        return Optional.of(switch (mode) {
            case LINE -> new Shape.Segment(from.x(), from.y(), to.x(), to.y());
            case BOX -> new Shape.Box(Rect.spanning(from, to), 0, filled);
            case CIRCLE -> new Shape.Circle(from.x(), from.y(),
                    (int) Math.round(Math.hypot(to.x() - from.x(), to.y() - from.y())), filled);
            default -> new Shape.Dot(to.x(), to.y());
        });
    }
}
