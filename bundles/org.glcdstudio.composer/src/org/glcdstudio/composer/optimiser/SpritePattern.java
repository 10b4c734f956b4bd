package org.glcdstudio.composer.optimiser;

import org.glcdstudio.core.Bitmap;

/** A sprite's pixels, as something to look for in a picture. */
final class SpritePattern {
    /** How much other ink a place may have, as a percentage of the sprite's own. */
    private static final int MOST_EXTRA_INK_PERCENT = 50;

    private final Bitmap sprite;
    private final int mostExtraInk;

    SpritePattern(Bitmap sprite) {
        this.sprite = sprite;
        mostExtraInk = sprite.count() * MOST_EXTRA_INK_PERCENT / 100;
    }

    /** Whether a picture has all the sprite's ink at a place, and little other ink within its box. */
    boolean isAt(Bitmap picture, int x, int y) {
        int extra = 0;
        for (int left = 0; left < sprite.width(); left += Long.SIZE) {
            long box = -1L >>> Math.max(0, Long.SIZE - sprite.width() + left);
            for (int row = 0; row < sprite.height(); row++) {
                long own = sprite.row(left, row);
                long there = picture.row(x + left, y + row) & box;
                if ((own & ~there) != 0) {
                    return false;
                }
                extra += Long.bitCount(there ^ own);
                if (extra > mostExtraInk) {
                    return false;
                }
            }
        }
        return true;
    }
}
