package org.glcdstudio.formats.code;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;

/** Pictures as source code. Each array is written with its size and order, so that it reads back by itself. */
public final class PictureCode {
    private static final Pattern SIZE = Pattern.compile(
            "(?i)(?<![\\w.])([1-9]\\d{0,3}) ?x ?([1-9]\\d{0,3})(?:px| pixels)?\\b"
                    + "(?:, (pages-msb|pages|rows-lsb|rows)\\b)?");
    private static final Pattern SIDE = Pattern.compile("(?i)(width|height)[ \\t=]{1,40}\\(?([1-9]\\d{0,3})\\b");
    private static final Pattern XBM = Pattern.compile("(?i)_bits\\s{0,9}\\[");

    private PictureCode() {
    }

    /** The word for an order of bits, as {@code --format} takes it. */
    public static String word(Packing packing) {
        return packing.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads an array. A size that the caller gives outranks the text's; an order in the text outranks the caller's. */
    public static Bitmap read(Listing listing, @Nullable Rect givenSize, Packing usualOrder) throws InputException {
        int width = 0;
        int height = 0;
        Packing packing = XBM.matcher(listing.preamble()).find() ? Packing.ROWS_LSB : usualOrder;
        for (Matcher size = SIZE.matcher(listing.preamble()); size.find();) {
            width = Integer.parseInt(size.group(1));
            height = Integer.parseInt(size.group(2));
            if (size.group(3) != null) {
                packing = Packing.valueOf(size.group(3).toUpperCase(Locale.ROOT).replace('-', '_'));
            }
        }
        for (Matcher side = SIDE.matcher(listing.preamble()); side.find();) {
            if (side.group(1).equalsIgnoreCase("width")) {
                width = Integer.parseInt(side.group(2));
            } else {
                height = Integer.parseInt(side.group(2));
            }
        }
        boolean stated = width > 0 && height > 0 && packing.length(width, height) == listing.bytes().length;
        boolean givenFits =
                givenSize != null && packing.length(givenSize.width(), givenSize.height()) == listing.bytes().length;
        return unpack(listing.place(), listing.bytes(), givenFits || !stated && givenSize != null ? givenSize
                : width > 0 && height > 0 ? new Rect(0, 0, width, height) : null, packing);
    }

    /** Reads bare bytes, which must be just as many as the size needs. */
    public static Bitmap unpack(Place place, byte[] bytes, @Nullable Rect size, Packing packing) throws InputException {
        if (size == null) {
            throw new InputException(place, "These " + Words.count(bytes.length, "byte")
                    + " do not state the picture's size. Give it as WxH (with --size on the command line).");
        }
        int needed = packing.length(size.width(), size.height());
        if (needed != bytes.length) {
            throw new InputException(place,
                    "A picture of " + size.width() + "x" + size.height() + " in " + word(packing) + " order takes "
                            + Words.count(needed, "byte") + ", but there are " + bytes.length + ".");
        }
        return packing.unpack(bytes, size.width(), size.height());
    }

    private static String describe(Bitmap picture, Packing packing) {
        return picture.width() + "x" + picture.height() + " pixels, " + word(packing);
    }

    /**
     * A C header. {@code usage} is a call that draws the array, with "name" for its name and "SIZE" for its width and
     * height, or empty. {@code tables} is code to follow the arrays.
     */
    public static String c(Map<String, Bitmap> pictures, Packing packing, String usage, String tables) {
        String guard = "GLCD_" + pictures.keySet().iterator().next().toUpperCase(Locale.ROOT) + "_H";
        StringBuilder out = new StringBuilder("#ifndef " + guard + "\n#define " + guard + "\n\n#include <stdint.h>\n");
        out.append(usage.isEmpty() ? "" : ByteLines.PROGMEM);
        pictures.forEach((name, picture) -> {
            String upper = name.toUpperCase(Locale.ROOT);
            String sides = upper + "_BITMAP_WIDTH, " + upper + "_BITMAP_HEIGHT";
            out.append("\n/* ").append(describe(picture, packing)).append(" */\n");
            if (!usage.isEmpty()) {
                out.append("/* ").append(usage.replace("SIZE", sides).replace("name", name + "_bitmap"))
                        .append(" */\n");
            }
            out.append("#define " + upper + "_BITMAP_WIDTH " + picture.width() + "\n#define " + upper
                    + "_BITMAP_HEIGHT " + picture.height() + "\n");
            out.append("const uint8_t " + name + "_bitmap[]" + (usage.isEmpty() ? "" : " PROGMEM") + " = {\n"
                    + ByteLines.c(packing.pack(picture)) + "};\n");
        });
        return out.append(tables).append("\n#endif\n").toString();
    }

    public static String xbm(Map<String, Bitmap> pictures) {
        StringBuilder out = new StringBuilder();
        pictures.forEach((name,
                picture) -> out.append("#define " + name + "_width " + picture.width() + "\n#define " + name
                        + "_height " + picture.height() + "\nstatic unsigned char " + name + "_bits[] = {\n"
                        + ByteLines.c(Packing.ROWS_LSB.pack(picture)) + "};\n"));
        return out.toString();
    }

    public static String microPython(Map<String, Bitmap> pictures) {
        StringBuilder out = new StringBuilder("import framebuf\n");
        pictures.forEach((name,
                picture) -> out.append("\n# " + describe(picture, Packing.PAGES) + "\n" + name
                        + "_bitmap = framebuf.FrameBuffer(bytearray(\n" + ByteLines.python(Packing.PAGES.pack(picture))
                        + "), " + picture.width() + ", " + picture.height() + ", framebuf.MONO_VLSB)\n"));
        return out.toString();
    }

    public static String cdata(Map<String, Bitmap> pictures) {
        StringBuilder out = new StringBuilder();
        pictures.forEach((name, picture) -> out
                .append("' " + describe(picture, Packing.PAGES) + "\n" + name.toUpperCase(Locale.ROOT) + "_BITMAP:\n"
                        + ByteLines.basic(Packing.PAGES.pack(picture), "CDATA ", "")));
        return out.toString();
    }
}
