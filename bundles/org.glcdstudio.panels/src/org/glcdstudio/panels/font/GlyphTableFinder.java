package org.glcdstudio.panels.font;

import java.util.Optional;
import java.util.stream.IntStream;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.font.ColumnFont;

/** Finds a font that a firmware keeps as bare columns from the space on, by the look of its plainest glyphs. */
public record GlyphTableFinder(int width, int spacing) implements FirmwareFont.FontFinder {
    private static final int COUNT = '~' - ' ' + 1;

    /** The stand-in for such a font, with the same cell and advance. */
    public FirmwareFont font(int number, String title) {
        return new FirmwareFont(number, title, new Rect(0, 0, width, 8), () -> StandIns.MEDIUM, this);
    }

    @Override
    public Optional<PixelFont> find(byte[] bytes) {
        return IntStream.rangeClosed(0, bytes.length - COUNT * width).filter(at -> fits(bytes, at))
                .mapToObj(at -> ColumnFont.read("firmware", bytes, at, new Rect(0, 0, width, 8), spacing, ' ', '~'))
                .findFirst();
    }

    private boolean fits(byte[] bytes, int at) {
        return rows(bytes, at, ' ') == 0 && rows(bytes, at, '-') == 1 && rows(bytes, at, '=') == 2
                && rows(bytes, at, '_') == 1
                && IntStream.rangeClosed('!', 'Z').allMatch(character -> rows(bytes, at, character) > 0);
    }

    /** How many rows of a glyph have ink. */
    private int rows(byte[] bytes, int at, int character) {
        int used = 0;
        for (int x = 0; x < width; x++) {
            used |= bytes[at + (character - ' ') * width + x] & 0xff;
        }
        return Integer.bitCount(used);
    }
}
