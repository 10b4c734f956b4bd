package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.PictureImport;
import org.junit.jupiter.api.Test;

/** The libraries are reached through OSGi's class loaders here, which see only what a manifest names. */
class LibrariesTest {
    private static final Path FILE = Path.of("a");
    private static final Bitmap PICTURE = Bitmap.of("#..#", ".##.");

    private static Bitmap read(byte[] bytes) throws InputException {
        return PictureImport.PLAIN.read(FILE, bytes, new Assets(FILE, null, List.of())).convert(Conversion.PLAIN)
                .picture(0);
    }

    @Test
    void everyPictureFormatIsWrittenAndRead() throws Exception {
        for (PictureFormat format : PictureFormat.values()) {
            assertEquals(PICTURE, read(format.write(Path.of(format.isArray() ? "a.h" : "a"), PICTURE)), format.word());
        }
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "jpeg", jpeg);
        assertEquals(64, read(jpeg.toByteArray()).count());
    }
}
