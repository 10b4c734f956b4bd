package org.glcdstudio.panels.alt;

/** What the firmware spends its time on, in microseconds on the small and the large glass, fitted to the bench. */
enum AltTiming {
    /** Receiving a byte and taking it from the buffer. */
    BYTE(9.1, 11.2),
    COMMAND(7.5, 12.6),
    /** Setting up a run of a line, a circle or a polygon. */
    RUN(2, 3.1),
    /** One pixel of a line's arithmetic. */
    STEP(0.4, 0.7),
    /** Clipping one run of a circle. */
    CLIP(2, 3.5),
    /** Starting one row or page of a picture. */
    BAND(9.6, 0.7),
    /** Addressing a run of bytes. */
    BLOCK(21.3, 36),
    /** Reading, masking and writing a single byte. */
    EDGE(57.5, 45.2),
    /** Writing a single byte or pixel without reading. */
    DOT(39.4, 26.9),
    WRITE(10, 6.2),
    READ(10.8, 5.4),
    /** Lining up one byte of a picture with the glass's own bytes. */
    SHIFT(3.6, 11.9),
    /** Copying one byte of a sprite or a glyph. */
    FETCH(3.5, 3.6),
    CLEAR(5423, 14_755),
    SCROLL(18_750, 20_000),
    INVERT(20_940, 24_550);

    private final double small;
    private final double large;

    AltTiming(double small, double large) {
        this.small = small;
        this.large = large;
    }

    double micros(boolean onLarge) {
        return onLarge ? large : small;
    }
}
