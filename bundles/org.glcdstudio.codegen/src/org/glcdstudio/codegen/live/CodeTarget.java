package org.glcdstudio.codegen.live;

/** What kind of program the generated code is for. */
public enum CodeTarget {
    ARDUINO("arduino", "Arduino"), ADAFRUIT_GFX("adafruit-gfx", "Arduino with Adafruit GFX"),
    C("c", "C99 with callbacks");

    private final String id;
    private final String label;

    CodeTarget(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The word for it on the command line and in settings. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** Whether the code is for an Arduino sketch. */
    public boolean isSketch() {
        return this != C;
    }
}
