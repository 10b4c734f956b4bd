package org.glcdstudio.core;

/** Flips and turns of a whole picture. */
public enum Transform {
    FLIP_HORIZONTAL, FLIP_VERTICAL,
    /** A quarter turn clockwise. */
    ROTATE_90, ROTATE_180, ROTATE_270;

    public Bitmap apply(Bitmap source) {
        int right = source.width() - 1;
        int bottom = source.height() - 1;
        boolean sideways = this == ROTATE_90 || this == ROTATE_270;
        Bitmap result = sideways ? new Bitmap(bottom + 1, right + 1) : new Bitmap(right + 1, bottom + 1);
        for (int y = 0; y < result.height(); y++) {
            for (int x = 0; x < result.width(); x++) {
                result.set(x, y, switch (this) {
                    case FLIP_HORIZONTAL -> source.get(right - x, y);
                    case FLIP_VERTICAL -> source.get(x, bottom - y);
                    case ROTATE_90 -> source.get(y, bottom - x);
                    case ROTATE_180 -> source.get(right - x, bottom - y);
                    case ROTATE_270 -> source.get(right - y, x);
                });
            }
        }
        return result;
    }

    /** Moves a picture so that what leaves at one edge comes back at the other. */
    public static Bitmap shift(Bitmap source, int dx, int dy) {
        Bitmap result = new Bitmap(source.width(), source.height());
        int x = Math.floorMod(dx, Math.max(1, source.width()));
        int y = Math.floorMod(dy, Math.max(1, source.height()));
        for (int corner = 0; corner < 4; corner++) {
            result.draw(source, x - corner % 2 * source.width(), y - corner / 2 * source.height(), Ink.SET);
        }
        return result;
    }

    /** Resizes a picture, each new pixel taking the old one under its centre. */
    public static Bitmap scale(Bitmap source, int width, int height) {
        Bitmap result = new Bitmap(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                result.set(x, y, source.get((2 * x + 1) * source.width() / (2 * width),
                        (2 * y + 1) * source.height() / (2 * height)));
            }
        }
        return result;
    }
}
