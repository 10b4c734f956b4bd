package org.glcdstudio.core.font;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.core.Words;

/** Names the characters of a text that a font cannot draw. */
public final class MissingGlyphs {
    private static final int MOST_NAMED = 8;

    private MissingGlyphs() {
    }

    /** "'°' (U+00B0), U+0009", or an empty string if the font has them all. Line feeds need no glyph. */
    public static String in(PixelFont font, String text) {
        int[] missing =
                text.codePoints().filter(code -> code != '\n' && font.glyph(code).isEmpty()).distinct().toArray();
        return IntStream.of(missing).limit(MOST_NAMED).mapToObj(MissingGlyphs::name).collect(Collectors.joining(", "))
                + (missing.length > MOST_NAMED ? " and " + (missing.length - MOST_NAMED) + " more" : "");
    }

    private static String name(int codePoint) {
        return Character.isISOControl(codePoint) || Character.isSpaceChar(codePoint) ? Words.codePoint(codePoint)
                : "'" + Character.toString(codePoint) + "' (" + Words.codePoint(codePoint) + ")";
    }
}
