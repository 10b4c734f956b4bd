package org.glcdstudio.core.image;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.glcdstudio.core.Bitmap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConversionTest {
    @Test
    void darkMeansLumaBelow128OverWhite() {
        assertEquals(127, Greyscale.luma(0xff7f7f7f));
        assertEquals(128, Greyscale.luma(0xff808080));
        assertEquals(76, Greyscale.luma(0xffff0000));
        assertEquals(149, Greyscale.luma(0xff00ff00));
        assertEquals(255, Greyscale.luma(0x00000000));
        assertEquals(127, Greyscale.luma(0x80000000));
    }

    @ParameterizedTest
    @EnumSource
    void everyDitherKeepsBlackAndWhite(Dither dither) {
        Bitmap picture = Bitmap.of("#..##.#.#", ".##...###", "#.#.#....");
        assertEquals(picture, dither.apply(Greyscale.of(picture)));
    }

    @ParameterizedTest
    @EnumSource(names = {"BAYER", "FLOYD_STEINBERG"})
    void aQuarterGreyTurnsThreeQuartersOn(Dither dither) {
        assertEquals(0.75, dither.apply(new Greyscale(64, 64, (x, y) -> 64)).count() / 4096.0, 0.01);
    }

    @Test
    void otsuPartsTwoLightShades() {
        assertEquals(Bitmap.of("##.."), Dither.OTSU.apply(new Greyscale(4, 1, (x, y) -> x < 2 ? 180 + x : 240 + x)));
    }

    @Test
    void fitPadsFillCutsAndCropKeepsTheScale() {
        Greyscale wide = Greyscale.of(Bitmap.of("##....##", "##....##", "########", "########"));
        assertEquals(Bitmap.of("....", "#..#", "####", "...."), convert(wide, 4, 4, Conversion.Fit.FIT));
        assertEquals(Bitmap.of("..", "##"), convert(wide, 2, 2, Conversion.Fit.FILL));
        assertEquals(Bitmap.of("#....#", "######"), convert(wide, 6, 2, Conversion.Fit.CROP));
    }

    private static Bitmap convert(Greyscale picture, int width, int height, Conversion.Fit fit) {
        return new Conversion(width, height, fit, 0, 0, Dither.THRESHOLD, false).apply(picture);
    }
}
