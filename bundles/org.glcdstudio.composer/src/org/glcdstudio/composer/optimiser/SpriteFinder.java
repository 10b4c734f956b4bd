package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.storage.Slot;

/**
 * Finds the parts of a picture that recur, to be loaded once as a sprite and stamped. One slot serves them all in
 * turn. Not thread-safe.
 */
final class SpriteFinder {
    /** The fewest places that a sprite is loaded for. */
    private static final int FEWEST_USES = 2;
    /** The fewest pixels that a sprite has. */
    private static final int FEWEST_PIXELS = 3;
    /** Two places of a tile overlap by less than its area over this. */
    private static final int OVERLAP_DIVISOR = 3;
    /** The bytes of pixels that one slot holds. */
    private static final int MOST_BYTES = 32;
    /** The fewest columns of a tile that is tried as a sprite. */
    private static final int NARROWEST_TILE = 6;
    /** One tile in this many is more than a page high. */
    private static final int TALL_TILE_ONE_IN = 3;
    /** One tile in this many is cut down to its widest island. */
    private static final int ISLAND_ONE_IN = 3;
    /** The most columns by which a tile is moved from a stamp. */
    private static final int MOST_SHIFT = 4;
    /** The effort counted for cutting a tile out of a blit. */
    private static final int EFFORT_PER_TILE = 100;
    /** The effort counted for each place where a tile's busiest row fits. */
    private static final int EFFORT_PER_FIT = 6;
    /** The effort counted for each place where all of it does. */
    private static final int EFFORT_PER_MATCH = 60;

    private final PatchMaker maker;
    private final Slot slot;
    private final Bitmap picture;
    private final long[] words;
    private final Rect inked;

    SpriteFinder(PatchMaker maker, Slot slot) {
        this.maker = maker;
        this.slot = slot;
        picture = maker.targetInPen();
        words = PixelWords.all(picture);
        inked = picture.inkBounds();
    }

    /** Stamps of the islands that are alike, such as letters and icons. Each list uses one sprite. */
    List<List<Patch>> ofIslands(List<Island> islands, Pass pass) {
        Map<Bitmap, List<Rect>> places = new LinkedHashMap<>();
        for (Island island : islands) {
            List<Rect> known = places.getOrDefault(island.pixels(), new ArrayList<>());
            known.add(island.area());
            places.put(island.pixels(), known);
        }
        List<List<Patch>> found = new ArrayList<>();
        for (Map.Entry<Bitmap, List<Rect>> entry : places.entrySet()) {
            found.add(stamps(entry.getKey(), entry.getValue(), pass));
        }
        return found;
    }

    /** Takes as a sprite the ink in a random part of a blit, or the widest island there. */
    List<Patch> within(Rect blit, PatchSet set, Dice dice) {
        int height = Math.min(blit.height(), dice.oneIn(TALL_TILE_ONE_IN) ? 8 * (2 + dice.below(5) / 4) : 8);
        int width = Math.min(blit.width(), dice.between(NARROWEST_TILE, MOST_BYTES * 8 / height));
        int spare = blit.width() - width;
        Rect area = new Rect(blit.x() + (dice.oneIn(2) ? dice.below(2) * spare : dice.below(spare + 1)),
                blit.y() + dice.below(blit.height() - height + 1), width, height);
        return ofArea(area, null, set, dice);
    }

    /** Takes as a sprite the ink in about the area of a stamp. */
    List<Patch> around(Patch stamp, PatchSet set, Dice dice) {
        Rect area = stamp.area();
        int height = dice.oneIn(TALL_TILE_ONE_IN) ? 8 * dice.between(1, 3) : area.height() + 7 & ~7;
        int width = Math.min(MOST_BYTES * 8 / height,
                dice.oneIn(2) ? area.width() : dice.between(area.width() / 2, 2 * area.width() + 2));
        int x = area.x() + dice.below(2) * (area.width() - width) + shift(dice);
        int y = area.y() + dice.below(2) * (area.height() - height) + shift(dice) / 2;
        return ofArea(new Rect(x, y, width, height).intersect(picture.bounds()), stamp.upload(), set, dice);
    }

    private static int shift(Dice dice) {
        return dice.oneIn(2) ? 0 : dice.between(-MOST_SHIFT, MOST_SHIFT);
    }

