package org.glcdstudio.core.document;

import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.font.PixelFont;

/** Finds the fonts and sprites that a screen names. */
public interface References {
    /** The file that does the naming. */
    Place owner();

    /** A font file, or one of the panel's fonts by its number. */
    PixelFont font(String name) throws InputException;

    Sprite sprite(String name) throws InputException;

    /** Takes a warning about a screen that is used as a plain picture, where nothing else would carry it. */
    void warn(Problem warning);
}
