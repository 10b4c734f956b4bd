package org.glcdstudio.core.font;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;

/** Text of one or more lines, placed on a picture. {@code y} is the top of the first line. */
public record TextBlock(int x, int y, String text, PixelFont font, Alignment alignment) {
    /** Each line as a left-aligned block of its own. */
    public List<TextBlock> lines() {
        List<TextBlock> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            lines.add(new TextBlock(alignment.start(x, font.width(line)), y + lines.size() * font.height(), line, font,
                    Alignment.LEFT));
        }
        return lines;
    }

    /** The cells of all lines, which is what opaque text covers. */
    public Rect bounds() {
        return lines().stream().map(TextBlock::cells).reduce(Rect.EMPTY, Rect::union);
    }

    /** The smallest box around the pixels that the glyphs turn on. */
    public Rect inkBounds() {
        Rect ink = Rect.EMPTY;
        for (TextBlock line : lines()) {
            int pen = line.x;
            for (Glyph glyph : line.text.codePoints().boxed().flatMap(code -> font.glyph(code).stream()).toList()) {
                ink = ink.union(glyph.inkBounds().moved(pen, line.y));
                pen += glyph.advance();
            }
        }
        return ink;
    }

    private Rect cells() {
        return new Rect(x, y, font.width(text), font.height());
    }

    public void draw(Bitmap target, Ink ink) {
        Bitmap glyphs = new Bitmap(target.width(), target.height());
        for (TextBlock line : lines()) {
            if (ink == Ink.COPY) {
                target.fill(line.cells(), Ink.CLEAR);
            }
            font.draw(glyphs, line.x, line.y, line.text);
        }
        target.draw(glyphs, 0, 0, ink == Ink.COPY ? Ink.SET : ink);
    }
}
