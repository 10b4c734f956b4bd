package org.glcdstudio.composer.optimiser;

/** What the commands for a picture may use besides drawing. Each value allows what those before it do. */
enum Freedom {
    /** A script has changed the EEPROM, or nothing is known of it. */
    NOTHING,
    /** The flashed screens and sprites. A script's own commands may have taken the RAM and changed how text prints. */
    EEPROM,
    /** A free RAM sprite, and the modes of power-on. A script's own commands may yet print at the cursor. */
    RAM,
    /** Text that is printed into the canvas, which moves the cursor. */
    RAM_AND_TEXT,
    /** Text on a layer above the canvas too, which later drawing could not erase. */
    TEXT_LAYER;

    boolean allows(Freedom other) {
        return compareTo(other) >= 0;
    }
}
