package org.glcdstudio.panels.font;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.Documents;

/** The product's own glyphs, and larger ones made from them. */
public final class StandIns {
    public static final PixelFont MEDIUM = load("studio-5x8.font");
    public static final PixelFont SMALL = load("studio-3x6.font");

    private StandIns() {
    }

    private static PixelFont load(String name) {
        try {
            return (PixelFont) Documents.read(name, Input.resource(StandIns.class, name));
        } catch (InputException e) {
            throw new IllegalStateException("The built-in font " + name + " is damaged", e);
        }
    }

    /** A font whose glyphs are another's, each changed, with one column of spacing. */
    public static PixelFont map(PixelFont font, int ascent, int descent, BiFunction<Integer, Bitmap, Bitmap> change) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        font.glyphs().forEach((codePoint, glyph) -> {
            Bitmap pixels = change.apply(codePoint, glyph.pixels());
            glyphs.put(codePoint, new Glyph(pixels, 0, 0, pixels.width() + 1));
        });
        return new PixelFont(font.name(), ascent, descent, glyphs);
    }
}
