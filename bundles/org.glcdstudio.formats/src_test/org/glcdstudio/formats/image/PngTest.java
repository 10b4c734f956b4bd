package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.image.Greyscale;
import org.junit.jupiter.api.Test;

class PngTest {
    private static List<Integer> shades(byte[] png) throws InputException {
        Greyscale picture = Images.read(Place.of("a"), png).first();
        return List.of(picture.get(0, 0), picture.get(1, 0));
    }

    private static byte[] greys(int first, int second) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, 2, 1, new int[] {first, second});
        return ImageExtrasTest.encode(image, "png");
    }

    @Test
    void gammaDoesNotMoveAGreyAcrossTheThreshold() throws Exception {
        assertEquals(List.of(127, 128), shades(ImageExtrasTest.withChunk(greys(127, 128), "gAMA", "\0\1\u0086\u00a0")));
    }

    @Test
    void onlyTheTransparentColourBecomesWhite() throws Exception {
        assertEquals(List.of(255, 8), shades(ImageExtrasTest.withChunk(greys(7, 8), "tRNS", "\0\7")));
    }

    @Test
    void aWrongChecksumIsRefused() throws Exception {
        byte[] png = greys(0, 0);
        png[png.length - 1]++;
        assertTrue(assertThrows(InputException.class, () -> shades(png)).reason().contains("damaged"));
    }
}
