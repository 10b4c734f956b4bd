package org.glcdstudio.core;

import java.util.Locale;

/** How drawn pixels meet what is already there. */
public enum Ink {
    /** Turns drawn pixels on. */
    SET,
    /** Turns drawn pixels off. */
    CLEAR,
    /** Inverts drawn pixels. */
    XOR,
    /** Like {@link #SET}, but a picture also turns off what lies under its blank pixels. */
    COPY;

    /** The word for this ink in scripts and files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Applies the ink to up to 64 pixels: {@code drawn} are the pixels with ink, {@code area} all that is covered. */
    public long apply(long under, long drawn, long area) {
        return switch (this) {
            case SET -> under | drawn & area;
            case CLEAR -> under & ~(drawn & area);
            case XOR -> under ^ drawn & area;
            case COPY -> under & ~area | drawn & area;
        };
    }
}
