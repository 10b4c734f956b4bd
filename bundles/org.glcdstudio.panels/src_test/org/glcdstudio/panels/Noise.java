package org.glcdstudio.panels;

import java.util.Random;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;

/** Seeded random pictures. */
final class Noise {
    private Noise() {
    }

    static Bitmap of(int width, int height) {
        byte[] bytes = new byte[Packing.PAGES.length(width, height)];
        new Random(width * 1000L + height).nextBytes(bytes);
        return Packing.PAGES.unpack(bytes, width, height);
    }
}
