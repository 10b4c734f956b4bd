package org.glcdstudio.core.image;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import org.glcdstudio.core.Bitmap;

/** Ways to decide which pixels of a grey picture are on. Dark pixels are on. */
public enum Dither {
    THRESHOLD("Threshold"), OTSU("Otsu"), BAYER("Bayer"), FLOYD_STEINBERG("Floyd-Steinberg"), ATKINSON("Atkinson");

    private static final int MIDDLE = 128;
    /** Where a pixel's error goes: columns to the right, rows down, and sixteenths of the error. */
    private static final int[][] FLOYD_STEINBERG_SHARES = {{1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}};
    private static final int[][] ATKINSON_SHARES = {{1, 0, 2}, {2, 0, 2}, {-1, 1, 2}, {0, 1, 2}, {1, 1, 2}, {0, 2, 2}};
    private final String title;

    Dither(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String word() {
        return title.toLowerCase(Locale.ROOT);
    }

    public Bitmap apply(Greyscale picture) {
        return switch (this) {
            case THRESHOLD -> below(picture, (x, y) -> MIDDLE);
            case OTSU -> {
                int level = otsu(picture);
                yield below(picture, (x, y) -> level);
            }
            case BAYER -> below(picture, (x, y) -> 4 * bayer(x, y) + 2);
            case FLOYD_STEINBERG -> diffuse(picture, FLOYD_STEINBERG_SHARES);
            case ATKINSON -> diffuse(picture, ATKINSON_SHARES);
        };
    }

    private static Bitmap below(Greyscale picture, IntBinaryOperator level) {
        Bitmap result = new Bitmap(picture.width(), picture.height());
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                result.set(x, y, picture.get(x, y) < level.applyAsInt(x, y));
            }
        }
        return result;
    }

    /** The rank, 0 to 63, of a position in the 8x8 Bayer matrix. */
    private static int bayer(int x, int y) {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++) {
            rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1;
        }
        return rank;
    }

    /** The level that parts the shades into the two groups with the most variance between them. */
    private static int otsu(Greyscale picture) {
        long[] histogram = new long[256];
        long total = 0;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                histogram[picture.get(x, y)]++;
                total += picture.get(x, y);
            }
        }
        long pixels = (long) picture.width() * picture.height();
        long dark = 0;
        double darkTotal = 0;
        double most = 0;
        int best = MIDDLE;
        for (int shade = 0; shade < 255; shade++) {
            dark += histogram[shade];
            darkTotal += histogram[shade] * shade;
            if (dark > 0 && dark < pixels) {
                double gap = darkTotal / dark - (total - darkTotal) / (pixels - dark);
                double variance = gap * gap * dark * (pixels - dark);
                if (variance > most) {
                    most = variance;
                    best = shade + 1;
                }
            }
        }
        return best;
    }

    private static Bitmap diffuse(Greyscale picture, int[][] shares) {
        Bitmap result = new Bitmap(picture.width(), picture.height());
        float[][] errors = new float[3][picture.width() + 3];
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                float shade = picture.get(x, y) + errors[y % 3][x + 1];
                result.set(x, y, shade < MIDDLE);
                for (int[] share : shares) {
                    errors[(y + share[1]) % 3][x + 1 + share[0]] +=
                            (shade < MIDDLE ? shade : shade - 255) * share[2] / 16;
                }
            }
            Arrays.fill(errors[y % 3], 0);
        }
        return result;
    }
}
