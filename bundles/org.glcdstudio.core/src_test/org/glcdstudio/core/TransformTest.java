package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TransformTest {
    private static final Bitmap HOOK = Bitmap.of("##.", "#..");

    @Test
    void flipsMirrorAndAHalfTurnDoesBoth() {
        assertEquals(Bitmap.of(".##", "..#"), Transform.FLIP_HORIZONTAL.apply(HOOK));
        assertEquals(Bitmap.of("#..", "##."), Transform.FLIP_VERTICAL.apply(HOOK));
        assertEquals(Bitmap.of("..#", ".##"), Transform.ROTATE_180.apply(HOOK));
        assertEquals(Bitmap.of("..", "#.", "##"), Transform.ROTATE_270.apply(HOOK));
    }

    @Test
    void whatIsShiftedOutComesBackAtTheOtherEdge() {
        assertEquals(Bitmap.of("..#", "#.#"), Transform.shift(HOOK, -1, 1));
        assertEquals(HOOK, Transform.shift(HOOK, 6, -4));
    }

    @Test
    void scalingTakesThePixelUnderEachCentre() {
        assertEquals(Bitmap.of("####..", "##...."), Transform.scale(HOOK, 6, 2));
        assertEquals(Bitmap.of("#."), Transform.scale(Bitmap.of(".#.#.#"), 2, 1));
    }
}
