package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** Collects the glyphs of a font that is being read, and holds them to the limits before their pixels are made. */
final class FontBuilder {
    private static final int SIDE = Limits.DOCUMENT_SIDE;

    private final Supplier<Place> place;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Integer> repeated = new HashSet<>();
    private final Set<Integer> backwards = new TreeSet<>();
    private long pixels;

    /** @param place it is asked for only to report an error, as finding a line takes time */
    FontBuilder(Supplier<Place> place) {
        this.place = place;
    }

    /** A blank picture for a glyph. Ask for one for each character, even where characters share a glyph. */
    Bitmap picture(int width, int height) throws InputException {
        if (width < 0 || height < 0 || width > SIDE || height > SIDE) {
            throw error("A glyph claims to be " + width + "x" + height + ". The limit is "
                    + Words.count(SIDE, "pixel") + " a side.");
        }
        pixels += Bitmap.storedPixels(Math.max(1, width), Math.max(1, height));
        if (pixels > Limits.DOCUMENT_PIXELS) {
            throw error("The font holds more than the limit of " + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
        return new Bitmap(width, height);
    }

    /** Adds a glyph, unless the character has one already. */
    void add(int codePoint, Glyph given) throws InputException {
        if (!Character.isValidCodePoint(codePoint) || given.advance() < -SIDE || given.advance() > SIDE
                || Math.abs(given.left()) > SIDE || Math.abs(given.top()) > SIDE) {
            throw error("The glyph for " + Words.codePoint(codePoint) + " is damaged.");
        }
        if (given.advance() < 0) {
            backwards.add(codePoint);
        }
        Glyph glyph = new Glyph(given.pixels(), given.left(), given.top(), Math.max(0, given.advance()));
        if (!glyphs.computeIfAbsent(codePoint, any -> glyph).equals(glyph)) {
            repeated.add(codePoint);
        }
        if (glyphs.size() > Limits.GLYPHS) {
            throw error("A font has at most " + Words.count(Limits.GLYPHS, "glyph") + ".");
        }
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Says that some glyphs are left out, if any are. */
    void leftOut(int count, String reason) {
        if (count > 0) {
            warn(Words.count(count, "glyph") + (count == 1 ? " is" : " are") + " not kept: " + reason + ".");
        }
    }

    void copyright(String notice) {
        if (!notice.isBlank()) {
            warn("The copyright notice is not kept: " + Words.quote(notice.strip()) + ".");
        }
    }

    InputException error(String message) {
        return new InputException(place.get(), message);
    }

    /** The rows from the top of the line to the lowest ink. */
    int inkHeight() {
        return glyphs.values().stream().map(Glyph::inkBounds).mapToInt(ink -> ink.y() + ink.height()).max().orElse(0);
    }

    /** For a format that states no baseline. H stands on it, or else about an eighth of the line lies below it. */
    ImportedFont build(String name, int height) throws InputException {
        int ascent = Optional.ofNullable(glyphs.get((int) 'H')).map(Glyph::inkBounds).filter(ink -> !ink.isEmpty())
                .map(ink -> Math.min(height, ink.bottom() + 1)).orElse(height - (height + 4) / 8);
        return build(name, ascent, height - ascent);
    }

    ImportedFont build(String name, int ascent, int descent) throws InputException {
        if (ascent < 0 || descent < 0 || ascent + descent == 0 || Math.max(ascent, descent) > SIDE) {
            throw error("A font cannot have a line of " + Words.count((long) ascent + descent, "row") + ".");
        }
        if (glyphs.isEmpty()) {
            throw error("The font has no glyph for any character.");
        }
        warnings.addAll(FontFormat.loss("Of several glyphs for one character, only the first is kept", repeated));
        warnings.addAll(FontFormat.loss("A glyph cannot move the pen backwards, so these have an advance of 0",
                backwards));
        return new ImportedFont(new PixelFont(name.replaceAll("\\p{Cntrl}", " ").strip(), ascent, descent, glyphs),
                List.copyOf(warnings));
    }
}
