package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Greyscale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetpbmTest {
    private static Greyscale read(String text) throws InputException {
        return Images.read(Place.of("a"), ImageExtrasTest.latin(text)).first();
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1\n2 2\n1 0\n0 0\n", "P1\r\n# note\r\n2 2\r\n10\r\n00", "P1 2#note\n2 1000",
            "P2 2 2 15 7 8 15 15", "P3 2 2 255 255 0 0  0 255 0  255 255 255  200 200 200\n", "P4 2 2\n\u00a0 ",
            "P4 2 2#note\n\u0080\n", "P5 2 2 255\n\n\u0080\u00ff\u00ff",
            "P5 2 2 65535\n\1\u00ff\u00ff\1\u00ff\1\u00ff\1", "P6 2 2 1\n\1\0\0\0\1\0\1\1\1\1\1\1"})
    void everyVariantGivesTheSamePixels(String text) throws Exception {
        assertEquals(Bitmap.of("#.", ".."), Conversion.PLAIN.apply(read(text)));
    }

    @Test
    void samplesAreScaledByTheStatedMaximum() throws Exception {
        Greyscale picture = read("P2 3 1 5 0 2 5");
        assertEquals(List.of(0, 102, 255), List.of(picture.get(0, 0), picture.get(1, 0), picture.get(2, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1 2 1 1", "P1 1 1 2", "P1 x", "P2 1 1 0 0", "P2 1 1 5 6", "P2 1 1 65536 0", "P4 9 1\nA",
            "P5 1 1 255", "P2 1 1 5 99999999999"})
    void aCutOffOrDamagedFileIsRefused(String text) {
        assertTrue(assertThrows(InputException.class, () -> read(text)).reason().contains("cut off or damaged"));
    }
}
