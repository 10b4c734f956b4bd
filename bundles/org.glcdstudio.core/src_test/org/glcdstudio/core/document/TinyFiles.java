package org.glcdstudio.core.document;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/**
 * Fonts one row high in which every glyph is its own pattern, and a sprite of three frames. The font "digits" has only
 * those, and any other has a minus, a point, a degree sign and the letters a, b, c and W too.
 */
final class TinyFiles implements References {
    @Override
    public Place owner() {
        return Place.of("a.screen");
    }

    @Override
    public PixelFont font(String name) throws InputException {
        if (name.equals("missing")) {
            throw new InputException(Place.of(name), "Not there.");
        }
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        for (int digit = 0; digit < 10; digit++) {
            // A digit is four bits of its value plus one, so 0 is ...# and 5 is .##.
            glyphs.put('0' + digit,
                    glyph(Integer.toBinaryString(16 + digit + 1).substring(1).replace('0', '.').replace('1', '#')));
        }
        if (!name.equals("digits")) {
            Map.of('-', "##.", '.', "#.", '\u00b0', ".#", 'a', "#.", 'b', ".#", 'c', "##", 'W', "#####")
                    .forEach((character, row) -> glyphs.put((int) character, glyph(row)));
        }
        return new PixelFont(name, 1, 0, glyphs);
    }

    private static Glyph glyph(String row) {
        return new Glyph(Bitmap.of(row), 0, 0, row.length());
    }

    @Override
    public Sprite sprite(String name) {
        return new Sprite(Stream.of("#..", ".#.", "..#").map(row -> new Sprite.Frame(Bitmap.of(row), 10)).toList());
    }

    @Override
    public void warn(Problem warning) {
        throw new AssertionError(warning);
    }
}
