package org.glcdstudio.panels.alt;

import org.glcdstudio.core.Ink;

/** The bits of a draw mode. */
final class DrawMode {
    static final int NORMAL = 1;
    static final int OR = 2;
    static final int XOR = 4;
    static final int MERGE = OR | XOR;
    /** Fills a shape, and centres a sprite. */
    static final int FILL = 8;
    static final int PROPORTIONAL = 0x20;
    /** The firmware's own flag for the joints of a polyline, which a host can set too. */
    static final int SKIP_LAST = 0x80;

    private DrawMode() {
    }

    /** The mode that draws a picture with an ink. */
    static int forPicture(Ink ink) {
        return switch (ink) {
            case COPY -> NORMAL;
            case SET -> OR | NORMAL;
            case CLEAR -> OR;
            case XOR -> XOR | NORMAL;
        };
    }

    static int forShape(Ink ink) {
        return ink == Ink.XOR ? XOR | NORMAL : ink == Ink.CLEAR ? 0 : NORMAL;
    }

    /** What a mode does to the pixels of a shape. NAND acts as XOR. */
    static Ink ink(int mode) {
        return (mode & XOR) != 0 ? Ink.XOR : (mode & NORMAL) != 0 ? Ink.SET : Ink.CLEAR;
    }
}
