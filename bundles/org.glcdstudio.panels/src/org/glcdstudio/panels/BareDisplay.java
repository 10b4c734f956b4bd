package org.glcdstudio.panels;

import java.util.Optional;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;

/**
 * A display without a firmware of its own, which is wired to a microcontroller and driven by U8g2.
 *
 * @param id          its panel's id
 * @param width       in pixels, before it is turned
 * @param height      in pixels, before it is turned
 * @param constructor nothing for a display outside the catalogue whose user has given none
 * @param wiring      how to wire it to an Uno, in plain sentences
 * @param rotation    how far the picture is turned clockwise: 0, 90, 180 or 270, which are U8G2_R0 to U8G2_R3
 * @param takesTiles  whether any run of 8x8 tiles can be sent to it. If not, its memory runs in rows or nothing is
 *                    known of it, and it is sent eight whole rows at a time.
 */
public record BareDisplay(String id, int width, int height, Optional<DisplayConstructor> constructor, String wiring,
        GlassLook look, int rotation, boolean takesTiles) {

    public boolean isOnI2c() {
        return constructor.filter(DisplayConstructor::isOnI2c).isPresent();
    }

    /**
     * The line of C++ that declares it as {@code u8g2}.
     *
     * @param buffer "1" or "2" for a page buffer, or "F" for a full one
     * @throws InputException if it has no constructor
     */
    public String declaration(String buffer, int turn) throws InputException {
        return constructor.orElseThrow(() -> new InputException(Place.of(id),
                "This display is not in the catalogue, so code for it needs U8g2's constructor. "
                        + "Set the panel option 'constructor'."))
                .declaration(buffer, turn);
    }

    /** The column of the turned picture that a pixel of the unturned display shows. It turns as U8g2 does. */
    public int turnedX(int x, int y) {
        return switch (rotation) {
            case 90 -> y;
            case 180 -> width - 1 - x;
            case 270 -> height - 1 - y;
            default -> x;
        };
    }

    /** Likewise, its row. */
    public int turnedY(int x, int y) {
        return switch (rotation) {
            case 90 -> width - 1 - x;
            case 180 -> height - 1 - y;
            case 270 -> x;
            default -> y;
        };
    }

    /** Where an area of the unturned display lies in the turned picture. */
    public Rect turned(Rect area) {
        return Rect.spanning(turnedX(area.x(), area.y()), turnedY(area.x(), area.y()),
                turnedX(area.right(), area.bottom()), turnedY(area.right(), area.bottom()));
    }
}
