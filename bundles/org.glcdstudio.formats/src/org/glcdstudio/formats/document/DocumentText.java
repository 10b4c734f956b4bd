package org.glcdstudio.formats.document;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.LineReader;

/** What the screen, sprite and font formats share: the version line, sizes, and pixels as rows of text. */
final class DocumentText {
    static final int VERSION = 1;
    private final LineReader in;
    private final int version;
    private long pixels;

    DocumentText(LineReader in, String kind) throws InputException {
        this(in, kind, VERSION);
    }

    /** @param newest the highest version of this kind that can be read */
    DocumentText(LineReader in, String kind, int newest) throws InputException {
        this.in = in;
        if (!in.next() || !in.accept("glcd-" + kind)) {
            throw in.error("This is not a " + kind + " file: it does not start with 'glcd-" + kind + "'.");
        }
        version = in.number("the format version", 1, Integer.MAX_VALUE);
        if (version > newest) {
            throw in.error(newer(version));
        }
        in.end();
    }

    int version() {
        return version;
    }

    static String newer(int version) {
        return "This file has format version " + version + ", from a newer GLCD Studio. Update the program to open it.";
    }

    static StringBuilder header(String kind) {
        return header(kind, VERSION);
    }

    static StringBuilder header(String kind, int version) {
        return new StringBuilder("glcd-" + kind + " " + version + "\n");
    }

    /** Appends a line of words, leaving out empty ones. */
    static void line(StringBuilder out, Object... words) {
        out.append(
                Stream.of(words).map(String::valueOf).filter(word -> !word.isEmpty()).collect(Collectors.joining(" ")))
                .append('\n');
    }

    static void rows(StringBuilder out, Bitmap picture) {
        if (picture.width() > 0) {
            picture.rows().forEach(row -> out.append(row).append('\n'));
        }
    }

    int coordinate() throws InputException {
        return in.number("a position", -Limits.DOCUMENT_SIDE, Limits.DOCUMENT_SIDE);
    }

    int side(int min) throws InputException {
        return in.number("a size", min, Limits.DOCUMENT_SIDE);
    }

    /** Ends the present line and reads the rows that follow it. */
    Bitmap rows(int width, int height) throws InputException {
        in.end();
        pixels += Bitmap.storedPixels(width, height);
        if (pixels > Limits.DOCUMENT_PIXELS) {
            throw in.error("The file has more than the limit of " + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
        Bitmap picture = new Bitmap(width, height);
        for (int y = 0; y < height && width > 0; y++) {
            String row = in.require("row " + (y + 1) + " of " + height).rest();
            if (row.length() != width || row.chars().anyMatch(c -> c != '#' && c != '.')) {
                throw in.error(
                        "Expected row " + (y + 1) + " of " + height + ": " + width + " pixels, each '#' or '.'.");
            }
            for (int x = row.indexOf('#'); x >= 0; x = row.indexOf('#', x + 1)) {
                picture.set(x, y, true);
            }
        }
        return picture;
    }
}
