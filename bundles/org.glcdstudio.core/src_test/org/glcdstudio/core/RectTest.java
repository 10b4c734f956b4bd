package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class RectTest {
    private static final Rect RECT = new Rect(1, 2, 3, 4);

    @Test
    void cornersInAnyOrderAreBothInside() {
        assertEquals(RECT, Rect.spanning(new Pixel(3, 2), new Pixel(1, 5)));
        assertTrue(RECT.contains(1, 2) && RECT.contains(3, 5) && RECT.contains(RECT));
        assertFalse(RECT.contains(4, 5) || RECT.contains(3, 6) || RECT.contains(RECT.moved(0, -1)));
    }

    @Test
    void rectanglesThatOnlyTouchHaveNothingInCommon() {
        assertEquals(new Rect(3, 5, 1, 1), RECT.intersect(RECT.moved(2, 3)));
        assertEquals(Rect.EMPTY, RECT.intersect(RECT.moved(3, 0)));
    }

    @Test
    void anEmptyRectangleAddsNothingToAUnion() {
        assertEquals(new Rect(-1, 2, 5, 5), RECT.union(RECT.moved(-2, 1)));
        assertEquals(RECT, RECT.union(new Rect(50, 50, 0, 9)));
        assertEquals(RECT, Rect.EMPTY.union(RECT));
        assertEquals(List.of(12, 0), List.of(RECT.area(), new Rect(0, 0, -2, -2).area()));
    }
}
