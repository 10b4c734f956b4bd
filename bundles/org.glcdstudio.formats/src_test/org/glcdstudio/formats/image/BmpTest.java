package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.image.Conversion;
import org.junit.jupiter.api.Test;

class BmpTest {
    private static final String BLACK_AND_WHITE = "00000000ffffff00";

    /** A file with a Windows header, after which come a palette or masks and then the pixels. */
    private static byte[] bmp(int width, int height, int depth, int compression, String table, String pixels) {
        byte[] rest = HexFormat.of().parseHex(table + pixels);
        return ByteBuffer.allocate(54 + rest.length).order(ByteOrder.LITTLE_ENDIAN).put((byte) 'B').put((byte) 'M')
                .putInt(54 + rest.length).putInt(0).putInt(54 + table.length() / 2).putInt(40).putInt(width)
                .putInt(height).putShort((short) 1).putShort((short) depth).putInt(compression).put(54, rest).array();
    }

    private static Bitmap read(byte[] bytes) throws InputException {
        return Images.read(Place.of("a"), bytes).convert(Conversion.PLAIN).picture(0);
    }

    @Test
    void rowsRunUpwardsUnlessTheHeightIsNegative() throws Exception {
        assertEquals(Bitmap.of("..", "#."), read(bmp(2, 2, 1, 0, BLACK_AND_WHITE, "40000000c0000000")));
        assertEquals(Bitmap.of("#.", ".."), read(bmp(2, -2, 1, 0, BLACK_AND_WHITE, "40000000c0000000")));
    }

    @Test
    void anOs2FileHasThreeBytesToAColour() throws Exception {
        assertEquals(Bitmap.of("#."), read(HexFormat.of().parseHex(
                "424d240000000000000020000000" + "0c0000000200010001000100" + "000000ffffff" + "40000000")));
    }

    @Test
    void pureRedIsDarkAndPureGreenIsLightAtEveryDepth() throws Exception {
        assertEquals(Bitmap.of("#."), read(bmp(2, -1, 24, 0, "", "0000ff00ff000000")));
        assertEquals(Bitmap.of("#."), read(bmp(2, 1, 32, 0, "", "0000ff0000ff0000")));
        assertEquals(Bitmap.of("#."), read(bmp(2, 1, 16, 0, "", "007ce003")));
        assertEquals(Bitmap.of("#."), read(bmp(2, 1, 16, 3, "00f80000e00700001f000000", "00f8e007")));
    }

    @Test
    void transparentBlackIsOffAndCountsAsAnExtra() throws Exception {
        String masks = "0000ff00" + "00ff0000" + "ff000000" + "000000ff";
        byte[] half = bmp(2, 1, 32, 6, masks, "000000ff00000000");
        assertEquals(Bitmap.of("#."), read(half));
        assertTrue(Images.extras(half).get(0).startsWith("Transparency"));
        assertEquals(List.of(), Images.extras(bmp(1, 1, 32, 6, masks, "000000ff")));
    }

    @Test
    void pixelsThatRunLengthsJumpOverAreOff() throws Exception {
        // One black pixel, a jump of one right and one up, another black pixel, and the end.
        assertEquals(Bitmap.of("..#", "#.."), read(bmp(3, 2, 8, 1, BLACK_AND_WHITE, "0100" + "00020101" + "01000001")));
    }

    @Test
    void anUnknownCompressionAndAnEmptyPictureAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> read(bmp(1, 1, 24, 4, "", "00000000"))).reason()
                .contains("compression 4"));
        assertTrue(assertThrows(InputException.class, () -> read(bmp(0, 1, 24, 0, "", ""))).reason()
                .contains("no pixels"));
    }
}
