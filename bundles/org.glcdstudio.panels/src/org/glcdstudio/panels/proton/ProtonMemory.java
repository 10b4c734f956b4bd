package org.glcdstudio.panels.proton;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;

/**
 * The screens in the EEPROM chips, where the listing's arithmetic puts them. Saved, each that was written is its
 * number and its bytes.
 */
final class ProtonMemory {
    private static final int PER_CHIP = 32;
    private static final int SIZE = ProtonCommands.SCREEN_BYTES;

    private final Map<Integer, Bitmap> screens = new TreeMap<>();

    ProtonMemory(byte[] saved) {
        for (int at = 0; at + SIZE < saved.length; at += SIZE + 1) {
            screens.put(saved[at] & 0xff,
                    Packing.PAGES.unpack(Arrays.copyOfRange(saved, at + 1, at + 1 + SIZE), 128, 64));
        }
    }

    /** The chip that a location lands on, counted from 0. The third is never reached. */
    static int chip(int location) {
        return location <= 32 ? 0 : location <= 96 ? 1 : 3;
    }

    static String caution(int location) {
        if (location < PER_CHIP) {
            return "";
        }
        return "Location " + location
                + (location == PER_CHIP ? " wraps onto location 0, which is kept for fonts."
                        : location > 64 && location <= 96
                                ? " lands on location " + (location - PER_CHIP) + ", and needs a second EEPROM chip."
                                : " needs an EEPROM chip that the board does not come with.");
    }

    Optional<Bitmap> read(int location) {
        return Optional.ofNullable(screens.get(place(location)));
    }

    void write(int location, Bitmap picture) {
        screens.put(place(location), picture);
    }

    static int place(int location) {
        return chip(location) * PER_CHIP + location % PER_CHIP;
    }

    byte[] save() {
        ByteBuffer out = ByteBuffer.allocate(screens.size() * (SIZE + 1));
        screens.forEach((place, picture) -> out.put(place.byteValue()).put(Packing.PAGES.pack(picture)));
        return out.array();
    }
}
