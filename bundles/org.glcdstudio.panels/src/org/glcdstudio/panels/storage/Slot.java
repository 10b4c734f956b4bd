package org.glcdstudio.panels.storage;

import org.glcdstudio.core.Rect;

/**
 * A place for a picture.
 *
 * @param ram     whether it is lost at power-off
 * @param size    the usual size of what it holds; a screen's or a font page's is the only one
 * @param caution why writing it needs an explicit yes, or empty
 */
public record Slot(boolean ram, int number, Kind kind, Rect size, String caution) {
    /** What the firmware takes the picture for. */
    public enum Kind {
        SPRITE, SPLASH, SCREEN, FONT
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
