package org.glcdstudio.core.font;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;

/**
 * One character's picture.
 *
 * @param left    columns from the pen to the picture's left edge; negative if it overhangs
 * @param top     rows from the top of the line to the picture's top edge; negative if it overhangs
 * @param advance how far the pen moves, spacing included
 */
public record Glyph(Bitmap pixels, int left, int top, int advance) {
    /** Where the pixels that are on lie, measured from the pen at the top of the line. */
    public Rect inkBounds() {
        Rect ink = pixels.inkBounds();
        return ink.isEmpty() ? ink : ink.moved(left, top);
    }

    /** The part of the glyph inside an area that is measured from the pen at the top of the line. */
    public Bitmap within(Rect area) {
        return pixels.crop(area.moved(-left, -top));
    }
}
