package org.glcdstudio.core.document;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;

/** A box that fills as a number grows: {@link NumberVariable#share} of its columns or rows. */
public record Bar(Rect box, NumberVariable variable, BarDirection direction) implements LiveContent {
    /** The way that a bar grows. */
    public enum BarDirection {
        RIGHT, LEFT, UP, DOWN
    }

    @Override
    public Bar with(Variable other) {
        return new Bar(box, (NumberVariable) other, direction);
    }

    @Override
    public Bar moved(int dx, int dy) {
        return new Bar(box.moved(dx, dy), variable, direction);
    }

    @Override
    public Content.Pixels still(References references) {
        int columns = variable.share(variable.value(), box.width());
        int rows = variable.share(variable.value(), box.height());
        Bitmap picture = new Bitmap(box.width(), box.height());
        picture.fill(switch (direction) {
            case RIGHT -> new Rect(0, 0, columns, box.height());
            case LEFT -> new Rect(box.width() - columns, 0, columns, box.height());
            case UP -> new Rect(0, box.height() - rows, box.width(), rows);
            case DOWN -> new Rect(0, 0, box.width(), rows);
        }, Ink.SET);
        return new Content.Pixels(box.x(), box.y(), picture);
    }
}
