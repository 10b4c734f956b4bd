package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Dither;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.formats.font.CodePoints;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.FontHints;
import org.glcdstudio.formats.font.FoundFont;
import org.glcdstudio.formats.font.FoundFonts;
import org.glcdstudio.formats.font.Gzip;
import org.glcdstudio.formats.font.ImportedFont;
import org.glcdstudio.formats.font.OutlineFont;
import org.glcdstudio.formats.font.UnreadFont;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.catalog.FontFiles;
import org.glcdstudio.ui.job.Task;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.ValueCombo;

/** Makes a font of any font file, of a font in source code, or of a sheet of glyphs. */
final class FontImportWizard extends ImportWizard {
    private static final int SHEET_WIDTH = 260;
    /** The readers name the command line's options, and these are the fields that do the same here. */
    private static final List<Map.Entry<String, String>> FIELDS = List.of(
            Map.entry(" --list says what each array is.", ""), Map.entry("add --cell WxH", "set the Grid"),
            Map.entry(", or see what the file holds with --list", ""),
            Map.entry("--invert, --brightness or --dither otsu", "Invert"), Map.entry("--cell WxH", "Grid"),
            Map.entry("--input-format", "Table order"), Map.entry("--range", "Characters"),
            Map.entry("--font-size", "Size"));

    private OptionalInt size = OptionalInt.empty();
    private String range = "";
    private int cellWidth = 8;
    private int cellHeight = 8;
    private boolean gridForTables;
    private boolean invert;
    private Optional<FontFormat> screens = Optional.empty();
    private Optional<Packing> order = Optional.empty();
    /** The name of the font that the user has chosen among those of the file, or an empty string. */
    private String chosen = "";
    private BiConsumer<List<String>, String> showFonts = (names, shown) -> {};

    FontImportWizard(IContainer folder, Optional<Path> source) {
        super("Import Font", "BDF, PCF, PSF, FON, TTF, OTF, OTB, a font in source code, or an image of glyphs.", folder,
                source);
    }

    @Override
    protected String manualPage() {
        return "fonts";
    }

    @Override
    protected String ending() {
        return ".font";
    }

    @Override
    protected void sourceChanged() {
        chosen = "";
        showFonts.accept(List.of(), "");
    }

    @Override
    protected void options(Composite form) {
        Forms.label(form, "F&ont:");
        ValueCombo<String> list = new ValueCombo<>(form, name -> {
            chosen = name;
            changed();
        });
        Combo fonts = Forms.wide(list.control(), 1);
        fonts.setEnabled(false);
        showFonts = (names, shown) -> {
            if (!fonts.isDisposed()) {
                list.show(names, name -> name, shown);
                fonts.setEnabled(names.size() > 1);
            }
        };
        Forms.number(form, "&Size:", FontHints.USUAL_SIZE, 4, OutlineFont.LARGEST, value -> {
            size = OptionalInt.of(value);
            changed();
        }).setToolTipText("The size to take an outline font at, in pixels");
        Text characters = Forms.text(form, "&Characters:", range, typed -> {
            range = typed;
            changed();
        });
        characters.setMessage("All; for outlines and images, " + CodePoints.ASCII);
        characters.setToolTipText("Which to take, or which the cells of a sheet or a table hold");
        grid(form);
        List<Optional<FontFormat>> layouts = Stream.concat(Stream.of(Optional.<FontFormat>empty()),
                FontFiles.formats().stream().filter(FontFormat::needsNaming).map(Optional::of)).toList();
        Forms.choice(form, "Image &layout:", layouts, layout -> layout.map(FontFormat::title).orElse("A plain grid"),
                screens, layout -> {
                    screens = layout;
                    changed();
                });
        List<Optional<Packing>> orders = Stream.concat(Stream.of(Optional.<Packing>empty()),
                Stream.of(Packing.values()).map(Optional::of)).toList();
        Forms.choice(form, "Table o&rder:", orders, each -> each.map(Forms::title).orElse("As it is found"), order,
                each -> {
                    order = each;
                    changed();
                });
    }

