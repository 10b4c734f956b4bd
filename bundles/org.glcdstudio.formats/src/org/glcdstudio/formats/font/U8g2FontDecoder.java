package org.glcdstudio.formats.font;

import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.formats.code.Listing;

/** Reads the glyphs of a U8g2 font, whose layout {@link U8g2FontEncoder} describes. */
final class U8g2FontDecoder {
    // Where the header says how many bits each field takes.
    private static final int OFF_RUN = 2;
    private static final int ON_RUN = 3;
    private static final int WIDTH = 4;
    private static final int HEIGHT = 5;
    private static final int X = 6;
    private static final int Y = 7;
    private static final int ADVANCE = 8;

    private final Listing array;
    private final int ascent;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    private long storedPixels;
    private int codePoint;
    private int nextBit;
    private int endBit;

    private U8g2FontDecoder(Listing array, int ascent) {
        this.array = array;
        this.ascent = ascent;
    }

    static SortedMap<Integer, Glyph> decode(Listing array, int ascent) throws InputException {
        return new U8g2FontDecoder(array, ascent).readAll();
    }

    private SortedMap<Integer, Glyph> readAll() throws InputException {
        for (int field = OFF_RUN; field <= ADVANCE; field++) {
            if (byteAt(field) == 0 || byteAt(field) > U8g2FontEncoder.WIDEST_FIELD) {
                throw new InputException(array.place(), "The font's header gives a field " + byteAt(field)
                        + " bits. A field takes 1 to " + U8g2FontEncoder.WIDEST_FIELD + ".");
            }
        }
        int at = U8g2FontEncoder.HEADER_LENGTH;
        for (; byteAt(at + 1) != 0; at += byteAt(at + 1)) {
            codePoint = byteAt(at);
            readRecord(at + 2, at + byteAt(at + 1));
        }
        int table = at + 2;
        for (at = table + wordAt(table); wordAt(at) != 0; at += byteAt(at + 2)) {
            codePoint = wordAt(at);
            readRecord(at + 3, at + byteAt(at + 2));
        }
        return glyphs;
    }

    private void readRecord(int start, int end) throws InputException {
        nextBit = start * Byte.SIZE;
        endBit = end * Byte.SIZE;
        int width = unsigned(WIDTH);
        int height = unsigned(HEIGHT);
        int left = signed(X);
        int bottom = signed(Y);
        int advance = signed(ADVANCE);
        storedPixels += Bitmap.storedPixels(width, height);
        if (storedPixels > Limits.DOCUMENT_PIXELS) {
            throw new InputException(array.place(),
                    "The font holds more than the limit of " + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
        if (advance < 0 || glyphs.containsKey(codePoint)) {
            throw damaged();
        }
        Bitmap pixels = new Bitmap(width, height);
        int at = 0;
        while (at < width * height) {
            int off = unsigned(OFF_RUN);
            int on = unsigned(ON_RUN);
            do {
                at += off;
                for (int i = 0; i < on; i++, at++) {
                    pixels.set(at % width, at / width, true);
                }
            } while (bits(1) == 1);
        }
        glyphs.put(codePoint, new Glyph(pixels, left, width == 0 ? 0 : ascent - bottom - height, advance));
    }

    private int unsigned(int field) throws InputException {
        return bits(byteAt(field));
    }

    private int signed(int field) throws InputException {
        return unsigned(field) - (1 << byteAt(field) - 1);
    }

    private int bits(int count) throws InputException {
        if (nextBit + count > endBit) {
            throw damaged();
        }
        int value = 0;
        for (int bit = 0; bit < count; bit++, nextBit++) {
            value |= (byteAt(nextBit / Byte.SIZE) >> nextBit % Byte.SIZE & 1) << bit;
        }
        return value;
    }

    private int wordAt(int at) throws InputException {
        return byteAt(at) << Byte.SIZE | byteAt(at + 1);
    }

    private int byteAt(int at) throws InputException {
        if (at >= array.bytes().length) {
            throw new InputException(array.place(),
                    "The font is cut off after " + Words.count(array.bytes().length, "byte") + ".");
        }
        return array.bytes()[at] & 0xff;
    }

    private InputException damaged() {
        return new InputException(array.place(), "The glyph for " + Words.codePoint(codePoint) + " is damaged.");
    }
}
