package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.Storage;

/**
 * Finds the parts of a picture that recur, to be loaded once as a sprite and stamped. One slot serves them all in
 * turn.
 */
record SpriteFinder(CostModel costs, Storage storage, Slot slot, Bitmap target, Bitmap wrong) {

    /** The fewest places that a sprite is loaded for. */
    private static final int FEWEST_USES = 2;
    /** The fewest pixels that a sprite has. */
    private static final int FEWEST_PIXELS = 3;
    /** How much other ink a place may have, as a percentage of the tile's own. */
    private static final int MOST_EXTRA_INK_PERCENT = 50;
    /** Two places of a tile overlap by less than its area over this. */
    private static final int OVERLAP_DIVISOR = 3;
    /** The bytes of pixels that one slot holds. */
    static final int MOST_BYTES = 32;

    /** The groups of pixels that touch, each cut to its ink, and where they are. */
    static Map<Rect, Bitmap> islands(Bitmap picture) {
        Bitmap left = picture.copy();
        Map<Rect, Bitmap> islands = new LinkedHashMap<>();
        for (Rect run : ShapeFinder.runs(picture)) {
            if (left.get(run.x(), run.y())) {
                List<Pixel> pixels = take(left, new Pixel(run.x(), run.y()));
                Rect area = pixels.stream().map(pixel -> Rect.spanning(pixel, pixel)).reduce(Rect.EMPTY, Rect::union);
                Bitmap island = new Bitmap(area.width(), area.height());
                pixels.forEach(pixel -> island.set(pixel.x() - area.x(), pixel.y() - area.y(), true));
                islands.put(area, island);
            }
        }
        return islands;
    }

    /** Takes a pixel out of a picture, with all that touch it. */
    private static List<Pixel> take(Bitmap picture, Pixel first) {
        List<Pixel> pixels = new ArrayList<>(List.of(first));
        picture.set(first.x(), first.y(), false);
        for (int next = 0; next < pixels.size(); next++) {
            Pixel pixel = pixels.get(next);
            for (int i = 0; i < 9; i++) {
                if (picture.get(pixel.x() + i % 3 - 1, pixel.y() + i / 3 - 1)) {
                    picture.set(pixel.x() + i % 3 - 1, pixel.y() + i / 3 - 1, false);
                    pixels.add(pixel.plus(i % 3 - 1, i / 3 - 1));
                }
            }
        }
        return pixels;
    }

    /** Stamps of the islands of one colour that are alike, such as letters and icons. Each list uses one sprite. */
    List<List<Patch>> ofIslands(Ink ink) {
        Map<Bitmap, List<Rect>> places = new LinkedHashMap<>();
        islands(ink == Ink.SET ? target : target.inverted())
                .forEach((area, island) -> places.computeIfAbsent(island, key -> new ArrayList<>()).add(area));
        return places.entrySet().stream().map(entry -> stamps(entry.getKey(), entry.getValue(), ink))
                .filter(uses -> !uses.isEmpty()).toList();
    }

    /**
     * Stamps of a tile that was cut from an area, at every place that has all its ink and little other ink. This finds
     * words and ornaments.
     */
    List<Patch> ofTile(Bitmap tile, Rect area) {
        int busiest = 0;
        for (int y = 1; y < area.height(); y++) {
            busiest = edges(tile.row(0, y)) > edges(tile.row(0, busiest)) ? y : busiest;
        }
        long key = tile.row(0, busiest);
        int spare = tile.count() * MOST_EXTRA_INK_PERCENT / 100;
        List<Rect> places = new ArrayList<>(List.of(area));
        for (int y = 0; y + area.height() <= target.height(); y++) {
            for (int word = 0; word < target.width(); word += 64) {
                // A bit for each of 64 places, which stays on where the busiest row fits.
                long fits = -1;
                for (long bits = key; bits != 0 && fits != 0; bits &= bits - 1) {
                    fits &= target.row(word + Long.numberOfTrailingZeros(bits), y + busiest);
                }
                for (; fits != 0; fits &= fits - 1) {
                    Rect place = tile.bounds().moved(word + Long.numberOfTrailingZeros(fits), y);
                    if (target.bounds().contains(place) && matches(tile, place.x(), y, spare)
                            && places.stream().allMatch(
                                    other -> OVERLAP_DIVISOR * other.intersect(place).area() < place.area())) {
                        places.add(place);
                    }
                }
            }
        }
        return stamps(tile, places, Ink.SET);
    }

    private static int edges(long row) {
        return Long.bitCount(row ^ row << 1);
    }

    private boolean matches(Bitmap tile, int x, int y, int spare) {
        int extra = 0;
        for (int row = 0; row < tile.height(); row++) {
            long there = target.row(x, y + row) & (1L << tile.width()) - 1;
            extra += Long.bitCount(there ^ tile.row(0, row));
            if ((tile.row(0, row) & ~there) != 0 || extra > spare) {
                return false;
            }
        }
        return true;
    }

    private List<Patch> stamps(Bitmap sprite, List<Rect> places, Ink ink) {
        int bytes = Packing.PAGES.length(sprite.width(), sprite.height());
        List<Rect> useful = places.stream().filter(
                place -> wrong.crop(place).count() > 0 && costs.drawing().stamp(slot.number(), place, ink).isPresent())
                .toList();
        if (useful.size() < FEWEST_USES || bytes > MOST_BYTES || sprite.count() < FEWEST_PIXELS) {
            return List.of();
        }
        try {
            List<Command> load = storage.write(slot, sprite, Place.of("")).commands();
            Patch.SpriteUpload upload = new Patch.SpriteUpload(load, costs.of(load));
            Function<Rect, List<Command>> stamp =
                    place -> List.of(costs.drawing().stamp(slot.number(), place, ink).orElseThrow());
            double cost = costs.of(stamp.apply(useful.get(0)));
            return useful.stream().map(place -> new Patch(Patch.PatchKind.STAMP, place, sprite, ink,
                    cost, () -> stamp.apply(place), List.of(), upload)).toList();
        } catch (InputException tooLarge) {
            return List.of();
        }
    }
}
