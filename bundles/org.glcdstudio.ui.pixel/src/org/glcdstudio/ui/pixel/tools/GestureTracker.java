package org.glcdstudio.ui.pixel.tools;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.ui.pixel.model.EditSession;

/** Follows the pointer with the present tool. A gesture shows as it goes, and becomes one undo step when it ends. */
public final class GestureTracker {
    private final EditSession session;
    private final Brush brush = new Brush();
    private final List<Pixel> points = new ArrayList<>();
    private Tool tool = Tool.PENCIL;
    private boolean erasing;

    public GestureTracker(EditSession session) {
        this.session = session;
    }

    public Brush brush() {
        return brush;
    }

    public Tool tool() {
        return tool;
    }

    public boolean isBusy() {
        return !points.isEmpty();
    }

    public void take(Tool other) {
        finish();
        tool = other;
        session.show(session.committed());
    }

    public void press(Pixel at, boolean rightButton, boolean shift) {
        if (!isBusy()) {
            erasing = rightButton;
            points.add(at);
            show(shift);
        } else if (tool != Tool.POLYGON) {
            cancel();
        } else if (points.size() > 3 && at.equals(points.get(0)) || points.size() == Limits.CORNERS) {
            finish();
        }
    }

    public void move(Pixel at, boolean shift) {
        if (!isBusy()) {
            return;
        }
        if (tool == Tool.POLYGON) {
            // The last corner follows the pointer until a click pins it.
            if (points.size() > 1) {
                points.remove(points.size() - 1);
            }
            points.add(new Gesture(List.of(at), erasing, shift).lineEnd(points.get(points.size() - 1)));
        } else if (!at.equals(points.get(points.size() - 1))) {
            points.add(at);
        }
        show(shift);
    }

    public void release() {
        if (tool != Tool.POLYGON) {
            finish();
        } else if (isBusy()) {
            points.add(points.get(points.size() - 1));
        }
    }

    /** Ends the gesture and keeps its result. */
    public void finish() {
        if (isBusy() && tool == Tool.POLYGON) {
            for (int i = points.size() - 1; i > 0; i--) {
                if (points.get(i).equals(points.get(i - 1))
                        || i == points.size() - 1 && points.get(i).equals(points.get(0))) {
                    points.remove(i);
                }
            }
            show(false);
        }
        if (isBusy()) {
            points.clear();
            session.commit(tool.title(), session.state());
        }
    }

    public void cancel() {
        points.clear();
        session.show(session.committed());
    }

    /** The box between where the gesture began and where it is, or an empty one. */
    public Rect extent() {
        return isBusy() ? Rect.spanning(points.get(0), points.get(points.size() - 1)) : Rect.EMPTY;
    }

    private void show(boolean shift) {
        session.show(tool.apply(session.committed(), new Gesture(points, erasing, shift), brush));
    }

    /** Whether the pointer has not left the corner that was pinned last. */
    public boolean isAtCorner() {
        return points.size() > 1 && points.get(points.size() - 1).equals(points.get(points.size() - 2));
    }
}
