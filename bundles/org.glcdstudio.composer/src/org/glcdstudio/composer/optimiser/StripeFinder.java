package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;

/** Finds the areas whose columns are all alike and repeat every eight rows, on a panel that can fill with a byte. */
record StripeFinder(CostModel costs, Bitmap target) {
    /** The fewest columns of a striped area. */
    private static final int NARROWEST = 8;

    List<Patch> all(Cancellation cancellation) {
        if (costs.drawing().stripes(target.bounds(), 1).isEmpty()) {
            return List.of();
        }
        List<Patch> found = new ArrayList<>();
        for (int y = 0; y + 8 <= target.height(); y++) {
            cancellation.check();
            for (int x = 0, end; x < target.width(); x = end) {
                int pattern = target.column(x, y);
                end = x + 1;
                while (end < target.width() && target.column(end, y) == pattern) {
                    end++;
                }
                // A pattern that starts with a blank row is found further down. One solid bar is left to a fill.
                if (end - x >= NARROWEST && pattern % 2 == 1 && (pattern & pattern + 1) != 0) {
                    Rect area = grownDown(new Rect(x, y, end - x, 8), pattern);
                    List<Command> commands = costs.drawing().stripes(area, pattern).orElse(List.of());
                    if (!commands.isEmpty()) {
                        found.add(Patch.figure(Pass.FINISH, area, PixelWords.of(area), costs.of(commands), commands));
                    }
                }
            }
        }
        return found;
    }

    private Rect grownDown(Rect top, int pattern) {
        int height = top.height();
        while (top.y() + height < target.height()
                && target.crop(new Rect(top.x(), top.y() + height, top.width(), 1)).count()
                        == (pattern >> height % 8 & 1) * top.width()) {
            height++;
        }
        return new Rect(top.x(), top.y(), top.width(), height);
    }
}
