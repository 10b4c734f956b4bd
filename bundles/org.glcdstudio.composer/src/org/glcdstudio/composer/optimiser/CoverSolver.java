package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;

/**
 * Covers pixels with the cheapest of three kinds of layout: bands of rows cut into blits, bands of columns cut into
 * blits, and straight lines. The first two are found by dynamic programming.
 */
final class CoverSolver {
    /** The most rows that one band of blits has. */
    private static final int TALLEST_BAND = 32;
    /** A band of columns stops growing once it is dearer than the best by the overhead of this many blits. */
    private static final int MOST_BLITS_BEHIND = 4;
    /** Lines are tried in place of a blit that has about this many pixels a column, or fewer. */
    private static final int MOST_PIXELS_PER_COLUMN_FOR_LINES = 2;
    /** The effort counted for making one blit. */
    private static final int EFFORT_PER_BLIT = 60;
    /** The effort counted for finding one straight line. */
    private static final int EFFORT_PER_LINE = 25;

    private final CostModel costs;
    private final Bitmap target;
    private final Cancellation cancellation;
    private long effort;

    CoverSolver(CostModel costs, Bitmap target, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.costs = costs;
        this.target = target;
    }

    /** A measure of the work so far, which unlike a clock is the same on every run. */
    long effort() {
        return effort;
    }

    static double cost(List<Patch> patches) {
        double cost = 0;
        for (Patch patch : patches) {
            cost += patch.cost();
        }
        return cost;
    }

    /** Patchs for the pixels that are on in a picture of a window. */
    List<Patch> of(Bitmap wrong, Rect window) {
        cancellation.check();
        Rect ink = wrong.inkBounds().moved(window.x(), window.y());
        if (ink.isEmpty()) {
            return List.of();
        }
        Optional<CostModel.BlitCosts> blits = costs.blits();
        boolean anyRow = blits.map(CostModel.BlitCosts::anyRow).orElse(true);
        Rect area = anyRow ? ink : wholePages(ink);
        Bitmap open = wrong.crop(area.moved(-window.x(), -window.y()));
        List<Patch> best = List.of();
        if (blits.isPresent()) {
            best = patches(byRows(open, blits.get()), open, area);
            if (anyRow && area.height() > 8 && area.height() <= Long.SIZE) {
                List<Patch> other = patches(byColumns(open, blits.get()), open, area);
                best = cost(other) < cost(best) ? other : best;
            }
        }
        return strokes(open, area, best.isEmpty() ? Double.MAX_VALUE : cost(best)).orElse(best);
    }

    private static Rect wholePages(Rect area) {
        return Rect.spanning(area.x(), area.y() & ~7, area.right(), area.bottom() | 7);
    }

    private List<Rect> byRows(Bitmap open, CostModel.BlitCosts blits) {
        int height = open.height();
        long[][] rows = new long[height][(open.width() + 63) / 64];
        boolean[] blank = new boolean[height];
        for (int y = 0; y < height; y++) {
            long any = 0;
            for (int word = 0; word < rows[y].length; word++) {
                rows[y][word] = open.row(64 * word, y);
                any |= rows[y][word];
            }
            blank[y] = any == 0;
        }
        double[] rest = new double[height + 1];
        int[] next = new int[height];
        for (int top = height - 1; top >= 0; top--) {
            next[top] = top + 1;
            boolean starts = blits.anyRow() ? !blank[top] : top % 8 == 0;
            rest[top] = starts ? Double.MAX_VALUE : rest[top + 1];
            long[] band = new long[rows[top].length];
            for (int y = top; starts && y < Math.min(height, top + (blits.anyRow() ? TALLEST_BAND : 8)); y++) {
                or(band, rows[y]);
                if (blits.anyRow() ? !blank[y] : y % 8 == 7) {
                    double cost = rest[y + 1] + runs(band, top, y, blits, null);
                    if (cost <= rest[top]) {
                        rest[top] = cost;
                        next[top] = y + 1;
                    }
                }
            }
        }
        List<Rect> found = new ArrayList<>();
        for (int top = 0; top < height; top = next[top]) {
            long[] band = new long[rows[top].length];
            for (int y = top; y < next[top]; y++) {
                or(band, rows[y]);
            }
            runs(band, top, next[top] - 1, blits, found);
        }
        return found;
    }

