package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.swt.widgets.Composite;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Dither;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.formats.font.CodePoints;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.OutlineFont;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.catalog.FontFiles;
import org.glcdstudio.ui.job.Task;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Forms;

/** Makes a font of a BDF, TrueType or OpenType file, a firmware's format, or a sheet of glyphs. */
final class FontImportWizard extends ImportWizard {
    private static final int SHEET_WIDTH = 260;
    private int size = 12;
    private String range = CodePoints.ASCII;
    private int cellWidth = 8;
    private int cellHeight = 8;
    private boolean invert;
    private Optional<FontFormat> screens = Optional.empty();

    FontImportWizard(IContainer folder, Optional<Path> source) {
        super("Import Font",
                "BDF, TTF, OTF, a font header, or an image of glyphs in a grid.",
                folder, source);
    }

    @Override
    protected String ending() {
        return ".font";
    }

    @Override
    protected void options(Composite form) {
        Forms.number(form, "TTF and OTF &size:", size, 4, OutlineFont.LARGEST, value -> {
            size = value;
            changed();
        });
        Forms.text(form, "&Characters:", range, typed -> {
            range = typed;
            changed();
        }).setToolTipText("Which to take from an outline font, or which the cells of a sheet hold");
        Forms.label(form, "Image &grid:");
        Composite grid = Forms.grid(form, 4, false);
        Forms.number(grid, "", cellWidth, 1, 256, value -> {
            cellWidth = value;
            changed();
        });
        Forms.number(grid, "\u00d7", cellHeight, 1, 256, value -> {
            cellHeight = value;
            changed();
        });
        Forms.check(grid, "In&vert", false, value -> {
            invert = value;
            changed();
        });
        List<Optional<FontFormat>> layouts = Stream.concat(Stream.of(Optional.<FontFormat>empty()),
                FontFiles.formats().stream().filter(FontFormat::needsNaming).map(Optional::of)).toList();
        Forms.choice(form, "Image &layout:", layouts, layout -> layout.map(FontFormat::title).orElse("A plain grid"),
                screens, layout -> {
                    screens = layout;
                    changed();
                });
    }

    @Override
    protected Task<ImportResult> work(String source) {
        int em = size;
        String characters = range;
        Rect cell = new Rect(0, 0, cellWidth, cellHeight);
        Conversion conversion = new Conversion(0, 0, Conversion.Fit.FIT, 0, 0, Dither.THRESHOLD, invert);
        Optional<FontFormat> layout = screens;
        return cancellation -> {
            Path path = Dialogs.typedPath(source);
            byte[] bytes = Input.bytes(path);
            SortedSet<Integer> codePoints = CodePoints.parse(Place.of(path), characters);
            Optional<PixelFont> read =
                    layout.isPresent() ? layout.get().read(path, bytes) : FontFiles.read(path, bytes, em, codePoints);
            if (read.isEmpty() && (layout.isPresent() || Images.kind(bytes).isEmpty())) {
                throw new InputException(path, "This file holds no font in a format that is known here.");
            }
            PixelFont font =
                    read.isPresent() ? read.get()
                            : FontFiles.fromCells(
                                    Input.stem(path), Images.read(Place.of(path), bytes)
                                            .cut(Place.of(path), cell.width(), cell.height()).convert(conversion),
                                    codePoints);
            return new ImportResult(Optional.empty(), specimen(font), Words.count(font.glyphs().size(), "glyph") + ", "
                    + font.height() + " rows high, " + (font.isFixed() ? "fixed" : "proportional"), font,
                    Bdf.recognises(Input.text(bytes)) ? Bdf.extras(path.toString(), bytes) : List.of());
        };
    }

    /** As many of the glyphs as a few lines hold. */
    private static Bitmap specimen(PixelFont font) {
        int width = Math.max(SHEET_WIDTH, 16 * font.maxAdvance());
        int perLine = Math.max(1, (width - 4) / Math.max(1, font.maxAdvance()));
        List<String> characters = font.glyphs().keySet().stream().limit(6L * perLine).map(Character::toString).toList();
        int lines = (characters.size() + perLine - 1) / perLine;
        Bitmap picture = new Bitmap(width, lines * font.height() + 4);
        for (int i = 0; i < characters.size(); i++) {
            font.draw(picture, 2 + i % perLine * font.maxAdvance(), 2 + i / perLine * font.height(), characters.get(i));
        }
        return picture;
    }
}
