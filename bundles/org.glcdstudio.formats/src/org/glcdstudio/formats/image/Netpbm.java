package org.glcdstudio.formats.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.image.Greyscale;

/**
 * Reads PBM, PGM and PPM, both plain (P1 to P3) and raw (P4 to P6). Commons Imaging inverts a plain PBM, and refuses
 * one without spaces between its digits.
 */
final class Netpbm {
    private static final int LARGEST_SAMPLE = 65_535;
    private final ByteBuffer in;
    private final boolean raw;
    private final boolean bilevel;
    private final boolean coloured;
    private boolean commented;

    Netpbm(byte[] bytes) {
        in = ByteBuffer.wrap(bytes).position(2);
        raw = bytes[1] >= '4';
        bilevel = bytes[1] == '1' || bytes[1] == '4';
        coloured = bytes[1] == '3' || bytes[1] == '6';
    }

    /** Reads the first picture. Call it once. */
    Greyscale read(Place place) throws IOException, InputException {
        int width = number();
        int height = number();
        Images.checkSize(place, width, height);
        int max = bilevel ? 1 : number();
        if (max < 1 || max > LARGEST_SAMPLE) {
            throw new IOException("The maximum is out of range");
        }
        if (raw) {
            // Just one byte of white space ends the header, as the pixels may start with more.
            skipComment();
            in.get();
        }
        if (raw && bilevel) {
            byte[] rows = new byte[Packing.ROWS.length(width, height)];
            in.get(rows);
            return Greyscale.of(Packing.ROWS.unpack(rows, width, height));
        }
        byte[] shades = new byte[width * height];
        for (int i = 0; i < shades.length; i++) {
            shades[i] = (byte) shade(max);
        }
        return new Greyscale(width, height, (x, y) -> shades[y * width + x] & 0xff);
    }

    /** After {@link #read}, whether more than white space and comments follows the picture. */
    boolean hasMore() {
        skipSpace();
        return in.hasRemaining();
    }

    /** Whether a comment has been passed. */
    boolean isCommented() {
        return commented;
    }

    private int shade(int max) throws IOException {
        if (coloured) {
            return Greyscale.luma(0xff000000 | sample(max) << 16 | sample(max) << 8 | sample(max));
        }
        // In a PBM 1 is black, and in the others 0 is.
        return bilevel ? 255 - sample(max) : sample(max);
    }

    /** The next sample, scaled to run from 0 to 255. */
    private int sample(int max) throws IOException {
        int value;
        if (raw) {
            value = max > 255 ? in.getChar() : in.get() & 0xff;
        } else if (bilevel) {
            skipSpace();
            value = in.get() - '0';
        } else {
            value = number();
        }
        if (value < 0 || value > max) {
            throw new IOException("A sample is out of range");
        }
        return (value * 255 + max / 2) / max;
    }

    private int number() throws IOException {
        skipSpace();
        if (!Character.isDigit(peek())) {
            throw new IOException("Expected a number");
        }
        int value = 0;
        while (Character.isDigit(peek())) {
            value = Math.toIntExact(value * 10L + in.get() - '0');
        }
        return value;
    }

    private void skipSpace() {
        for (skipComment(); Character.isWhitespace(peek()); skipComment()) {
            in.get();
        }
    }

    private void skipComment() {
        if (peek() == '#') {
            commented = true;
            while (in.hasRemaining() && peek() != '\n' && peek() != '\r') {
                in.get();
            }
        }
    }

    private char peek() {
        return in.hasRemaining() ? (char) (in.get(in.position()) & 0xff) : 0;
    }
}
