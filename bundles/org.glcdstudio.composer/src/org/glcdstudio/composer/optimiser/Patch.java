package org.glcdstudio.composer.optimiser;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;

/**
 * Some commands that give pixels their final colour and touch no other, so that patches can go in any order.
 *
 * @param mask    its pixels within the area, or null for all of it
 * @param corners its path if it is a line or several, and else empty
 * @param upload  the sprite that it needs, which all its uses share
 */
record Patch(PatchKind kind, Rect area, @Nullable Bitmap mask, Ink ink, double cost, Supplier<List<Command>> commands,
        List<Pixel> corners, @Nullable SpriteUpload upload) {
    /** Commands that take long for their few bytes come first, so that blits can cross the wire meanwhile. */
    enum PatchKind {
        SOLID, OUTLINE, STAMP, BLIT
    }

    /** The commands that load a sprite. */
    record SpriteUpload(List<Command> commands, double cost) {
    }

    /** Clears its pixels in a picture of a window. */
    void erase(Bitmap picture, Rect window) {
        if (mask == null) {
            picture.fill(area.moved(-window.x(), -window.y()), Ink.CLEAR);
        } else {
            picture.draw(Objects.requireNonNull(mask), area.x() - window.x(), area.y() - window.y(), Ink.CLEAR);
        }
    }

    boolean meets(Rect other) {
        return area.x() <= other.right() && other.x() <= area.right() && area.y() <= other.bottom()
                && other.y() <= area.bottom();
    }

    /** Those of a picture's pixels that it covers, cut to its area. */
    Bitmap within(Bitmap picture) {
        Bitmap part = picture.crop(area);
        return mask == null ? part : part.with(Objects.requireNonNull(mask).inverted(), Ink.CLEAR);
    }
}
