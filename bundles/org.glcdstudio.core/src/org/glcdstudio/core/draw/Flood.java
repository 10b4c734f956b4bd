package org.glcdstudio.core.draw;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Pixel;

/** Finds connected areas. */
public final class Flood {
    private Flood() {
    }

    /** The pixels that have the start's colour and can be reached from it through sides, not corners. */
    public static Bitmap area(Bitmap picture, int startX, int startY) {
        Bitmap area = new Bitmap(picture.width(), picture.height());
        Bitmap open = picture.get(startX, startY) ? picture.copy() : picture.inverted();
        Deque<Pixel> seeds = new ArrayDeque<>(List.of(new Pixel(startX, startY)));
        while (!seeds.isEmpty()) {
            Pixel seed = seeds.pop();
            int left = seed.x();
            int y = seed.y();
            if (!open.get(left, y)) {
                continue;
            }
            while (open.get(left - 1, y)) {
                left--;
            }
            for (int x = left; open.get(x, y); x++) {
                open.set(x, y, false);
                area.set(x, y, true);
                for (int next = y - 1; next <= y + 1; next += 2) {
                    if (open.get(x, next) && (x == left || !open.get(x - 1, next))) {
                        seeds.push(new Pixel(x, next));
                    }
                }
            }
        }
        return area;
    }
}
