package org.glcdstudio.formats.font;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Glyph;

/**
 * A glyph as a BDF file holds it.
 *
 * @param encoding its number in the file's character set, or -1 if it has none
 * @param box      its BBX, in which y is the bottom row and counts upwards from the baseline
 * @param lines    its lines from STARTCHAR to ENDCHAR, without comments and rows of pixels
 * @param rows     the line numbers of its rows of pixels
 */
record BdfGlyph(int encoding, Rect box, int advance, Bitmap pixels, List<BdfLine> lines, int[] rows) {
    /** The BBX of a glyph in a font of the given ascent. */
    static Rect boxOf(Glyph glyph, int ascent) {
        Bitmap picture = glyph.pixels();
        return new Rect(glyph.left(), ascent - glyph.top() - picture.height(), picture.width(), picture.height());
    }

    Glyph toGlyph(int ascent) {
        return new Glyph(pixels, box.x(), ascent - box.height() - box.y(), advance);
    }

    String name() {
        return lines.get(0).value();
    }

    Optional<BdfLine> line(String keyword) {
        return BdfLine.find(lines, keyword);
    }

    int bitmapLine() {
        return lines.get(lines.size() - 2).number();
    }

    int lastLine() {
        return lines.get(lines.size() - 1).number();
    }
}
