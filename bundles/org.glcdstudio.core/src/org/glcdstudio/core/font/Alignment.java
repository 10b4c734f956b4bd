package org.glcdstudio.core.font;

import java.util.Locale;

/** Which part of a line of text stands at the given x. */
public enum Alignment {
    LEFT, CENTER, RIGHT;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The first column of a line of this width. A right-aligned line has its last column at {@code x}. */
    public int start(int x, int width) {
        return switch (this) {
            case LEFT -> x;
            case CENTER -> x - width / 2;
            case RIGHT -> x - width + 1;
        };
    }
}
