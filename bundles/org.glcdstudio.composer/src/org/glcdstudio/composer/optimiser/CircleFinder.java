package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/** Finds the small circles and discs, as the panel draws them, that the pen spoils few pixels with. */
record CircleFinder(PatchMaker maker, Bitmap colour) {
    private static final int LARGEST_RADIUS = 7;
    /** The most pixels of a circle that may miss the colour. {@link #fits} can count no further. */
    private static final int MOST_MISSED = 2;

    List<Patch> all(Cancellation cancellation) {
        List<Patch> found = new ArrayList<>();
        for (int radius = 1; radius <= LARGEST_RADIUS; radius++) {
            cancellation.check();
            for (boolean filled : new boolean[] {false, true}) {
                Shape.Circle circle = new Shape.Circle(radius, radius, radius, filled);
                int cost = maker.costs().ofSingle(circle, maker.ink(Pass.PEN));
                Optional<Bitmap> drawn = cost == CostModel.NEVER ? Optional.empty() : maker.costs().pixels(circle);
                if (drawn.isPresent()) {
                    addPlaces(circle, drawn.get().crop(circle.bounds()), cost, found);
                }
            }
        }
        return found;
    }

    private void addPlaces(Shape.Circle circle, Bitmap mask, int cost, List<Patch> found) {
        int size = mask.width();
        Rect inked = colour.inkBounds();
        int allowed = Math.min(MOST_MISSED, circle.radius());
        for (int y = inked.y(); y + size - 1 <= inked.bottom(); y++) {
            for (int left = inked.x(); left + size - 1 <= inked.right(); left += Long.SIZE) {
                for (long fits = fits(mask, left, y, allowed); fits != 0; fits &= fits - 1) {
                    Rect area = new Rect(left + Long.numberOfTrailingZeros(fits), y, size, size);
                    if (inked.contains(area)) {
                        maker.figure(circle.moved(area.x(), y), Pass.PEN, area, PixelWords.of(mask, area), cost)
                                .ifPresent(found::add);
                    }
                }
            }
        }
    }

    /** A bit for each of 64 places, on where few of the mask's pixels miss the colour and it is no part of a solid. */
    private long fits(Bitmap mask, int x, int y, int allowed) {
        int last = mask.width() - 1;
        // The places that have missed once and twice. Where only one miss is allowed, it counts as the second.
        long once = 0;
        long twice = allowed < MOST_MISSED ? -1 : 0;
        long tooMany = last == 2 ? colour.row(x + 1, y + 1) : colour.row(x, y) & colour.row(x + last, y + last)
                | colour.row(x + last, y) & colour.row(x, y + last);
        for (int row = 0; row <= last && tooMany != -1; row++) {
            for (long bits = mask.row(0, row); bits != 0; bits &= bits - 1) {
                long missed = ~colour.row(x + Long.numberOfTrailingZeros(bits), y + row);
                tooMany |= missed & once & twice;
                twice |= missed & once;
                once |= missed;
            }
        }
        return ~tooMany;
    }
}
