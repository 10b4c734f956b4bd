package org.glcdstudio.formats.code;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;

/** Pictures as source code. Each array is written with its size and order, so that it reads back by itself. */
public final class PictureCode {
    private static final Pattern USAGE_WORD = Pattern.compile("name|SIZE");

    private PictureCode() {
    }

    /** The word for an order of bits, as {@code --format} takes it. */
    public static String word(Packing packing) {
        return packing.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What to say of bytes whose size nobody has given. */
    public static String sizeUnknown(int length) {
        return "These " + Words.count(length, "byte")
                + " do not state the picture's size. Give it as WxH (with --size on the command line).";
    }

    /** What to say of bytes that are not as many as a size needs. */
    public static String misfit(int length, Rect size, Packing packing) {
        return "A picture of " + size.width() + "x" + size.height() + " in " + word(packing) + " order takes "
                + Words.count(packing.length(size.width(), size.height()), "byte") + ", but there are " + length + ".";
    }

    private static String describe(Bitmap picture, Packing packing) {
        return picture.width() + "x" + picture.height() + " pixels, " + word(packing);
    }

    /**
     * A C header. {@code usage} is a call that draws the array, with "name" for its name and "SIZE" for its width and
     * height, or empty. {@code tables} is code to follow the arrays.
     */
    public static String c(Map<String, Bitmap> pictures, Packing packing, String usage, String tables) {
        Map<String, List<Bitmap>> arrays = new LinkedHashMap<>();
        pictures.forEach((name, picture) -> arrays.put(name, List.of(picture)));
        return cFrames(arrays, packing, usage, tables);
    }

    /**
     * Like {@link #c}, but an array may hold several frames. They have no braces of their own, so that the bytes can be
     * pasted into an array of one dimension or of two.
     */
    public static String cFrames(Map<String, List<Bitmap>> arrays, Packing packing, String usage, String tables) {
        String guard = "GLCD_" + arrays.keySet().iterator().next().toUpperCase(Locale.ROOT) + "_H";
        StringBuilder out = new StringBuilder("#ifndef " + guard + "\n#define " + guard + "\n\n#include <stdint.h>\n");
        out.append(usage.isEmpty() ? "" : ByteLines.PROGMEM);
        arrays.forEach((name, frames) -> out.append(cArray(name, frames, packing, usage)));
        return out.append(tables).append("\n#endif\n").toString();
    }

    private static String cArray(String name, List<Bitmap> frames, Packing packing, String usage) {
        Bitmap first = frames.get(0);
        String macro = name.toUpperCase(Locale.ROOT) + "_BITMAP_";
        boolean several = frames.size() > 1;
        StringBuilder out = new StringBuilder("\n/* " + describe(first, packing)
                + (several ? ", " + frames.size() + " frames" : "") + " */\n");
        if (!usage.isEmpty()) {
            String start = name + "_bitmap" + (several ? " + frame * " + macro + "FRAME_BYTES" : "");
            out.append("/* " + USAGE_WORD.matcher(usage).replaceAll(
                    word -> word.group().equals("name") ? start : macro + "WIDTH, " + macro + "HEIGHT") + " */\n");
        }
        out.append("#define " + macro + "WIDTH " + first.width() + "\n");
        out.append("#define " + macro + "HEIGHT " + first.height() + "\n");
        if (several) {
            out.append("#define " + macro + "FRAME_COUNT " + frames.size() + "\n");
            out.append("#define " + macro + "FRAME_BYTES " + packing.length(first.width(), first.height()) + "\n");
        }
        return out + "const uint8_t " + name + "_bitmap[]" + (usage.isEmpty() ? "" : " PROGMEM") + " = {\n"
                + frames.stream().map(frame -> ByteLines.c(packing.pack(frame))).collect(Collectors.joining("\n"))
                + "};\n";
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
