package org.glcdstudio.ui.pixel.exchange;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.panels.catalog.FontFiles;
import org.glcdstudio.ui.widgets.ExportDialog;

/** The formats that the export dialog offers for a picture and for a font. */
final class ExportChoices {
    private ExportChoices() {
    }

    static List<ExportDialog.Choice> choices(String name, Sprite sprite) {
        List<ExportDialog.Choice> choices = new ArrayList<>();
        for (PictureFormat format : PictureFormat.values()) {
            boolean both = format.extensions().contains("bin");
            for (String extension : both ? List.of("h", "bin") : format.extensions().subList(0, 1)) {
                choices.add(new ExportDialog.Choice(
                        (both ? extension.equals("h") ? "C array: " : "Raw bytes: " : "") + format.title(), extension,
                        file -> new ExportDialog.Result(
                                format.write(file, List.of(new PictureFormat.Named(name, sprite))),
                                sprite.frames().size() > 1 && format.compareTo(PictureFormat.GIF) < 0
                                        ? List.of("The frames go side by side, as a sprite sheet.") : List.of())));
            }
        }
        return choices;
    }

    static List<ExportDialog.Choice> choices(PixelFont font) {
        return FontFiles.formats().stream().flatMap(format -> format.extensions().stream()
                .map(extension -> new ExportDialog.Choice(format.title(), extension, file -> {
                    FontFormat.Export export = format.write(file, font);
                    return new ExportDialog.Result(export.bytes(), export.losses());
                }))).toList();
    }
}
