package org.glcdstudio.panels.storage;

import java.util.List;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;

/**
 * A place for a picture.
 *
 * @param ram     whether it is lost at power-off
 * @param size    the usual size of what it holds; a screen's or a font page's is the only one
 * @param caution why writing it needs an explicit yes, or empty
 */
public record Slot(boolean ram, int number, SlotKind kind, Rect size, String caution) {
    /** What the firmware takes the picture for. */
    public enum SlotKind {
        SPRITE, SPLASH, SCREEN, FONT
    }

    /** A picture as a whole screen, at the top left if it is smaller. The place is for the error if it is larger. */
    public Bitmap filled(Bitmap picture, Place place) throws InputException {
        if (!size.contains(picture.bounds())) {
            throw new InputException(place,
                    "The picture is " + picture.width() + "x" + picture.height() + ", and a screen holds "
                            + size.width() + "x" + size.height() + ". Convert it to that size first.");
        }
        return picture.crop(size);
    }

    /** A picture that is several screens, one above the other, as those screens. Any other stays as it is. */
    public List<Bitmap> split(Bitmap picture) {
        if (kind.compareTo(SlotKind.SCREEN) < 0 || picture.width() != size.width()
                || picture.height() % size.height() != 0) {
            return List.of(picture);
        }
        return IntStream.range(0, picture.height() / size.height())
                .mapToObj(i -> picture.crop(size.moved(0, i * size.height()))).toList();
    }

    public String title() {
        return ram ? "RAM sprite " + number : switch (kind) {
            case SPRITE -> "EEPROM sprite " + number;
            case SPLASH -> "Splash logo (slot " + number + ")";
            case SCREEN -> "Screen " + number;
            case FONT -> "Font screen " + number;
        };
    }
}
