package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BitmapTest {
    private static String hex(byte[] bytes) {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }

    private static Bitmap noise(Random random) {
        Bitmap bitmap = new Bitmap(1 + random.nextInt(150), 1 + random.nextInt(20));
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) {
                bitmap.set(x, y, random.nextBoolean());
            }
        }
        return bitmap;
    }

    @Test
    void aHeightThatIsNoMultipleOfEightPadsTheLastPage() {
        Bitmap sprite = new Bitmap(2, 13);
        sprite.fill(new Rect(0, 0, 1, 13), Ink.SET);
        sprite.set(1, 12, true);
        assertEquals("FF 00 1F 10", hex(Packing.PAGES.pack(sprite)));
        assertEquals("FF 00 F8 08", hex(Packing.PAGES_MSB.pack(sprite)));
    }

    @Test
    void aWidthThatIsNoMultipleOfEightPadsEachRow() {
        Bitmap picture = Bitmap.of("#........#", ".#......#.");
        assertEquals("80 40 40 80", hex(Packing.ROWS.pack(picture)));
        assertEquals("01 02 02 01", hex(Packing.ROWS_LSB.pack(picture)));
    }

    @Property(seed = "1", tries = 100)
    void unpackingUndoesPacking(@ForAll long seed, @ForAll Packing packing) {
        Bitmap picture = noise(new Random(seed));
        assertEquals(picture, packing.unpack(packing.pack(picture), picture.width(), picture.height()));
    }

    @Property(seed = "2", tries = 200)
    void drawingByWordsAgreesWithDrawingByPixels(@ForAll long seed, @ForAll Ink ink) {
        Random random = new Random(seed);
        Bitmap under = noise(random);
        Bitmap over = noise(random);
        int left = random.nextInt(200) - 100;
        int top = random.nextInt(20) - 10;
        Bitmap expected = under.copy();
        for (int y = 0; y < over.height(); y++) {
            for (int x = 0; x < over.width(); x++) {
                if (ink == Ink.COPY) {
                    expected.set(left + x, top + y, over.get(x, y));
                } else if (over.get(x, y)) {
                    expected.plot(left + x, top + y, ink);
                }
            }
        }
        under.draw(over, left, top, ink);
        assertEquals(expected, under);
    }

    @Test
    void inkBoundsHugThePixelsAcrossWords() {
        Bitmap picture = new Bitmap(160, 8);
        assertTrue(picture.inkBounds().isEmpty());
        picture.set(63, 5, true);
        picture.set(128, 2, true);
        assertEquals(Rect.spanning(63, 2, 128, 5), picture.inkBounds());
    }

    @Test
    void turnsGoClockwise() {
        Bitmap picture = Bitmap.of("##.", "...");
        assertEquals(Bitmap.of(".#", ".#", ".."), Transform.ROTATE_90.apply(picture));
        assertEquals(Bitmap.of("...", ".##"), Transform.ROTATE_180.apply(picture));
        assertEquals(Bitmap.of("..", "#.", "#."), Transform.ROTATE_270.apply(picture));
        assertEquals(Bitmap.of("...", "#.#"), Transform.shift(picture, -1, 1));
    }
}
