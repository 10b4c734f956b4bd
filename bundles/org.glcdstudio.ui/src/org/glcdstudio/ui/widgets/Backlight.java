package org.glcdstudio.ui.widgets;

import org.eclipse.swt.graphics.Color;

/** The looks of the glass. */
public enum Backlight {
    GREEN("Yellow-green", 0xb4d234, 0x7f8c68, 0x14240c), BLUE("Blue with white dots", 0x2348e6, 0x161f52, 0xeaf2ff),
    WHITE("White", 0xe6eef2, 0x8f9893, 0x161c2c), AMBER("Amber", 0xffb02e, 0x8d8260, 0x2a1604);

    private final String title;
    private final int lit;
    private final int unlit;
    private final int dot;

    Backlight(String title, int lit, int unlit, int dot) {
        this.title = title;
        this.lit = lit;
        this.unlit = unlit;
        this.dot = dot;
    }

    public String title() {
        return title;
    }

    /** The colour between the dots, at a level from 0 to 100. */
    public Color background(int level) {
        return Theme.mix(Theme.colour(unlit), Theme.colour(lit), Math.sqrt(level / 100.0));
    }

    public Color off(int level) {
        return Theme.mix(background(level), new Color(0, 0, 0), 0.07);
    }

    /** White dots are the backlight itself, and fade with it. */
    public Color on(int level) {
        return this == BLUE ? Theme.mix(background(level), Theme.colour(dot), 0.35 + 0.65 * Math.sqrt(level / 100.0))
                : Theme.colour(dot);
    }
}