    private static void or(long[] band, long[] row) {
        for (int word = 0; word < band.length; word++) {
            band[word] |= row[word];
        }
    }

    /** The cost of a band's columns, where a gap is bridged if that is cheaper than a new blit. */
    private double runs(long[] band, int top, int bottom, CostModel.BlitCosts blits, @Nullable List<Rect> found) {
        int pages = (bottom - top) / 8 + 1;
        double bridge = blits.opening(pages) / (blits.column() * pages);
        double cost = 0;
        int first = -1;
        int last = -1;
        for (int word = 0; word < band.length; word++) {
            for (long bits = band[word]; bits != 0; effort++) {
                int start = 64 * word + Long.numberOfTrailingZeros(bits);
                long carried = bits + Long.lowestOneBit(bits);
                if (first >= 0 && start - last - 1 > bridge) {
                    cost += blits.of(last - first + 1, pages);
                    addRectangle(first, top, last, bottom, found);
                    first = -1;
                }
                first = first < 0 ? start : first;
                last = 64 * word + Long.numberOfTrailingZeros(carried) - 1;
                bits &= carried;
            }
        }
        if (first < 0) {
            return 0;
        }
        addRectangle(first, top, last, bottom, found);
        return cost + blits.of(last - first + 1, pages);
    }

    private static void addRectangle(int left, int top, int right, int bottom, @Nullable List<Rect> found) {
        if (found != null) {
            found.add(Rect.spanning(left, top, right, bottom));
        }
    }

    private List<Rect> byColumns(Bitmap open, CostModel.BlitCosts blits) {
        int width = open.width();
        long[] columns = new long[width];
        for (int y = 0; y < open.height(); y++) {
            for (int x = 0; x < width; x += 64) {
                for (long bits = open.row(x, y); bits != 0; bits &= bits - 1) {
                    columns[x + Long.numberOfTrailingZeros(bits)] |= 1L << y;
                }
            }
        }
        double[] rest = new double[width + 1];
        int[] next = new int[width];
        for (int left = width - 1; left >= 0; left--) {
            next[left] = left + 1;
            rest[left] = columns[left] == 0 ? rest[left + 1] : Double.MAX_VALUE;
            long band = 0;
            int shape = 0;
            for (int x = left; columns[left] != 0 && x < width; x++) {
                if ((columns[x] & ~band) != 0) {
                    band |= columns[x];
                    shape = stacks(band, left, x, null);
                }
                double cost = rest[x + 1] + (shape >> 8) * blits.header()
                        + (shape & 0xff) * (blits.page() + blits.column() * (x - left + 1));
                if (cost <= rest[left]) {
                    rest[left] = cost;
                    next[left] = x + 1;
                } else if (cost > rest[left] + MOST_BLITS_BEHIND * blits.opening(shape & 0xff)) {
                    // A wider band would hardly become the cheapest again.
                    break;
                }
                effort++;
            }
        }
        List<Rect> found = new ArrayList<>();
        for (int left = 0; left < width; left = next[left]) {
            stacks(Arrays.stream(columns, left, next[left]).reduce(0, (a, b) -> a | b), left, next[left] - 1, found);
        }
        return found;
    }

    /** Covers the rows whose bits are set with blits of whole pages. Returns 256 times the blits plus their pages. */
    private static int stacks(long rows, int left, int right, @Nullable List<Rect> found) {
        int shape = 0;
        for (long bits = rows; bits != 0; shape += 256) {
            int top = Long.numberOfTrailingZeros(bits);
            int end = top;
            for (; end < Long.SIZE && (bits >>> end & 0xff) != 0; end += 8) {
                shape++;
            }
            bits = end >= Long.SIZE ? 0 : bits >>> end << end;
            addRectangle(left, top, right, end - 1, found);
        }
        return shape;
    }

