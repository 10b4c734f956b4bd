package org.glcdstudio.formats.font;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.SourceCode;

/** Finds the fonts in source code, by offering each array to one reader after another. */
public final class SourceFonts {
    /** A shorter array is not worth a word when it is passed over. */
    private static final int SHORTEST_MENTIONED = 64;
    private static final Pattern FONT_WORD = Pattern.compile("(?i)font|text_array|tom_thumb");

    private SourceFonts() {
    }

    /** Every reader, those that are surest of a layout first. Of the given ones it takes the firmwares' own. */
    public static List<ArrayFontReader> readers(Stream<ArrayFontReader> others) {
        return Stream.of(Stream.<ArrayFontReader>of(new GfxFontFormat(), new U8g2FontFormat(), U8x8Font::find,
                FontCreatorFont::find, ThingPulseFont::find, MikroFont::find),
                others.filter(HeaderFontFormat.class::isInstance),
                Stream.<ArrayFontReader>of(PlainTable::find)).flatMap(readers -> readers).toList();
    }

    /** Also finds the fonts that only some builds have, as libraries put each font under a macro of its own. */
    public static FoundFonts find(Path file, byte[] bytes, FontHints hints, List<ArrayFontReader> readers)
            throws InputException {
        SortedMap<Integer, FoundFont> fonts = new TreeMap<>();
        Set<String> others = new LinkedHashSet<>();
        if (Input.isSourceText(bytes)) {
            SourceCode plain = SourceCode.read(file.toString(), Input.text(bytes));
            boolean mentionsFont = FONT_WORD.matcher(plain.source().text()).find()
                    && !plain.source().text().contains("_BITMAP_WIDTH");
            Set<Integer> seen = new HashSet<>();
            for (SourceCode code : Stream.concat(Stream.of(plain), plain.withOtherBranches().stream()).toList()) {
                int previousEnd = 0;
                long room = Limits.SOURCE_NUMBERS;
                for (Declaration declaration : code.arrays()) {
                    if (seen.add(declaration.start())) {
                        FontArray array = new FontArray(code, declaration, declaration.bytes().orElse(new byte[0]),
                                previousEnd, Input.stem(Gzip.innerName(file)), mentionsFont);
                        room -= array.bytes().length;
                        if (room < 0 || seen.size() > Limits.SOURCE_ARRAYS) {
                            throw new InputException(file, "The file has more than the limit of "
                                    + Words.count(Limits.SOURCE_ARRAYS, "array") + ", or of "
                                    + Words.count(Limits.SOURCE_NUMBERS, "number") + ".");
                        }
                        readers.stream().flatMap(reader -> reader.find(array, hints).stream()).findFirst()
                                .ifPresent(font -> fonts.put(declaration.start(), font));
                        if (array.bytes().length >= SHORTEST_MENTIONED) {
                            others.add(array.name());
                        }
                    }
                    previousEnd = declaration.end();
                }
            }
        }
        // With --cell any array passes for a table, even the bitmap of a font that is declared after it.
        Set<String> parts = fonts.values().stream().flatMap(font -> font.arrays().stream().skip(1))
                .collect(Collectors.toSet());
        fonts.values().removeIf(font -> font.arrays().size() == 1 && parts.contains(font.name()));
        fonts.values().forEach(font -> font.arrays().forEach(others::remove));
        return new FoundFonts(file, hints, List.copyOf(fonts.values()), List.copyOf(others));
    }

    /** The one font of a layout in a file, under the file's name. Several are refused. */
    static Optional<PixelFont> only(Path file, byte[] bytes, ArrayFontReader reader) throws InputException {
        FoundFonts found = find(file, bytes, FontHints.NONE, List.of(reader));
        return found.all().isEmpty() ? Optional.empty() : Optional.of(found.read("").font());
    }
}
