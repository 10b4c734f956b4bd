package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Greyscale;
import org.junit.jupiter.api.Test;

class GreyFramesTest {
    private static final GreyFrames SHEET = GreyFrames.of(Greyscale.of(Bitmap.of("#..#", "##..")));

    @Test
    void aSheetIsCutLeftToRightAndThenDownwards() throws Exception {
        assertEquals(List.of(Bitmap.of("#."), Bitmap.of(".#"), Bitmap.of("##"), Bitmap.of("..")), SHEET
                .cut(Place.of("a"), 2, 1).convert(Conversion.PLAIN).frames().stream().map(Sprite.Frame::pixels)
                .toList());
    }

    @Test
    void aCutThatLosesPixelsOrMakesTooManyFramesIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> SHEET.cut(Place.of("a"), 3, 1)).reason()
                .contains("pixels would be lost"));
        assertTrue(assertThrows(InputException.class,
                () -> GreyFrames.of(Greyscale.of(new Bitmap(2001, 1))).cut(Place.of("a"), 1, 1)).reason()
                .contains("2,001 cells"));
    }
}
