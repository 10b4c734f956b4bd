package org.glcdstudio.panels.catalog;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.GfxFontFormat;
import org.glcdstudio.formats.font.OutlineFont;
import org.glcdstudio.formats.font.TextFontFormat;
import org.glcdstudio.formats.font.U8g2FontFormat;
import org.glcdstudio.formats.image.Images;

/** Reads a font from any file, and knows every format that one can be written in, the firmwares' own included. */
public final class FontFiles {
    private FontFiles() {
    }

    public static List<FontFormat> formats() {
        Map<String, FontFormat> all = new LinkedHashMap<>();
        Stream.concat(Stream.<FontFormat>of(TextFontFormat.BDF, TextFontFormat.FONT, new GfxFontFormat(),
                new U8g2FontFormat()), Panels.fontFormats())
                .forEach(format -> all.putIfAbsent(format.word(), format));
        return List.copyOf(all.values());
    }

    public static Optional<FontFormat> named(String word) {
        return formats().stream().filter(format -> format.word().equalsIgnoreCase(word)).findFirst();
    }

    /**
     * The font in a file, or nothing if it does not look like one.
     *
     * @param size       pixels to the em, for an outline font
     * @param codePoints the characters to take from an outline font
     */
    public static Optional<PixelFont> read(Path file, byte[] bytes, int size, Collection<Integer> codePoints)
            throws InputException {
        if (OutlineFont.recognises(bytes) || Set.of("ttf", "otf").contains(Input.extension(file))) {
            return Optional.of(OutlineFont.read(file, size, codePoints));
        }
        for (FontFormat format : Images.kind(bytes).isEmpty() ? formats() : List.<FontFormat>of()) {
            Optional<PixelFont> font = format.needsNaming() ? Optional.empty() : format.read(file, bytes);
            if (font.isPresent()) {
                return font;
            }
        }
        return Optional.empty();
    }

    /** A fixed font from the cells of a sheet, which hold the given characters in order, spacing included. */
    public static PixelFont fromCells(String name, Sprite cells, Collection<Integer> codePoints) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        codePoints.stream().limit(cells.frames().size())
                .forEach(code -> glyphs.put(code, new Glyph(cells.picture(glyphs.size()), 0, 0, cells.width())));
        int descent = (cells.height() + 4) / 8;
        return new PixelFont(name, cells.height() - descent, descent, glyphs);
    }
}
