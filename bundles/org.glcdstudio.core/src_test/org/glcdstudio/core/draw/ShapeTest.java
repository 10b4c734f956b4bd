package org.glcdstudio.core.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.junit.jupiter.api.Test;

class ShapeTest {
    @Test
    void aLineTakesTheNearestPixels() {
        assertEquals(Bitmap.of("##....", "..##..", "....##"), new Shape.Segment(0, 0, 5, 2).mask(6, 3));
    }

    @Test
    void aCircleOfRadiusThreeIsTheTextbookOne() {
        assertEquals(Bitmap.of("..###..", ".#...#.", "#.....#", "#.....#", "#.....#", ".#...#.", "..###.."),
                new Shape.Circle(3, 3, 3, false).mask(7, 7));
    }

    @Test
    void aBoxOfOnePixelIsOnePixel() {
        assertEquals(Bitmap.of("...", ".#.", "..."), new Shape.Box(new Rect(1, 1, 1, 1), 0, false).mask(3, 3));
    }

    @Test
    void xorTouchesTheCornersOfAPolygonOnce() {
        Bitmap picture = new Bitmap(3, 3);
        new Shape.Polygon(List.of(new Pixel(0, 0), new Pixel(2, 0), new Pixel(0, 2)), true, false).draw(picture,
                Ink.XOR);
        assertEquals(Bitmap.of("###", "##.", "#.."), picture);
    }

    @Test
    void aConcavePolygonKeepsItsNotchEmpty() {
        List<Pixel> corners =
                List.of(new Pixel(0, 0), new Pixel(3, 3), new Pixel(6, 0), new Pixel(6, 4), new Pixel(0, 4));
        assertEquals(Bitmap.of("#.....#", "##...##", "###.###", "#######", "#######"),
                new Shape.Polygon(corners, true, true).mask(7, 5));
    }

    @Property(seed = "3", tries = 300)
    void anEllipseTouchesItsBoxAndHoldsAFlood(@ForAll @IntRange(min = 1, max = 60) int width,
            @ForAll @IntRange(min = 1, max = 40) int height) {
        Rect box = new Rect(1, 1, width, height);
        Bitmap outline = new Shape.Ellipse(box, false).mask(width + 2, height + 2);
        assertEquals(box, outline.inkBounds());
        assertEquals(outline, Transform.ROTATE_180.apply(outline));
        assertEquals(new Shape.Ellipse(box, true).mask(width + 2, height + 2), Flood.area(outline, 0, 0).inverted());
    }
}
