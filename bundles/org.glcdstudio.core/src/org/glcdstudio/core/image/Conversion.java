package org.glcdstudio.core.image;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;

/**
 * The steps from a picture to a bitmap: resize, adjust, dither, invert.
 *
 * @param width the wanted width, or 0 to keep the picture's size
 */
public record Conversion(int width, int height, Fit fit, int brightness, int contrast, Dither dither, boolean invert) {

    /** Keeps the size and takes dark pixels as on. */
    public static final Conversion PLAIN = new Conversion(0, 0, Fit.FIT, 0, 0, Dither.THRESHOLD, false);

    /** How a picture is brought to another size. It stays centred. */
    public enum Fit {
        /** Scale until all of it shows. */
        FIT,
        /** Scale until it covers the size, and cut off the rest. */
        FILL,
        /** Do not scale. */
        CROP,
        /** Scale each side by itself. */
        STRETCH
    }

    public Bitmap apply(Greyscale picture) {
        Bitmap bitmap = dither.apply(scale(picture).adjusted(brightness, contrast));
        if (width > 0) {
            bitmap = bitmap.crop(new Rect((bitmap.width() - width) / 2, (bitmap.height() - height) / 2, width, height));
        }
        return invert ? bitmap.inverted() : bitmap;
    }

    private Greyscale scale(Greyscale picture) {
        if (width == 0 || fit == Fit.CROP) {
            return picture;
        }
        if (fit == Fit.STRETCH) {
            return picture.scaled(width, height);
        }
        double across = (double) width / picture.width();
        double down = (double) height / picture.height();
        if (fit == Fit.FIT) {
            return picture.scaled(times(picture.width(), Math.min(across, down)),
                    times(picture.height(), Math.min(across, down)));
        }
        int keptWidth = times(width, 1 / Math.max(across, down));
        int keptHeight = times(height, 1 / Math.max(across, down));
        int left = (picture.width() - keptWidth) / 2;
        int top = (picture.height() - keptHeight) / 2;
        return new Greyscale(keptWidth, keptHeight, (x, y) -> picture.get(left + x, top + y)).scaled(width, height);
    }

    private static int times(int length, double factor) {
        return (int) Math.max(1, Math.round(length * factor));
    }
}
