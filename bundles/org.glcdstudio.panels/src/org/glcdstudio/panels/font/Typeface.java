package org.glcdstudio.panels.font;

import org.glcdstudio.core.font.PixelFont;

/**
 * A font that text can ask for by number.
 *
 * @param genuine whether its glyphs are the firmware's own and not stand-ins
 */
public record Typeface(String title, PixelFont font, boolean genuine) {
    public static final String STAND_IN =
            "Text is drawn with stand-in glyphs. Load the firmware's font to make it exact.";
}
