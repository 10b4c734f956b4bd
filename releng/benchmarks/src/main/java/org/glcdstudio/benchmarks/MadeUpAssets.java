package org.glcdstudio.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** Seeded fonts and a sprite that reach the corners of the formats for U8g2 and Adafruit GFX. */
final class MadeUpAssets {
    private final Random random = new Random(1306);

    List<PixelFont> fonts() {
        return List.of(font("random", IntStream.concat(IntStream.range(32, 127), IntStream.range(160, 256)), 24),
                font("wide_range", IntStream.concat(IntStream.of('A', 0xff, 0x100, 0xfffd),
                        random.ints(700, 0x100, Character.MIN_SURROGATE)), 10),
                extremes());
    }

    /** Its width is not a whole number of bytes, and its last delay needs more than 16 bits. */
    Sprite sprite() {
        return new Sprite(
                IntStream.of(1, 255, 256, 40, 70_000).mapToObj(millis -> new Sprite.Frame(noise(37, 21), millis))
                        .toList());
    }

    private PixelFont font(String name, IntStream codePoints, int side) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        for (int codePoint : codePoints.toArray()) {
            glyphs.put(codePoint, new Glyph(noise(random.nextInt(side + 1), random.nextInt(side + 1)),
                    random.nextInt(-4, 5), random.nextInt(-4, 5), random.nextInt(side + 1)));
        }
        return new PixelFont(name, side * 3 / 4, side / 4, glyphs);
    }

    /** Every field at both of its ends. */
    private PixelFont extremes() {
        int ascent = 127;
        Bitmap corners = new Bitmap(127, 127);
        corners.set(0, 0, true);
        corners.set(126, 126, true);
        Bitmap dot = Bitmap.of("#");
        List<Glyph> all = List.of(new Glyph(new Bitmap(127, 127).inverted(), 0, 0, 127), new Glyph(corners, -128, 0, 0),
                new Glyph(dot, 127, 0, 1), new Glyph(dot, -128, ascent + 127, 127), new Glyph(corners, 0, ascent, 5),
                new Glyph(new Bitmap(0, 0), 0, 0, 127));
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        for (int i = 0; i < all.size(); i++) {
            glyphs.put('!' + i, all.get(i));
            glyphs.put(0x2000 + i, all.get(i));
        }
        return new PixelFont("extremes", ascent, 1, glyphs);
    }

    /** Anything from blank to solid. */
    private Bitmap noise(int width, int height) {
        Bitmap pixels = new Bitmap(width, height);
        double density = random.nextInt(11) / 10.0;
        for (int at = 0; at < width * height; at++) {
            pixels.set(at % width, at / width, random.nextDouble() < density);
        }
        return pixels;
    }
}
