package org.glcdstudio.composer.optimiser;

import java.util.Arrays;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/**
 * Some pixels of a panel, as words of 64 in a row with the leftmost in bit 0. Every panel's rows have room for 256.
 *
 * @param places the place of each word, as {@link #place} gives it
 */
record PixelWords(int[] places, long[] bits) {
    /** The words in a row. */
    static final int STRIDE = 4;

    static int place(int x, int y) {
        return y * STRIDE + (x >> 6);
    }

    /** The bits of a row's word that lie between two columns, both included. The word must have some. */
    static long span(int word, int left, int right) {
        return (word == left >> 6 ? -1L << left : -1L) & (word == right >> 6 ? -1L >>> ~right : -1L);
    }

    /** Every word of a picture. */
    static long[] all(Bitmap picture) {
        long[] words = new long[picture.height() * STRIDE];
        for (int place = 0; place < words.length; place++) {
            words[place] = picture.row(place % STRIDE * Long.SIZE, place / STRIDE);
        }
        return words;
    }

    /** The bounds of those pixels of a picture's words that are on between four edges. */
    static Rect bounds(long[] words, int left, int top, int right, int bottom) {
        int first = -1;
        int last = -1;
        int highest = bottom;
        int lowest = top;
        for (int word = left >> 6; word <= right >> 6; word++) {
            long span = span(word, left, right);
            long columns = 0;
            for (int y = top; y <= bottom; y++) {
                long bits = words[y * STRIDE + word] & span;
                if (bits != 0) {
                    columns |= bits;
                    highest = y < highest ? y : highest;
                    lowest = y > lowest ? y : lowest;
                }
            }
            if (columns != 0) {
                first = first < 0 ? Long.SIZE * word + Long.numberOfTrailingZeros(columns) : first;
                last = Long.SIZE * word + 63 - Long.numberOfLeadingZeros(columns);
            }
        }
        return first < 0 ? Rect.EMPTY : new Rect(first, highest, last - first + 1, lowest - highest + 1);
    }

    /** Whether all the pixels of an area are on in a picture's words. */
    static boolean isSolid(long[] words, Rect area) {
        return isSolid(words, area.x(), area.y(), area.right(), area.bottom());
    }

    static boolean isSolid(long[] words, int left, int top, int right, int bottom) {
        for (int word = left >> 6; word <= right >> 6; word++) {
            long span = span(word, left, right);
            for (int y = top; y <= bottom; y++) {
                if ((span & ~words[y * STRIDE + word]) != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    static PixelWords of(Rect area) {
        int left = area.x();
        int right = area.right();
        int count = ((right >> 6) - (left >> 6) + 1) * area.height();
        int[] places = new int[count];
        long[] bits = new long[count];
        for (int word = left >> 6, i = 0; word <= right >> 6; word++) {
            long span = span(word, left, right);
            for (int y = area.y(); y <= area.bottom(); y++, i++) {
                places[i] = y * STRIDE + word;
                bits[i] = span;
            }
        }
        return new PixelWords(places, bits);
    }

    /** The pixels of a mask that is as large as the area. */
    static PixelWords of(Bitmap mask, Rect area) {
        PixelWords all = of(area);
        for (int i = 0; i < all.bits.length; i++) {
            all.bits[i] = mask.row(all.places[i] % STRIDE * Long.SIZE - area.x(), all.places[i] / STRIDE - area.y());
        }
        return all;
    }

    /** The edge of an area that is at least three pixels wide and high. */
    static PixelWords outline(Rect area) {
        PixelWords all = of(area);
        for (int i = 0; i < all.bits.length; i++) {
            int word = all.places[i] % STRIDE;
            int y = all.places[i] / STRIDE;
            if (y > area.y() && y < area.bottom()) {
                all.bits[i] = (word == area.x() >> 6 ? 1L << area.x() : 0)
                        | (word == area.right() >> 6 ? 1L << area.right() : 0);
            }
        }
        return all;
    }

    static PixelWords of(Shape.Segment line) {
        int steps = line.steps();
        int[] places = new int[steps + 1];
        long[] bits = new long[steps + 1];
        int last = -1;
        for (int i = 0; i <= steps; i++) {
            int x = line.xAt(i);
            int place = place(x, line.yAt(i));
            if (last < 0 || places[last] != place) {
                places[++last] = place;
            }
            bits[last] |= 1L << x;
        }
        return new PixelWords(Arrays.copyOf(places, last + 1), Arrays.copyOf(bits, last + 1));
    }

    /** How many of these pixels are on in the words of a picture. */
    int countOn(long[] picture) {
        int count = 0;
        for (int i = 0; i < bits.length; i++) {
            long common = bits[i] & picture[places[i]];
            count += common == 0 ? 0 : Long.bitCount(common);
        }
        return count;
    }

    /** Whether all of these pixels are on in the words of a picture. */
    boolean liesIn(long[] picture) {
        for (int i = 0; i < bits.length; i++) {
            if ((bits[i] & ~picture[places[i]]) != 0) {
                return false;
            }
        }
        return true;
    }

    int count() {
        int count = 0;
        for (long word : bits) {
            count += Long.bitCount(word);
        }
        return count;
    }

    void drawOn(long[] picture) {
        for (int i = 0; i < bits.length; i++) {
            picture[places[i]] |= bits[i];
        }
    }

    /** Turns these pixels off in a picture of a window. */
    void eraseFrom(Bitmap picture, Rect window) {
        for (int i = 0; i < bits.length; i++) {
            int y = places[i] / STRIDE - window.y();
            for (long left = y < 0 || y >= window.height() ? 0 : bits[i]; left != 0; left &= left - 1) {
                picture.set(places[i] % STRIDE * Long.SIZE + Long.numberOfTrailingZeros(left) - window.x(), y, false);
            }
        }
    }
}
