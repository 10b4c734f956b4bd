package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Conversion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GifTest {
    /** A picture of 3x1 whose palette is black and white. */
    private static final String HEADER = "474946383961" + "03000100800000" + "000000ffffff";

    /** A frame of one pixel at x. Its LZW data is three codes of three bits: clear, the colour, and end. */
    private static String frame(int x, int colour, int flags, int hundredths) {
        return String.format(Locale.ROOT, "21f904%02x%02x000100" + "2c%02x0000000100010000" + "0202%02x0100", flags,
                hundredths, x, 0x44 | colour << 3);
    }

    private static Sprite read(String frames) throws InputException {
        return Images.read(Place.of("a"), HexFormat.of().parseHex(HEADER + frames + "3b")).convert(Conversion.PLAIN);
    }

    @ParameterizedTest
    @CsvSource({"1,##.", "2,.#.", "3,##."})
    void aFrameIsKeptClearedOrUndoneAsItsDisposalSays(int disposal, String expected) throws Exception {
        // The first frame is black, and the second, which is disposed of, draws the same pixel again.
        assertEquals(Bitmap.of(expected),
                read(frame(0, 0, 4, 1) + frame(0, 0, disposal << 2, 1) + frame(1, 0, 4, 1)).picture(2));
    }

    @Test
    void aFrameThatIsUndoneLeavesNothing() throws Exception {
        assertEquals(Bitmap.of(".#."), read(frame(0, 0, 3 << 2, 1) + frame(1, 0, 4, 1)).picture(1));
    }

    @Test
    void aTransparentPixelShowsTheFrameBefore() throws Exception {
        assertEquals(Bitmap.of("#.."), read(frame(0, 0, 4, 1) + frame(0, 1, 5, 1)).picture(1));
        assertEquals(Bitmap.of("..."), read(frame(0, 0, 4, 1) + frame(0, 1, 4, 1)).picture(1));
    }

    @Test
    void timesAreInHundredthsAndZeroMeansTheUsualTime() throws Exception {
        assertEquals(List.of(70, 100),
                read(frame(0, 0, 4, 7) + frame(0, 0, 4, 0)).frames().stream().map(Sprite.Frame::millis).toList());
    }

    @Test
    void aWrittenAnimationLoopsAndRoundsItsTimesButNeverToZero() throws Exception {
        byte[] gif = Gif.write(
                new Sprite(List.of(new Sprite.Frame(Bitmap.of("#"), 1), new Sprite.Frame(Bitmap.of("."), 126))));
        assertTrue(new String(gif, StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0\3\1\0\0"));
        assertEquals(List.of(10, 130), Images.read(Place.of("a"), gif).millis());
    }

    @Test
    void tooManyFramesAreRefused() {
        assertTrue(assertThrows(InputException.class, () -> read(frame(0, 0, 4, 1).repeat(2001))).reason()
                .contains("2,000 frames"));
    }
}
