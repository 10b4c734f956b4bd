package org.glcdstudio.codegen.live;

import java.util.function.IntPredicate;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** Works out how far a line of text can reach, whatever its value. */
final class TextBounds {
    /** With this, every column that the C works out fits in 16 bits. */
    static final int WIDEST_LINE = 16_000;

    private final PixelFont font;
    private long advances;
    /** How far a glyph's ink can lie outside its cell, sideways. */
    private int overhang;
    private Rect rows = Rect.EMPTY;

    TextBounds(PixelFont font) {
        this.font = font;
    }

    /** Allows for some characters, each of which can be any that pass a test. */
    TextBounds any(int count, IntPredicate possible) {
        advances += (long) count * font.glyphs().entrySet().stream().filter(glyph -> possible.test(glyph.getKey()))
                .mapToInt(glyph -> allowFor(glyph.getValue())).max().orElse(0);
        return this;
    }

    TextBounds fixed(String text) {
        advances +=
                text.codePoints().boxed().flatMap(code -> font.glyph(code).stream()).mapToLong(this::allowFor).sum();
        return this;
    }

    private int allowFor(Glyph glyph) {
        Rect ink = glyph.inkBounds();
        overhang = Math.max(overhang, Math.max(-ink.x(), ink.right() + 1 - glyph.advance()));
        rows = rows.union(ink);
        return glyph.advance();
    }

    boolean canOverlap() {
        return overhang > 0;
    }

    long width() {
        return advances + overhang;
    }

    /** A box around all that the line can cover. A line's width leaves out its last spacing, hence the margins. */
    Rect at(int x, int y, Alignment alignment, Ink ink) {
        Rect covered = ink == Ink.COPY ? rows.union(new Rect(0, 0, 1, font.height())) : rows;
        int width = (int) width();
        return new Rect(alignment.start(x, width) - overhang, y + covered.y(), width + 2 * overhang + 2,
                covered.height());
    }
}
