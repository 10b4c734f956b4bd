package org.glcdstudio.core.document;

import org.glcdstudio.core.InputException;
import org.glcdstudio.core.font.PixelFont;

/** Finds the fonts and sprites that a screen names. */
public interface References {
    /** A font file, or one of the panel's fonts by its number. */
    PixelFont font(String name) throws InputException;

    Sprite sprite(String name) throws InputException;
}
