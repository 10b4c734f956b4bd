package org.glcdstudio.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A picture of one bit a pixel. Reading outside it gives "off" and writing outside it does nothing.
 *
 * <p>
 * A bitmap is mutable. Documents and results that hold one never change it: copy before you draw.
 */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int stride;
    /** Rows of 64-pixel words, leftmost pixel in bit 0. Bits past the right edge stay zero. */
    private final long[] words;

    public Bitmap(int width, int height) {
        if (width < 0 || height < 0) {
            throw new IllegalArgumentException("A bitmap cannot be " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        stride = (width + 63) >> 6;
        words = new long[Math.multiplyExact(stride, height)];
    }

    /** A bitmap from rows of text in which {@code #} is on and anything else is off. */
    public static Bitmap of(String... rows) {
        Bitmap bitmap = new Bitmap(Stream.of(rows).mapToInt(String::length).max().orElse(0), rows.length);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                bitmap.set(x, y, rows[y].charAt(x) == '#');
            }
        }
        return bitmap;
    }

    /** What a picture counts against {@link Limits#DOCUMENT_PIXELS}: even a narrow row takes a word of memory. */
    public static long storedPixels(int width, int height) {
        return (long) Math.max(Long.SIZE, width) * height;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Rect bounds() {
        return new Rect(0, 0, width, height);
    }

    public boolean get(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height && (words[y * stride + (x >> 6)] >>> x & 1) != 0;
    }

    public void set(int x, int y, boolean on) {
        plot(x, y, on ? Ink.SET : Ink.CLEAR);
    }

    public void plot(int x, int y, Ink ink) {
        if (x >= 0 && y >= 0 && x < width && y < height) {
            int at = y * stride + (x >> 6);
            words[at] = ink.apply(words[at], -1, 1L << x);
        }
    }

    /** The eight pixels from {@code (x, y)} downwards, top one in bit 0. */
    public int column(int x, int y) {
        int bits = 0;
        for (int i = 0; i < 8; i++) {
            bits |= get(x, y + i) ? 1 << i : 0;
        }
        return bits;
    }

    /** Replaces the eight pixels from {@code (x, y)} downwards, top one in bit 0. */
    public void setColumn(int x, int y, int bits) {
        for (int i = 0; i < 8; i++) {
            set(x, y + i, (bits >> i & 1) != 0);
        }
    }

    /** The 64 pixels from {@code (x, y)} rightwards, leftmost in bit 0. */
    public long row(int x, int y) {
        if (y < 0 || y >= height) {
            return 0;
        }
        long low = word(x >> 6, y);
        return (x & 63) == 0 ? low : low >>> x | word((x >> 6) + 1, y) << -x;
    }

    private long word(int index, int y) {
        return index < 0 || index >= stride ? 0 : words[y * stride + index];
    }

    public void fill(Rect area, Ink ink) {
        combine(area, null, ink);
    }

    /** Draws a picture, which must not be this one, with its top left at {@code (x, y)}. */
    public void draw(Bitmap picture, int x, int y, Ink ink) {
        combine(new Rect(x, y, picture.width, picture.height), picture, ink);
    }

    private void combine(Rect area, @Nullable Bitmap source, Ink ink) {
        int left = Math.max(area.x(), 0);
        int right = Math.min(area.right(), width - 1);
        int bottom = Math.min(area.bottom(), height - 1);
        for (int start = left & ~63; start <= right && left <= right; start += 64) {
            long mask = -1L << Math.max(left - start, 0) & -1L >>> 63 - Math.min(right - start, 63);
            for (int y = Math.max(area.y(), 0); y <= bottom; y++) {
                int at = y * stride + (start >> 6);
                words[at] =
                        ink.apply(words[at], source == null ? -1 : source.row(start - area.x(), y - area.y()), mask);
            }
        }
    }

    public Bitmap copy() {
        Bitmap copy = new Bitmap(width, height);
        System.arraycopy(words, 0, copy.words, 0, words.length);
        return copy;
    }

    /** A copy of an area, which may reach outside this bitmap. */
    public Bitmap crop(Rect area) {
        Bitmap part = new Bitmap(area.width(), area.height());
        part.draw(this, -area.x(), -area.y(), Ink.SET);
        return part;
    }

    public Bitmap inverted() {
        Bitmap inverse = copy();
        inverse.fill(bounds(), Ink.XOR);
        return inverse;
    }

    /** A copy with a picture drawn over it at the top left. */
    public Bitmap with(Bitmap picture, Ink ink) {
        Bitmap result = copy();
        result.draw(picture, 0, 0, ink);
        return result;
    }

    /** The number of pixels that are on. */
    public int count() {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The smallest rectangle that holds every pixel that is on. */
    public Rect inkBounds() {
        int left = width;
        int right = -1;
        int top = height;
        int bottom = -1;
        for (int i = 0; i < words.length; i++) {
            if (words[i] != 0) {
                int start = i % stride * 64;
                left = Math.min(left, start + Long.numberOfTrailingZeros(words[i]));
                right = Math.max(right, start + 63 - Long.numberOfLeadingZeros(words[i]));
                bottom = i / stride;
                top = Math.min(top, bottom);
            }
        }
        return right < 0 ? Rect.EMPTY : Rect.spanning(left, top, right, bottom);
    }

    /** The picture as rows of {@code #} and {@code .}. */
    public List<String> rows() {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            StringBuilder row = new StringBuilder(width);
            for (int x = 0; x < width; x++) {
                row.append(get(x, y) ? '#' : '.');
            }
            rows.add(row.toString());
        }
        return rows;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap that && width == that.width && height == that.height
                && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(words) * 31 + width) * 31 + height;
    }

    @Override
    public String toString() {
        return "\n" + String.join("\n", rows()) + "\n";
    }
}
