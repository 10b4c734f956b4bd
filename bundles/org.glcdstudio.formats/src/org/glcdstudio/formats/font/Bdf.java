package org.glcdstudio.formats.font;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;

/**
 * The Glyph Bitmap Distribution Format, version 2.1. A file holds more than a {@link PixelFont} does, so a font that
 * came from one goes back through {@link #update}, and {@link #extras} names what any other copy lacks.
 */
public final class Bdf {
    private Bdf() {
    }

    public static boolean recognises(byte[] bytes) {
        return recognises(Input.text(Arrays.copyOf(bytes, Math.min(bytes.length, TextFontFormat.SIGNATURE_WINDOW))));
    }

    public static boolean recognises(String text) {
        return text.stripLeading().regionMatches(true, 0, "STARTFONT", 0, 9);
    }

    /**
     * The font, by Unicode code point if the file's character set is known, and else by the file's own numbers. Of
     * several glyphs for one character the last counts. {@link #extras} names the glyphs that are left out.
     */
    public static PixelFont read(String file, String text) throws InputException {
        return BdfParser.parse(file, text).font();
    }

    /** Like {@link #read(String, String)}, and warns of the file's {@link #flaws}. */
    public static PixelFont read(String file, String text, Consumer<String> warnings) throws InputException {
        BdfFile parsed = BdfParser.parse(file, text);
        BdfExtras.flaws(parsed).forEach(warnings);
        return parsed.font();
    }

    /** A new file in Unicode. */
    public static String write(PixelFont font) {
        return BdfWriter.write(font);
    }

    /**
     * A file changed to hold a font. Only the lines that would be untrue are rewritten, so an unchanged font gives the
     * same bytes. The losses name what this file cannot hold.
     *
     * @throws InputException if the original cannot be read, or the result would be too large to read
     */
    public static FontFormat.Export update(String file, byte[] original, PixelFont font) throws InputException {
        FontFormat.Export export = new BdfUpdate(BdfParser.parse(file, Input.text(original)), original, font).apply();
        try {
            BdfParser.parse(file, Input.text(export.bytes()));
        } catch (InputException e) {
            throw new InputException(Place.of(file), "As BDF, this font could not be opened again. " + e.reason());
        }
        return export;
    }

    /** A sentence for each kind of thing that a file holds and its {@link PixelFont} does not. */
    public static List<String> extras(String file, byte[] bytes) throws InputException {
        return BdfExtras.of(BdfParser.parse(file, Input.text(bytes)));
    }

    /** Those of the {@link #extras} that are faults of the file: ink outside its glyph's box, and a missing end. */
    public static List<String> flaws(String file, byte[] bytes) throws InputException {
        return BdfExtras.flaws(BdfParser.parse(file, Input.text(bytes)));
    }
}
