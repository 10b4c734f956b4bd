package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.storage.SlotWrite;

/** Finds the places where a picture shows a sprite of the EEPROM, lit on dark or dark on lit. */
record StoredSpriteFinder(Panel panel, Bitmap picture) {
    private static final int FEWEST_PIXELS = 4;
    /** A sprite as plain as a bar fits in thousands of places, and drawing is cheaper there. */
    private static final int MOST_PLACES = 128;

    List<StoredPiece> find(SlotWrite stored) {
        Bitmap sprite = stored.picture();
        int id = panel.storage().spriteId(stored.slot());
        List<StoredPiece> pieces = new ArrayList<>();
        if (sprite.count() >= FEWEST_PIXELS) {
            for (Bitmap colour : List.of(picture, picture.inverted())) {
                places(sprite, colour).forEach(area -> pieces.addAll(StoredPiece.fitting(sprite, area, picture,
                        ink -> panel.drawing().stamp(id, area, ink).map(List::of))));
            }
        }
        return pieces;
    }

    private static List<Rect> places(Bitmap sprite, Bitmap colour) {
        SpritePattern pattern = new SpritePattern(sprite);
        List<Rect> places = new ArrayList<>();
        for (int y = 0; y + sprite.height() <= colour.height(); y++) {
            for (int x = 0; x + sprite.width() <= colour.width() && places.size() < MOST_PLACES; x++) {
                if (pattern.isAt(colour, x, y)) {
                    places.add(sprite.bounds().moved(x, y));
                }
            }
        }
        return places;
    }
}
