package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Conversion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JpegTest {
    /** Three blocks by two of 8x8 pixels, of which the top left one is black, with an Exif orientation. */
    private static byte[] photo(int orientation) throws IOException {
        BufferedImage image = new BufferedImage(24, 16, BufferedImage.TYPE_BYTE_GRAY);
        for (int i = 0; i < 24 * 16; i++) {
            image.getRaster().setSample(i % 24, i / 24, 0, i % 24 < 8 && i / 24 < 8 ? 0 : 255);
        }
        byte[] jpeg = ImageExtrasTest.encode(image, "jpeg");
        byte[] exif = HexFormat.of().parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001"
                + "0112000300000001000" + orientation + "0000" + "00000000");
        int jfifEnd = 20;
        return ByteBuffer.allocate(jpeg.length + exif.length).put(jpeg, 0, jfifEnd).put(exif)
                .put(jpeg, jfifEnd, jpeg.length - jfifEnd).array();
    }

    /** Exif names the sides where the stored first row and first column belong, and so the corner where they meet. */
    @ParameterizedTest
    @CsvSource({"1,24,0,0", "2,24,16,0", "3,24,16,8", "4,24,0,8", "5,16,0,0", "6,16,8,0", "7,16,8,16", "8,16,0,16",
            "9,24,0,0"})
    void aPhotoIsTurnedAsTheCameraWasHeld(int orientation, int width, int x, int y) throws Exception {
        Bitmap picture = Images.read(Place.of("a"), photo(orientation)).convert(Conversion.PLAIN).picture(0);
        assertEquals(width, picture.width());
        assertEquals(new Rect(x, y, 8, 8), picture.inkBounds());
    }
}
