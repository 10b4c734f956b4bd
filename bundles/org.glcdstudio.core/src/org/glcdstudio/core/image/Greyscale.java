package org.glcdstudio.core.image;

import java.util.function.IntBinaryOperator;
import org.glcdstudio.core.Bitmap;

/** A picture in 256 shades, from 0 for black to 255 for white. */
public final class Greyscale {
    /** How many times farther from mid-grey a contrast of 100 moves a shade. */
    private static final double FULL_CONTRAST_GAIN = 4;
    private final int width;
    private final int height;
    private final byte[] shades;

    /** A picture whose shades a function of x and y gives. */
    public Greyscale(int width, int height, IntBinaryOperator shade) {
        this.width = width;
        this.height = height;
        shades = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                shades[y * width + x] = (byte) Math.max(0, Math.min(255, shade.applyAsInt(x, y)));
            }
        }
    }

    public static Greyscale of(Bitmap bitmap) {
        return new Greyscale(bitmap.width(), bitmap.height(), (x, y) -> bitmap.get(x, y) ? 0 : 255);
    }

    /**
     * The Rec. 601 luma of a colour laid over white, rounded down so that a luma just under 128 still counts as dark.
     */
    public static int luma(int argb) {
        int alpha = argb >>> 24;
        int thousandths = 299 * (argb >> 16 & 0xff) + 587 * (argb >> 8 & 0xff) + 114 * (argb & 0xff);
        return (thousandths * alpha + 255_000 * (255 - alpha)) / 255_000;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The shade at a position, which is white outside the picture. */
    public int get(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 255 : shades[y * width + x] & 0xff;
    }

    /** Resizes by averaging the old pixels that each new one covers. */
    public Greyscale scaled(int newWidth, int newHeight) {
        if (newWidth == width && newHeight == height) {
            return this;
        }
        return new Greyscale(newWidth, newHeight, (x, y) -> {
            // Lengths are in 1/newWidth and 1/newHeight of an old pixel, so that they stay whole numbers.
            long left = (long) x * width;
            long top = (long) y * height;
            long sum = 0;
            for (long row = top / newHeight; row * newHeight < top + height; row++) {
                long rise = Math.min(top + height, (row + 1) * newHeight) - Math.max(top, row * newHeight);
                for (long column = left / newWidth; column * newWidth < left + width; column++) {
                    sum += get((int) column, (int) row) * rise
                            * (Math.min(left + width, (column + 1) * newWidth) - Math.max(left, column * newWidth));
                }
            }
            return (int) ((sum + shades.length / 2) / shades.length);
        });
    }

    /** Brightness and contrast run from -100 to 100, and 0 changes nothing. */
    public Greyscale adjusted(int brightness, int contrast) {
        if (brightness == 0 && contrast == 0) {
            return this;
        }
        double gain = Math.pow(FULL_CONTRAST_GAIN, contrast / 100.0);
        return new Greyscale(width, height,
                (x, y) -> (int) Math.round((get(x, y) - 127.5) * gain + 127.5 + brightness * 2.55));
    }
}
