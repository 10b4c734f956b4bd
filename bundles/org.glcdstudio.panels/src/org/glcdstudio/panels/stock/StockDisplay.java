package org.glcdstudio.panels.stock;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.emulation.EmulatorContext;

/** The firmware's drawing, all of which goes a pixel at a time. */
final class StockDisplay {
    private final EmulatorContext context;
    private final Bitmap pixels;

    StockDisplay(EmulatorContext context, int width, int height) {
        this.context = context;
        pixels = new Bitmap(width, height);
    }

    static int pixelMicros(int height) {
        return height > 64 ? 52 : 140;
    }

    static int clearMicros(int height) {
        return height > 64 ? 56_000 : 21_000;
    }

    /** The picture without reverse mode. */
    Bitmap pixels() {
        return pixels;
    }

    void clear() {
        pixels.fill(pixels.bounds(), Ink.CLEAR);
        context.spend(clearMicros(pixels.height()));
    }

    /** Coordinates are bytes, so one that is far enough off the screen comes back on the other side. */
    void plot(int x, int y, boolean on) {
        boolean visible = pixels.bounds().contains(x & 0xff, y & 0xff);
        if (visible) {
            pixels.set(x & 0xff, y & 0xff, on);
        }
        context.spend(!visible ? 2 : pixelMicros(pixels.height()));
    }

    void paste(Bitmap picture, int left, int top) {
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                plot(left + x, top + y, picture.get(x, y));
            }
        }
    }

    /** Where two pixels are equally near, the one towards the left end is taken. */
    void line(int x1, int y1, int x2, int y2) {
        Shape.Segment line = x1 > x2 ? new Shape.Segment(x1, y1, x2, y2) : new Shape.Segment(x2, y2, x1, y1);
        for (int i = 0; i <= line.steps(); i++) {
            plot(line.xAt(i), line.yAt(i), true);
        }
    }

    /** A little fuller than the midpoint circle: it steps inwards by the middle of the square just left. */
    void circle(int x, int y, int radius) {
        int far = radius;
        for (int near = 0; near <= far; near++) {
            for (int quarter = 0; quarter < 4; quarter++) {
                int signX = quarter % 2 * 2 - 1;
                int signY = quarter / 2 * 2 - 1;
                plot(x + signX * far, y + signY * near, true);
                plot(x + signX * near, y + signY * far, true);
            }
            if (far * (far - 1) + near * (near + 1) >= radius * radius) {
                far--;
            }
        }
    }
}
