package org.glcdstudio.panels;

import java.util.Optional;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;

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
}
