package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.font.CodePoints;
import org.glcdstudio.formats.font.OutlineFont;
import org.glcdstudio.panels.catalog.FontFiles;
import picocli.CommandLine.Option;

/** The options that say how a font is read. */
final class FontOptions {
    @Option(names = "--font-size", paramLabel = "PIXELS",
            description = "The size to take a TTF or OTF font at; 12 by default.")
    private int size = 12;

    @Option(names = "--range", paramLabel = "CHARACTERS",
            description = "The characters to take, such as 32-126,U+00B0. For outline fonts and sheets, "
                    + "32-126 by default.")
    private String range = "";

    /** The font in a file that is one. */
    Optional<PixelFont> read(Path input, byte[] bytes) throws InputException {
        if (size < 1 || size > OutlineFont.LARGEST) {
            throw new Usage("--font-size runs from 1 to " + OutlineFont.LARGEST + ".");
        }
        SortedSet<Integer> wanted = codePoints();
        return FontFiles.read(input, bytes, size, wanted).map(font -> {
            SortedMap<Integer, Glyph> kept = new TreeMap<>(font.glyphs());
            kept.keySet().removeIf(code -> !range.isEmpty() && !wanted.contains(code));
            return font.withGlyphs(kept);
        });
    }

    SortedSet<Integer> codePoints() {
        try {
            return CodePoints.parse(Place.of(""), range.isEmpty() ? CodePoints.ASCII : range);
        } catch (InputException e) {
            throw new Usage("--range: " + e.reason());
        }
    }
}
