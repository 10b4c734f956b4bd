package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Rect;

/** Cuts the open pixels of a window into blits by dynamic programming, in bands of rows or in bands of columns. */
final class BlitCover {
    /** The most rows that one band of blits has. */
    private static final int TALLEST_BAND = 32;
    /** A band of columns stops growing once it is dearer than the best by the overhead of this many blits. */
    private static final int MOST_BLITS_BEHIND = 2;
    /** The effort counted for pricing one band of rows, beside one for each of its runs. */
    private static final int EFFORT_PER_BAND = 2;
    /** {@link #stacks} counts blits in this unit and pages in ones, to give both without making an object. */
    private static final int ONE_BLIT = 256;

    private final PatchSet set;
    private final long[] open;
    private final BlitPrices prices;
    private final int pixelCost;
    private final long[] band = new long[PixelWords.STRIDE];

    BlitCover(PatchSet set, PatchMaker maker) {
        this.set = set;
        open = set.coverage().open();
        prices = maker.blits();
        pixelCost = maker.strokes().pixel();
    }

    /** @param window holds every open pixel of its rows */
    List<Rect> byRows(Rect window) {
        List<Rect> found = new ArrayList<>();
        if (!prices.anyRow()) {
            for (int top = window.y() & ~7; top <= window.bottom(); top += 8) {
                cut(top, top + 7, found);
            }
            return found;
        }
        int height = window.height();
        int[] rest = new int[height + 1];
        int[] next = new int[height];
        for (int top = height - 1; top >= 0; top--) {
            next[top] = top + 1;
            Arrays.fill(band, 0);
            boolean starts = include(window.y() + top);
            rest[top] = starts ? Integer.MAX_VALUE : rest[top + 1];
            for (int y = top; starts && y < height && y < top + TALLEST_BAND; y++) {
                if (include(window.y() + y)) {
                    int cost = rest[y + 1] + runs(window.y() + top, window.y() + y, null);
                    if (cost <= rest[top]) {
                        rest[top] = cost;
                        next[top] = y + 1;
                    }
                }
            }
        }
        for (int top = 0; top < height; top = next[top]) {
            cut(window.y() + top, window.y() + next[top] - 1, found);
        }
        return found;
    }

    private void cut(int top, int bottom, List<Rect> found) {
        Arrays.fill(band, 0);
        for (int y = top; y <= bottom; y++) {
            include(y);
        }
        runs(top, bottom, found);
    }

    /** Adds a row to the band, and tells whether it has open pixels. */
    private boolean include(int y) {
        long any = 0;
        for (int word = 0; word < PixelWords.STRIDE; word++) {
            long bits = open[y * PixelWords.STRIDE + word];
            band[word] |= bits;
            any |= bits;
        }
        return any != 0;
    }

    /** The cost of the band's columns, where a gap is bridged if that is cheaper than a new blit. */
    private int runs(int top, int bottom, @Nullable List<Rect> found) {
        int pages = (bottom - top) / 8 + 1;
        int opening = prices.opening(pages, false);
        int column = prices.column(pages, false);
        int cost = 0;
        int first = -1;
        int last = -1;
        int count = 0;
        // In a single row, each run of pixels can be a pixel or a line instead.
        int strokes = 0;
        for (int word = 0; word < PixelWords.STRIDE; word++) {
            for (long bits = band[word]; bits != 0; count++) {
                int start = Long.SIZE * word + Long.numberOfTrailingZeros(bits);
                long carried = bits + (bits & -bits);
                if (first >= 0 && (start - last - 1) * column > opening) {
                    cost += Math.min(strokes, opening + column * (last - first + 1));
                    addRectangle(first, top, last, bottom, found);
                    first = -1;
                    strokes = 0;
                }
                first = first < 0 ? start : first;
                last = Long.SIZE * word + Long.numberOfTrailingZeros(carried) - 1;
                strokes = top < bottom ? CostModel.NEVER : strokes + (last == start ? pixelCost : opening);
                bits &= carried;
            }
        }
        set.spend(EFFORT_PER_BAND + count);
        if (first < 0) {
            return 0;
        }
        addRectangle(first, top, last, bottom, found);
        return cost + Math.min(strokes, opening + column * (last - first + 1));
    }

    private static void addRectangle(int left, int top, int right, int bottom, @Nullable List<Rect> found) {
        if (found != null) {
            found.add(new Rect(left, top, right - left + 1, bottom - top + 1));
        }
    }

    boolean suitsColumns(Rect window) {
        return prices.anyRow() && window.height() > 8 && window.height() <= Long.SIZE;
    }

    List<Rect> byColumns(Rect window) {
        int width = window.width();
        long[] columns = columns(window);
        int opening = prices.opening(1, false);
        int column = prices.column(1, false);
        int[] rest = new int[width + 1];
        int[] next = new int[width];
        int steps = 0;
        for (int left = width - 1; left >= 0; left--) {
            next[left] = left + 1;
            rest[left] = columns[left] == 0 ? rest[left + 1] : CostModel.NEVER;
            long rows = 0;
            int blits = 0;
            int pages = 0;
            for (int x = left; columns[left] != 0 && x < width; x++, steps++) {
                if ((columns[x] & ~rows) != 0) {
                    rows |= columns[x];
                    int counts = stacks(rows, window, null);
                    blits = counts / ONE_BLIT;
                    pages = counts % ONE_BLIT;
                }
                int cost = rest[x + 1] + blits * opening + pages * column * (x - left + 1);
                if (cost <= rest[left]) {
                    rest[left] = cost;
                    next[left] = x + 1;
                } else if (cost > rest[left] + MOST_BLITS_BEHIND * opening) {
                    // A wider band would hardly become the cheapest again.
                    break;
                }
            }
        }
        set.spend(steps / 2);
        List<Rect> found = new ArrayList<>();
        for (int left = 0; left < width; left = next[left]) {
            long rows = 0;
            for (int x = left; x < next[left]; x++) {
                rows |= columns[x];
            }
            stacks(rows, new Rect(window.x() + left, window.y(), next[left] - left, window.height()), found);
        }
        return found;
    }

    private long[] columns(Rect window) {
        long[] columns = new long[window.width()];
        int pixels = 0;
        for (int word = window.x() >> 6; word <= window.right() >> 6; word++) {
            for (int y = 0; y < window.height(); y++) {
                long bits = open[(window.y() + y) * PixelWords.STRIDE + word];
                for (; bits != 0; bits &= bits - 1, pixels++) {
                    columns[Long.SIZE * word + Long.numberOfTrailingZeros(bits) - window.x()] |= 1L << y;
                }
            }
        }
        set.spend(pixels / 2);
        return columns;
    }

    /** Covers the rows whose bits are set with blits of whole pages. Returns their count, and that of their pages. */
    private static int stacks(long rows, Rect strip, @Nullable List<Rect> found) {
        int counts = 0;
        for (long bits = rows; bits != 0; counts += ONE_BLIT) {
            int top = Long.numberOfTrailingZeros(bits);
            int end = top;
            for (; end < Long.SIZE && (bits >>> end & 0xff) != 0; end += 8) {
                counts++;
            }
            bits = end >= Long.SIZE ? 0 : bits >>> end << end;
            if (found != null) {
                found.add(new Rect(strip.x(), strip.y() + top, strip.width(), Math.min(end, strip.height()) - top));
            }
        }
        return counts;
    }
}