    /**
     * The ink of patches that reach far beyond the area, such as a frame's, is left out.
     *
     * @param replaced a sprite whose ink is taken all the same
     */
    private List<Patch> ofArea(Rect area, Patch.@Nullable SpriteUpload replaced, PatchSet set, Dice dice) {
        Bitmap open = picture.crop(area);
        for (Patch other : set.near(area, 0)) {
            if (other.pass() == Pass.PEN && (replaced == null || other.upload() != replaced)
                    && other.area().union(area).area() > 2 * area.area()) {
                other.pixels().eraseFrom(open, area);
            }
        }
        Island tile = new Island(open.inkBounds(), open.crop(open.inkBounds()));
        if (dice.oneIn(ISLAND_ONE_IN)) {
            int widest = 0;
            for (Island island : Island.all(open)) {
                tile = island.area().width() > widest ? island : tile;
                widest = tile.area().width();
            }
            set.spend(2 * EFFORT_PER_TILE);
        }
        set.spend(EFFORT_PER_TILE);
        return tile.area().width() < NARROWEST_TILE ? List.of()
                : stamps(tile.pixels(), places(tile.pixels(), tile.area().moved(area.x(), area.y()), set), Pass.PEN);
    }

    /** Every place that has all a tile's ink and little other ink. This finds words and ornaments. */
    private List<Rect> places(Bitmap tile, Rect origin, PatchSet set) {
        int busiest = 0;
        for (int y = 1; y < tile.height(); y++) {
            busiest = edges(tile.row(0, y)) > edges(tile.row(0, busiest)) ? y : busiest;
        }
        long key = tile.row(0, busiest);
        SpritePattern pattern = new SpritePattern(tile);
        List<Rect> places = new ArrayList<>(List.of(origin));
        int effort = 0;
        for (int y = inked.y(); y + tile.height() - 1 <= inked.bottom(); y++) {
            for (int word = 0; word <= inked.right() >> 6; word++) {
                // A bit for each of 64 places, which stays on where the busiest row fits.
                long fits = -1;
                int at = (y + busiest) * PixelWords.STRIDE + word;
                long next = word + 1 < PixelWords.STRIDE ? words[at + 1] : 0;
                for (long bits = key; bits != 0 && fits != 0; bits &= bits - 1, effort++) {
                    int shift = Long.numberOfTrailingZeros(bits);
                    fits &= words[at] >>> shift | next << 1 << ~shift;
                }
                for (; fits != 0; fits &= fits - 1, effort += EFFORT_PER_FIT) {
                    int x = Long.SIZE * word + Long.numberOfTrailingZeros(fits);
                    if (pattern.isAt(picture, x, y)) {
                        addIfApart(new Rect(x, y, tile.width(), tile.height()), places);
                        effort += EFFORT_PER_MATCH;
                    }
                }
            }
        }
        set.spend(effort / 2);
        return places;
    }

    private static void addIfApart(Rect place, List<Rect> places) {
        for (Rect other : places) {
            if (OVERLAP_DIVISOR * other.intersect(place).area() >= place.area()) {
                return;
            }
        }
        places.add(place);
    }

    private static int edges(long row) {
        return Long.bitCount(row ^ row << 1);
    }

    private List<Patch> stamps(Bitmap sprite, List<Rect> places, Pass pass) {
        CostModel costs = maker.costs();
        if (places.size() < FEWEST_USES || Packing.PAGES.length(sprite.width(), sprite.height()) > MOST_BYTES
                || sprite.count() < FEWEST_PIXELS) {
            return List.of();
        }
        List<Command> load;
        try {
            load = costs.panel().storage().write(slot, sprite, Place.of("")).commands();
        } catch (InputException tooLarge) {
            return List.of();
        }
        Patch.SpriteUpload upload = new Patch.SpriteUpload(load, costs.of(load));
        List<Patch> stamps = new ArrayList<>();
        for (Rect place : places) {
            Optional<Command> stamp = costs.drawing().stamp(slot.number(), place, maker.ink(pass));
            if (stamp.isPresent()) {
                List<Command> commands = List.of(stamp.get());
                int cost = stamps.isEmpty() ? costs.of(commands) : stamps.get(0).cost();
                stamps.add(Patch.stamp(pass, place, PixelWords.of(sprite, place), cost, commands, upload));
            }
        }
        return stamps;
    }
}
