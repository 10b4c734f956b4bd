package org.glcdstudio.core.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.junit.jupiter.api.Test;

class PixelFontTest {
    private static final Glyph NARROW = new Glyph(Bitmap.of("#", "#"), 0, 0, 2);
    private static final Glyph LOW = new Glyph(Bitmap.of("...", ".##"), -1, 0, 3);
    private static final PixelFont FONT = new PixelFont("two", 1, 1, new TreeMap<>(Map.of(0x69, NARROW, 0x5f, LOW)));

    private static Bitmap drawn(TextBlock block, Bitmap under, Ink ink) {
        block.draw(under, ink);
        return under;
    }

    @Test
    void aGlyphsInkIsMeasuredFromThePen() {
        assertEquals(new Rect(0, 1, 2, 1), LOW.inkBounds());
        assertEquals(Bitmap.of("...", "##."), LOW.within(new Rect(0, 0, 3, 2)));
        assertEquals(Rect.EMPTY, new Glyph(new Bitmap(2, 2), 5, 5, 3).inkBounds());
    }

    @Test
    void aFontIsFixedOnlyIfAllAdvancesAgree() {
        assertFalse(FONT.isFixed());
        assertEquals(3, FONT.maxAdvance());
        assertTrue(FONT.withGlyphs(FONT.glyphs().tailMap(0x69)).isFixed());
        assertEquals(Optional.of(NARROW), FONT.glyph('i'));
    }

    @Test
    void theWidthLeavesOutTheLastSpacingColumnButNoInk() {
        assertEquals(List.of(0, 1, 4), List.of(FONT.width(""), FONT.width("i"), FONT.width("i_")));
        assertEquals(3, FONT.withGlyphs(new TreeMap<>(Map.of(0x66, new Glyph(Bitmap.of("###"), 0, 0, 2)))).width("f"));
    }

    @Test
    void theFirstMissingCharacterIsFoundPastLineFeedsAndSurrogates() {
        PixelFont font = FONT.withGlyphs(new TreeMap<>(Map.of(0x1f600, NARROW)));
        assertEquals(-1, font.firstMissing("\ud83d\ude00\n"));
        assertEquals(3, font.firstMissing("\ud83d\ude00\n?"));
    }

    @Test
    void eachLineIsAlignedByItself() {
        assertEquals(Bitmap.of("#.#..", "#.#..", "#....", "#...."),
                drawn(new TextBlock(0, 0, "ii\ni", FONT, Alignment.LEFT), new Bitmap(5, 4), Ink.SET));
        assertEquals(Bitmap.of(".#.#.", ".#.#.", "..#..", "..#.."),
                drawn(new TextBlock(2, 0, "ii\ni", FONT, Alignment.CENTER), new Bitmap(5, 4), Ink.SET));
        TextBlock right = new TextBlock(4, 0, "ii\ni", FONT, Alignment.RIGHT);
        assertEquals(Bitmap.of("..#.#", "..#.#", "....#", "....#"), drawn(right, new Bitmap(5, 4), Ink.SET));
        assertEquals(new Rect(2, 0, 3, 4), right.bounds());
    }

    @Test
    void opaqueTextClearsOnlyItsCells() {
        TextBlock block = new TextBlock(0, 0, "ii", FONT, Alignment.LEFT);
        assertEquals(Bitmap.of("#.##", "#.##", "####"), drawn(block, new Bitmap(4, 3).inverted(), Ink.COPY));
        assertEquals(Bitmap.of(".#.#", ".#.#", "####"), drawn(block, new Bitmap(4, 3).inverted(), Ink.XOR));
    }
}
