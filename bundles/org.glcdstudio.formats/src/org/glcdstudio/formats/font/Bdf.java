package org.glcdstudio.formats.font;

import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.LineReader;

/** The Glyph Bitmap Distribution Format, version 2.1. Encodings are taken as Unicode. */
public final class Bdf {
    private static final int SIDE = Limits.DOCUMENT_SIDE;
    private final LineReader in;
    private final SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
    private String name = "";
    private int[] fontBox = {0, 0, 0, 0};
    private int ascent = -1;
    private int descent = -1;
    private int fontAdvance = -1;
    private long pixels;

    private Bdf(LineReader in) {
        this.in = in;
    }

    public static boolean recognises(String text) {
        return text.stripLeading().regionMatches(true, 0, "STARTFONT", 0, 9);
    }

    public static PixelFont read(String file, String text) throws InputException {
        return new Bdf(new LineReader(file, text)).font();
    }

    private PixelFont font() throws InputException {
        if (!in.next() || !in.accept("startfont")) {
            throw in.error("This is not a BDF font: it does not start with STARTFONT.");
        }
        while (!in.require("ENDFONT").accept("endfont")) {
            switch (in.word()) {
                case "font" -> name = in.rest();
                case "fontboundingbox" -> fontBox = box();
                case "font_ascent" -> ascent = in.number("the ascent", 0, SIDE);
                case "font_descent" -> descent = Math.abs(in.number("the descent", -SIDE, SIDE));
                case "dwidth" -> fontAdvance = in.number("the advance", 0, SIDE);
                case "startchar" -> glyph();
                default -> in.rest();
            }
        }
        if (ascent() + descent() == 0) {
            throw in.error("The font states no height: it needs FONTBOUNDINGBOX or FONT_ASCENT.");
        }
        return new PixelFont(name, ascent(), descent(), glyphs);
    }

    private int ascent() {
        return ascent >= 0 ? ascent : Math.min(SIDE, Math.max(0, fontBox[1] + fontBox[3]));
    }

    private int descent() {
        return descent >= 0 ? descent : Math.max(0, -fontBox[3]);
    }

    private int[] box() throws InputException {
        return new int[] {in.number("the width", 0, SIDE), in.number("the height", 0, SIDE),
                in.number("the x offset", -SIDE, SIDE), in.number("the y offset", -SIDE, SIDE)};
    }

    private void glyph() throws InputException {
        int codePoint = -1;
        int advance = fontAdvance;
        int[] box = fontBox;
        while (!in.require("BITMAP").accept("bitmap")) {
            switch (in.word()) {
                case "encoding" -> codePoint = in.number("the encoding", -1, Character.MAX_CODE_POINT);
                case "dwidth" -> advance = in.number("the advance", 0, SIDE);
                case "bbx" -> box = box();
                case "endchar", "startchar" -> throw in.error("The glyph before this has no BITMAP.");
                default -> in.rest();
            }
        }
        pixels += Math.max(64L, box[0]) * box[1];
        int top = ascent() - box[1] - box[3];
        if (Math.abs(top) > SIDE) {
            throw in.error("The glyph lies too far from the baseline.");
        }
        if (glyphs.size() == Limits.GLYPHS || pixels > Limits.DOCUMENT_PIXELS) {
            throw in.error("A font has at most " + Words.count(Limits.GLYPHS, "glyph") + " and "
                    + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
        Bitmap picture = new Bitmap(box[0], box[1]);
        int y = 0;
        for (; !in.require("ENDCHAR").accept("endchar"); y++) {
            String row = in.word();
            if (!row.chars().allMatch(HexFormat::isHexDigit) || row.length() * 4 < box[0]) {
                throw in.error("Expected a row of " + box[0] + " pixels in hexadecimal, or ENDCHAR.");
            }
            for (int x = 0; x < box[0]; x++) {
                picture.set(x, y, (HexFormat.fromHexDigit(row.charAt(x / 4)) & 8 >> x % 4) != 0);
            }
        }
        if (y != box[1] && box[0] > 0) {
            throw in.error("The glyph has " + Words.count(y, "row") + ", but its BBX says " + box[1] + ".");
        }
        // An encoding of -1 marks a glyph that no character leads to.
        if (codePoint >= 0) {
            glyphs.put(codePoint, new Glyph(picture, box[2], top, advance < 0 ? box[0] : advance));
        }
    }

    public static String write(PixelFont font) {
        Rect all =
                font.glyphs().values().stream().map(glyph -> glyph.pixels().bounds().moved(glyph.left(), glyph.top()))
                        .reduce(new Rect(0, 0, 1, font.height()), Rect::union);
        String name = font.name().replaceAll("\\R|\\p{Cntrl}", " ").strip();
        StringBuilder out = new StringBuilder("STARTFONT 2.1\nFONT " + (name.isEmpty() ? "unnamed" : name) + "\nSIZE "
                + font.height() + " 72 72\nFONTBOUNDINGBOX " + box(all, font));
        out.append("STARTPROPERTIES 4\nFONT_ASCENT " + font.ascent() + "\nFONT_DESCENT " + font.descent()
                + "\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\nCHARS "
                + font.glyphs().size() + "\n");
        font.glyphs().forEach((codePoint, glyph) -> {
            out.append("STARTCHAR " + Words.codePoint(codePoint) + "\nENCODING " + codePoint + "\nSWIDTH "
                    + glyph.advance() * 1000 / font.height() + " 0\nDWIDTH " + glyph.advance() + " 0\nBBX "
                    + box(glyph.pixels().bounds().moved(glyph.left(), glyph.top()), font) + "BITMAP\n");
            byte[] rows = Packing.ROWS.pack(glyph.pixels());
            int stride = (glyph.pixels().width() + 7) / 8;
            for (int at = 0; at < rows.length; at += stride) {
                out.append(HexFormat.of().withUpperCase().formatHex(rows, at, at + stride)).append('\n');
            }
            out.append("ENDCHAR\n");
        });
        return out.append("ENDFONT\n").toString();
    }

    private static String box(Rect area, PixelFont font) {
        return area.width() + " " + area.height() + " " + area.x() + " " + (font.ascent() - area.y() - area.height())
                + "\n";
    }
}
