package org.glcdstudio.ui.export;

import java.nio.file.Path;
import java.util.Optional;
import org.glcdstudio.core.Packing;
import org.glcdstudio.formats.PictureFormat;

/**
 * How a picture was held in the C source that it was imported from, so that Export can offer the same again.
 *
 * @param oneArray whether it has several frames that were all in one array
 */
public record ArrayOrigin(Packing order, boolean oneArray) {
    /** Notes where a new file came from, in place of what is known of an earlier file of its name. */
    public static void note(Path file, Optional<ArrayOrigin> origin) {
        ExportMemory.suggest(file, origin.map(ArrayOrigin::title));
    }

    private String title() {
        return PictureChoices.title(switch (order) {
            case ROWS -> PictureFormat.ADAFRUIT_GFX;
            case ROWS_LSB -> PictureFormat.U8G2;
            case PAGES -> PictureFormat.SSD1306;
            case PAGES_MSB -> PictureFormat.PAGES_MSB;
        }, oneArray && order != Packing.PAGES_MSB);
    }
}
