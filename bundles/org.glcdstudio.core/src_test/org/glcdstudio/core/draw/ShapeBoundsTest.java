package org.glcdstudio.core.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.junit.jupiter.api.Test;

class ShapeBoundsTest {
    @Test
    void everyShapeFillsItsBoundsAndMovesAsAWhole() {
        Rect box = new Rect(1, 2, 8, 5);
        for (Shape shape : List.of(new Shape.Dot(1, 2), new Shape.Segment(7, 1, 2, 4), new Shape.Box(box, 2, false),
                new Shape.Circle(4, 4, 3, true), new Shape.Ellipse(box, true),
                new Shape.Polygon(List.of(new Pixel(1, 1), new Pixel(8, 3), new Pixel(2, 6)), true, true))) {
            Bitmap mask = shape.mask(16, 16);
            assertEquals(shape.bounds(), mask.inkBounds(), shape.toString());
            assertEquals(mask.crop(new Rect(-3, 1, 16, 16)), shape.moved(3, -1).mask(16, 16), shape.toString());
        }
    }
}
