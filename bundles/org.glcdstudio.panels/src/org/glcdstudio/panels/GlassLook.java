package org.glcdstudio.panels;

/** What kind of glass a bare display has, which decides its colours in a preview. */
public enum GlassLook {
    LCD("lcd"), NOKIA("nokia"), OLED_WHITE("white"), OLED_BLUE("blue"),
    /** The top quarter of the unturned display is yellow, and the rest is blue. */
    OLED_YELLOW_BLUE("yellow-blue");

    private final String word;

    GlassLook(String word) {
        this.word = word;
    }

    /** Its name as the value of an option. */
    public String word() {
        return word;
    }

    public boolean isOled() {
        return this != LCD && this != NOKIA;
    }
}