    /** Trims each rectangle to its pixels, and takes a blit or, where that is cheaper, a fill. */
    private List<Patch> patches(List<Rect> rectangles, Bitmap open, Rect window) {
        List<Patch> patches = new ArrayList<>();
        for (Rect rectangle : rectangles) {
            cancellation.check();
            Bitmap part = open.crop(rectangle);
            Rect ink = part.inkBounds().moved(rectangle.x() + window.x(), rectangle.y() + window.y());
            Patch blit = blit(ink);
            int on = target.crop(ink).count();
            Patch solid = on % ink.area() == 0 ? costs.solid(ink, on == 0 ? Ink.CLEAR : Ink.SET) : blit;
            Patch patch = solid.cost() < blit.cost() ? solid : blit;
            patches.addAll(part.count() > MOST_PIXELS_PER_COLUMN_FOR_LINES * (ink.width() + 1) ? List.of(patch)
                    : strokes(part, rectangle.moved(window.x(), window.y()), patch.cost()).orElse(List.of(patch)));
            effort += EFFORT_PER_BLIT;
        }
        return patches;
    }

    /**
     * A blit of the area, grown to whole bytes, which cost no more. It is aligned with the display's pages where that
     * takes no extra byte, because that is quickest.
     */
    private Patch blit(Rect ink) {
        CostModel.BlitCosts blits = costs.blits().orElseThrow();
        int pages = (ink.height() + 7) / 8;
        Rect area = !blits.anyRow() || wholePages(ink).height() == 8 * pages ? wholePages(ink)
                : new Rect(ink.x(), ink.y(), ink.width(), 8 * pages);
        return new Patch(Patch.PatchKind.BLIT, area, null, Ink.COPY, blits.of(area.width(), area.height() / 8),
                () -> costs.drawing().blit(target.crop(area), area.x(), area.y(), Ink.COPY).orElseThrow(), List.of(),
                null);
    }

    /** The longest line from each pixel that is still wrong, or nothing if their cost reaches the limit. */
    private Optional<List<Patch>> strokes(Bitmap wrong, Rect window, double limit) {
        Bitmap open = wrong.copy();
        List<Patch> patches = new ArrayList<>();
        double cost = 0;
        for (int y = 0; y < open.height(); y++) {
            cancellation.check();
            for (int x = 0; x < open.width(); x += Math.max(1, Long.numberOfTrailingZeros(open.row(x, y)))) {
                if (open.get(x, y)) {
                    Patch patch = stroke(open, window, x, y);
                    cost += patch.cost();
                    if (cost >= limit) {
                        return Optional.empty();
                    }
                    patch.erase(open, window);
                    patches.add(patch);
                    effort += EFFORT_PER_LINE;
                }
            }
        }
        return Optional.of(patches);
    }

    private Patch stroke(Bitmap open, Rect window, int x, int y) {
        boolean on = target.get(window.x() + x, window.y() + y);
        int most = 0;
        Rect line = Rect.EMPTY;
        for (int down = 0; down < 2; down++) {
            int count = 0;
            int last = 0;
            for (int i = 0; i < (down == 1 ? open.height() - y : open.width() - x)
                    && target.get(window.x() + x + i * (1 - down), window.y() + y + i * down) == on; i++) {
                if (open.get(x + i * (1 - down), y + i * down)) {
                    count++;
                    last = i;
                }
            }
            if (count > most) {
                most = count;
                line = Rect.spanning(x, y, x + last * (1 - down), y + last * down);
            }
        }
        return costs.solid(line.moved(window.x(), window.y()), on ? Ink.SET : Ink.CLEAR);
    }
}
