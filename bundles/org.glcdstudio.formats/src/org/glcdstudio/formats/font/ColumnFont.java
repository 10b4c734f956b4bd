package org.glcdstudio.formats.font;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** Fonts as firmware keeps them: cells of one size, one after another, each in page order. */
public final class ColumnFont {
    private ColumnFont() {
    }

    /** Reads cells from an offset until the last character or the end of the bytes. */
    public static PixelFont read(String name, byte[] bytes, int offset, Rect cell, int spacing, int first, int last) {
        int length = Packing.PAGES.length(cell.width(), cell.height());
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        for (int at = offset; at + length <= bytes.length && first + glyphs.size() <= last; at += length) {
            glyphs.put(first + glyphs.size(), new Glyph(
                    Packing.PAGES.unpack(Arrays.copyOfRange(bytes, at, at + length), cell.width(), cell.height()), 0, 0,
                    cell.width() + spacing));
        }
        // Firmware states no baseline, so about an eighth of the cell is taken to lie below it.
        int descent = (cell.height() + 4) / 8;
        return new PixelFont(name, cell.height() - descent, descent, glyphs);
    }

    /** The offset of a run of bytes, or -1. */
    public static int find(byte[] bytes, int... run) {
        return new String(bytes, StandardCharsets.ISO_8859_1).indexOf(new String(run, 0, run.length));
    }
}
