package org.glcdstudio.composer.optimiser;

/** What the commands for a picture may use besides drawing. Each value allows what those before it do. */
enum Freedom {
    /** A script has changed the EEPROM, or nothing is known of it. */
    NOTHING,
    /** The flashed screens and sprites. A script's own commands may have taken the RAM and changed how text prints. */
    EEPROM,
    /** A free RAM sprite and the panel's backgrounds. The script's own commands are still to come. */
    RAM,
    /** Text that is printed into the canvas, which moves the cursor. */
    RAM_AND_TEXT,
    /**
     * The stream is this picture alone. So it may print on a layer above the canvas, which later drawing could not
     * erase, and it may roll, which would ruin the timing of a script or an animation.
     */
    ALL;

    boolean allows(Freedom other) {
        return compareTo(other) >= 0;
    }
}
