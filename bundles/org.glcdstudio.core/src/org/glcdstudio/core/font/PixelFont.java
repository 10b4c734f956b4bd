package org.glcdstudio.core.font;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;

/**
 * A bitmap font.
 *
 * @param ascent  rows of a line above the baseline
 * @param descent rows of a line below it
 * @param glyphs  by Unicode code point
 */
public record PixelFont(String name, int ascent, int descent, SortedMap<Integer, Glyph> glyphs) implements Asset {
    public PixelFont {
        glyphs = Collections.unmodifiableSortedMap(new TreeMap<>(glyphs));
    }

    public int height() {
        return ascent + descent;
    }

    public Optional<Glyph> glyph(int codePoint) {
        return Optional.ofNullable(glyphs.get(codePoint));
    }

    public PixelFont withGlyphs(SortedMap<Integer, Glyph> others) {
        return new PixelFont(name, ascent, descent, others);
    }

    public int maxAdvance() {
        return glyphs.values().stream().mapToInt(Glyph::advance).max().orElse(0);
    }

    /** Whether every glyph has the same advance. */
    public boolean isFixed() {
        return glyphs.values().stream().mapToInt(Glyph::advance).distinct().count() <= 1;
    }

    /** The index in the text of the first character without a glyph, or -1. Line feeds need none. */
    public int firstMissing(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (text.charAt(i) != '\n' && !glyphs.containsKey(text.codePointAt(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The width of one line, without the spacing column after its last character. */
    public int width(String line) {
        int pen = 0;
        int end = 0;
        for (int codePoint : line.codePoints().toArray()) {
            Glyph glyph = glyphs.get(codePoint);
            if (glyph != null) {
                end = pen + Math.max(glyph.advance() - 1, glyph.inkBounds().right() + 1);
                pen += glyph.advance();
            }
        }
        return end;
    }

    /** Draws one line with the top of its first cell at {@code (x, y)}. Characters without a glyph are passed over. */
    public void draw(Bitmap target, int x, int y, String line) {
        int pen = x;
        for (int codePoint : line.codePoints().toArray()) {
            Glyph glyph = glyphs.get(codePoint);
            if (glyph != null) {
                target.draw(glyph.pixels(), pen + glyph.left(), y + glyph.top(), Ink.SET);
                pen += glyph.advance();
            }
        }
    }
}
