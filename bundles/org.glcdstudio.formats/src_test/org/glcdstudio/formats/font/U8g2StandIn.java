package org.glcdstudio.formats.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.glcdstudio.core.Bitmap;

/**
 * Draws from a U8g2 font by the format's description. It shares nothing with the product's decoder, and finds a glyph
 * as a display would, by the header's offsets and the lookup table.
 */
final class U8g2StandIn {
    private static final int HEADER = 23;
    private final byte[] font;
    /** The glyph's bits that are still unread, in order. */
    private String unread = "";

    U8g2StandIn(byte[] font) {
        this.font = font;
    }

    /** Draws with the pen just under the baseline's row, and gives the advance, or nothing if there is no glyph. */
    Optional<Integer> draw(Bitmap target, int x, int y, int code) {
        if (!find(code)) {
            return Optional.empty();
        }
        int width = take(font[4]);
        int height = take(font[5]);
        int left = x + takeSigned(font[6]);
        int top = y - takeSigned(font[7]) - height;
        int advance = takeSigned(font[8]);
        StringBuilder pixels = new StringBuilder();
        while (pixels.length() < width * height) {
            String pair = ".".repeat(take(font[2])) + "#".repeat(take(font[3]));
            pixels.append(pair);
            while (take(1) == 1) {
                pixels.append(pair);
            }
        }
        assertEquals(width * height, pixels.length(), "The runs fill the box exactly");
        assertTrue(unread.matches("0{0,7}"), "Only padding follows the runs");
        for (int at = pixels.indexOf("#"); at >= 0; at = pixels.indexOf("#", at + 1)) {
            target.set(left + at % width, top + at / width, true);
        }
        return Optional.of(advance);
    }

    private boolean find(int code) {
        int codeBytes = code < 256 ? 1 : 2;
        int at = HEADER + (code >= 256 ? number(21, 2) : code >= 'a' ? number(19, 2) : code >= 'A' ? number(17, 2) : 0);
        if (code >= 256) {
            int entry = at;
            for (at += number(entry, 2); number(entry + 2, 2) < code; at += number(entry, 2)) {
                entry += 4;
            }
        }
        for (; number(at, 2) != 0; at += number(at + codeBytes, 1)) {
            if (number(at, codeBytes) == code) {
                StringBuilder bits = new StringBuilder();
                for (int i = at + codeBytes + 1; i < at + number(at + codeBytes, 1); i++) {
                    bits.append(new StringBuilder(Integer.toBinaryString(256 + number(i, 1))).reverse(), 0, 8);
                }
                unread = bits.toString();
                return true;
            }
        }
        return false;
    }

    private int number(int at, int bytes) {
        return bytes == 1 ? font[at] & 0xff : 256 * number(at, 1) + number(at + 1, 1);
    }

    private int take(int bits) {
        String field = new StringBuilder(unread.substring(0, bits)).reverse().toString();
        unread = unread.substring(bits);
        return Integer.parseInt(field, 2);
    }

    private int takeSigned(int bits) {
        return take(bits) - (1 << bits) / 2;
    }
}
