package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.TextFontFormat;
import org.glcdstudio.panels.catalog.FontFiles;
import org.glcdstudio.project.StoredFile;
import org.glcdstudio.ui.widgets.ExportDialog;

/** The formats that the export dialog offers for a picture and for a font. */
final class ExportChoices {
    private ExportChoices() {
    }

    static List<ExportDialog.ExportChoice> choices(String name, Sprite sprite, List<String> warnings) {
        List<ExportDialog.ExportChoice> choices = new ArrayList<>();
        for (PictureFormat format : PictureFormat.values()) {
            boolean sheet = sprite.frames().size() > 1 && format.compareTo(PictureFormat.GIF) < 0;
            boolean both = format.extensions().contains("bin");
            for (String extension : both ? List.of("h", "bin") : format.extensions().subList(0, 1)) {
                choices.add(new ExportDialog.ExportChoice(
                        (both ? extension.equals("h") ? "C array: " : "Raw bytes: " : "") + format.title(), extension,
                        file -> new ExportDialog.ExportedFile(
                                format.write(file, List.of(new PictureFormat.Named(name, sprite))),
                                Stream.concat(warnings.stream(), sheet
                                        ? Stream.of("The frames go side by side, as a sprite sheet.") : Stream.empty())
                                        .toList())));
            }
        }
        return choices;
    }

    /** @param bdf the file that the font came from, if that is a BDF file, which may hold more than the font */
    static List<ExportDialog.ExportChoice> choices(PixelFont font, Optional<StoredFile> bdf) {
        return FontFiles.formats().stream().flatMap(format -> format.extensions().stream()
                .map(extension -> new ExportDialog.ExportChoice(format.title(), extension,
                        file -> export(format, file, font, bdf))))
                .toList();
    }

    private static ExportDialog.ExportedFile export(FontFormat format, Path file, PixelFont font,
            Optional<StoredFile> bdf) throws InputException {
        boolean updates = bdf.isPresent() && format == TextFontFormat.BDF;
        FontFormat.Export export =
                updates ? Bdf.update(bdf.get().path().toString(), bdf.get().bytes(), font) : format.write(file, font);
        List<String> remarks = new ArrayList<>(export.losses());
        if (bdf.isPresent() && !updates) {
            remarks.addAll(Bdf.extras(bdf.get().path().toString(), bdf.get().bytes()));
        }
        return new ExportDialog.ExportedFile(export.bytes(), remarks);
    }
}
