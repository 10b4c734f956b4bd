package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.font.FontScaling;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.FontHints;
import org.glcdstudio.formats.font.FoundFont;
import org.glcdstudio.formats.font.FoundFonts;
import org.glcdstudio.formats.font.ImportedFont;
import org.glcdstudio.formats.font.TextFontFormat;
import org.glcdstudio.formats.font.UnreadFont;
import org.glcdstudio.panels.catalog.FontFiles;

/** The part of {@code glcd convert} that is about fonts. */
final class FontConversion {
    /** A damaged font can take long to refuse, so no more than this many of one file are tried. */
    private static final int MOST_FAILURES = 32;

    private final FontOptions fonts;
    private final PictureOptions pictures;
    private final PictureConversion sheets;
    private final Optional<FontFormat> source;
    private final Optional<Packing> order;
    private final Consumer<Problem> warnings;

    /**
     * @param source the format that the user says the inputs have
     * @param order  the order that the user says a plain table has
     */
    FontConversion(FontOptions fonts, PictureOptions pictures, PictureConversion sheets, Optional<FontFormat> source,
            Optional<Packing> order, Consumer<Problem> warnings) {
        this.fonts = fonts;
        this.pictures = pictures;
        this.sheets = sheets;
        this.source = source;
        this.order = order;
        this.warnings = warnings;
    }

    /** The fonts that a file shows of itself. --cell plays no part, as it may be meant for a sheet of frames. */
    FoundFonts evident(Path input, byte[] bytes) throws InputException {
        return FontFiles.find(input, bytes, fonts.hints(Optional.empty(), order), source);
    }

    /** Whether a file is meant as a font, where the output does not tell. */
    boolean holdsFont(Path input, byte[] bytes, String array) throws InputException {
        boolean isSource = PictureImport.isSource(input, bytes);
        if (PictureFormat.isBare(input) && pictures.size().isPresent()
                || isSource && array.isEmpty() && sheets.holdsPicture(input, bytes)) {
            return false;
        }
        FoundFonts found = evident(input, bytes);
        return (array.isEmpty() || !isSource ? found.all().stream() : found.named(array).stream())
                .anyMatch(font -> pictures.size().isEmpty() || font.arrays().isEmpty());
    }

    /** The fonts of a file. With --cell, an image or an array that is one picture is a sheet of glyphs. */
    FoundFonts find(Path input, byte[] bytes) throws InputException {
        boolean isSheet = pictures.cuts() && (pictures.size().isPresent() || sheets.holdsSheet(input, bytes));
        FontHints hints = fonts.hints(pictures.cell(), order);
        FoundFonts found = isSheet && PictureImport.isSource(input, bytes)
                ? new FoundFonts(input, hints, List.of(), List.of()) : FontFiles.find(input, bytes, hints, source);
        if (!found.all().isEmpty()) {
            return found;
        }
        if (!pictures.cuts()) {
            throw source.map(named -> new InputException(input, "This is not a font in the format " + named.word()
                    + ". For a sheet of glyphs, add --cell WxH.")).orElseGet(() -> UnreadFont.error(input, bytes));
        }
        return FontFiles.sheet(input, sheets.arrayName().orElse(Input.stem(input)), sheets.read(input, bytes, input),
                hints);
    }

    /** A font in another format. A BDF file that stays one keeps all that it holds. */
    byte[] export(Path input, byte[] bytes, ImportedFont read, int scale, FontFormat target, Path file)
            throws InputException {
        warn(input, read.warnings());
        PixelFont font = FontScaling.scale(Place.of(input), read.font(), scale);
        boolean fromBdf = Bdf.recognises(bytes);
        boolean staysBdf = fromBdf && target == TextFontFormat.BDF;
        FontFormat.Export export = staysBdf ? Bdf.update(input.toString(), bytes, font) : target.write(file, font);
        if (fromBdf) {
            warn(input, staysBdf ? Bdf.flaws(input.toString(), bytes) : Bdf.extras(input.toString(), bytes));
        }
        warn(input, export.losses());
        return export.bytes();
    }

    void warn(Path input, List<String> sentences) {
        sentences.forEach(sentence -> warnings.accept(Problem.warning(Place.of(input), sentence)));
    }

    /** Writes each font of a file. One that cannot be read is named, and blocks the others only if many are so. */
    void exportAll(FoundFonts found, byte[] bytes, int scale, FontFormat target, Function<Path, Path> destination,
            Output output) throws InputException {
        long written = 0;
        int failed = 0;
        for (FoundFont font : found.all()) {
            ImportedFont read;
            try {
                read = found.read(font);
            } catch (InputException e) {
                if (++failed == Math.min(MOST_FAILURES, found.all().size())) {
                    throw e;
                }
                warn(found.file(), List.of("Passed over " + font.name() + ": " + e.reason()));
                continue;
            }
            Path file = destination.apply(Path.of(font.name().replaceAll("[^\\w~-]", "_")));
            byte[] exported = export(found.file(), bytes, read, scale, target, file);
            written += exported.length;
            if (written > Limits.FILE_BYTES) {
                throw new InputException(found.file(), "Together these fonts pass the limit of "
                        + (Limits.FILE_BYTES >> 20) + " MB. Take them one by one with --array NAME.");
            }
            output.add(file, exported);
        }
        warn(found.file(), found.passedOverWarning());
    }

    /**
     * A line for each font: its name, its kind, and its size or why it cannot be read. Fonts can share their bytes, so
     * sizes are given only until as many pixels have been read as one font may have.
     */
    static List<String> lines(FoundFonts found) {
        int width = found.all().stream().mapToInt(font -> font.name().length()).reduce(1, Math::max);
        List<String> lines = new ArrayList<>();
        long pixels = 0;
        for (FoundFont font : found.all()) {
            String summary = font.isOutline() ? ": any size" : "";
            try {
                if (!font.isOutline() && pixels < Limits.DOCUMENT_PIXELS) {
                    ImportedFont read = font.glyphs().read();
                    pixels += read.font().glyphs().values().stream().map(Glyph::pixels)
                            .mapToLong(picture -> Bitmap.storedPixels(picture.width() + 1, picture.height() + 1)).sum();
                    summary = ": " + read.summary();
                }
            } catch (InputException e) {
                pixels += Limits.DOCUMENT_PIXELS / MOST_FAILURES;
                summary = ": " + e.reason();
            }
            lines.add(String.format(Locale.ROOT, "%-" + width + "s  %s%s", font.name(), font.kind(), summary));
        }
        return lines;
    }
}