    private void grid(Composite form) {
        Forms.label(form, "&Grid:");
        Composite grid = Forms.grid(form, 5, false);
        Spinner width = Forms.number(grid, "", cellWidth, 1, 256, value -> cellWidth = value);
        Spinner height = Forms.number(grid, "\u00d7", cellHeight, 1, 256, value -> cellHeight = value);
        Button forTables = Forms.check(grid, "For &tables too", false, value -> {
            gridForTables = value;
            changed();
        });
        forTables.setToolTipText("Cuts a plain table in source code by this grid, in place of the size that is found");
        Stream.of(width, height).forEach(side -> side.addListener(SWT.Modify, event -> {
            gridForTables = true;
            forTables.setSelection(true);
            changed();
        }));
        Forms.check(grid, "In&vert", false, value -> {
            invert = value;
            changed();
        });
    }

    @Override
    protected Task<ImportResult> work(String source) {
        OptionalInt em = size;
        String characters = range;
        Rect cell = new Rect(0, 0, cellWidth, cellHeight);
        Optional<Rect> tableCell = gridForTables ? Optional.of(cell) : Optional.empty();
        Optional<Packing> tableOrder = order;
        Conversion conversion = new Conversion(0, 0, Conversion.Fit.FIT, 0, 0, Dither.THRESHOLD, invert);
        Optional<FontFormat> layout = screens;
        String name = chosen;
        return cancellation -> {
            Path path = Dialogs.typedPath(source);
            try {
                byte[] bytes = Gzip.unpack(path, Input.bytes(path));
                FontHints hints = new FontHints(em, characters.isBlank() ? Optional.empty()
                        : Optional.of(CodePoints.parse(Place.of(path), characters)), tableCell, tableOrder);
                FoundFonts found = FontFiles.find(path, bytes, hints, layout);
                if (found.all().isEmpty() && (layout.isPresent() || Images.kind(bytes).isEmpty())) {
                    throw UnreadFont.error(path, bytes);
                }
                if (found.all().isEmpty()) {
                    found = FontFiles.sheet(path, Input.stem(path), Images.read(Place.of(path), bytes)
                            .cut(Place.of(path), cell.width(), cell.height()).convert(conversion), hints);
                }
                return result(found, name, bytes, cancellation);
            } catch (InputException e) {
                throw new InputException(e.problems().get(0).place(), withFieldNames(e.reason()));
            }
        };
    }

    private ImportResult result(FoundFonts found, String name, byte[] bytes, Cancellation cancellation)
            throws InputException {
        FoundFont font = found.named(name).or(found::usual).orElse(found.all().get(0));
        List<String> names = found.all().stream().map(FoundFont::name).toList();
        // The list comes before the glyphs, so that a font that cannot be read does not hide the others.
        UiThread.later(() -> {
            if (!cancellation.isCancelled()) {
                showFonts.accept(names, font.name());
            }
        });
        ImportedFont read = found.read(font);
        List<String> warnings = new ArrayList<>();
        if (names.size() > 1 && name.isEmpty()) {
            warnings.add("The file holds " + names.size() + " fonts. Choose one under Font.");
        }
        warnings.addAll(read.warnings());
        warnings.addAll(found.passedOverWarning());
        warnings.addAll(Bdf.recognises(bytes) ? Bdf.extras(found.file().toString(), bytes) : List.of());
        return new ImportResult(Optional.empty(), specimen(read.font()), read.summary() + " (" + font.kind() + ")",
                read.font(), warnings.stream().map(FontImportWizard::withFieldNames).toList());
    }

    private static String withFieldNames(String message) {
        String changed = message;
        for (Map.Entry<String, String> field : FIELDS) {
            changed = changed.replace(field.getKey(), field.getValue());
        }
        return changed;
    }

    /** As many of the glyphs as a few lines hold. */
    private static Bitmap specimen(PixelFont font) {
        int width = Math.min(Limits.DOCUMENT_SIDE, Math.max(SHEET_WIDTH, 16 * font.maxAdvance()));
        int perLine = Math.max(1, (width - 4) / Math.max(1, font.maxAdvance()));
        List<String> characters = font.glyphs().keySet().stream().limit(6L * perLine).map(Character::toString).toList();
        int lines = (characters.size() + perLine - 1) / perLine;
        Bitmap picture = new Bitmap(width, Math.min(Limits.DOCUMENT_SIDE, lines * font.height() + 4));
        for (int i = 0; i < characters.size(); i++) {
            font.draw(picture, 2 + i % perLine * font.maxAdvance(), 2 + i / perLine * font.height(), characters.get(i));
        }
        return picture;
    }
}
