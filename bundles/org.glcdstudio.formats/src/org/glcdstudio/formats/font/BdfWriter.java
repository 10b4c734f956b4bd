package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** Spells a font, or parts of one, as lines of BDF. */
final class BdfWriter {
    /** SWIDTH counts in thousandths of the font's size. */
    static final int SWIDTH_UNITS = 1000;
    static final int POINTS_PER_INCH = 72;

    private BdfWriter() {
    }

    static String write(PixelFont font) {
        Rect all = font.glyphs().values().stream().map(glyph -> BdfGlyph.boxOf(glyph, font.ascent()))
                .reduce(new Rect(0, -font.descent(), 1, font.height()), Rect::union);
        List<String> lines = new ArrayList<>(List.of("STARTFONT 2.1",
                "FONT " + BdfCharset.unicodeFontName(name(font)),
                "SIZE " + font.height() + " " + POINTS_PER_INCH + " " + POINTS_PER_INCH, "FONTBOUNDINGBOX " + box(all),
                "STARTPROPERTIES 4", "FONT_ASCENT " + font.ascent(), "FONT_DESCENT " + font.descent()));
        lines.addAll(properties(BdfCharset.UNICODE));
        lines.addAll(List.of("ENDPROPERTIES", "CHARS " + font.glyphs().size()));
        font.glyphs().forEach((codePoint, glyph) -> lines.addAll(glyph(Words.codePoint(codePoint), codePoint,
                glyph.advance() * SWIDTH_UNITS / font.height(), glyph, font.ascent())));
        return String.join("\n", lines) + "\nENDFONT\n";
    }

    /** The font's name as one line that is not empty. */
    static String name(PixelFont font) {
        String name = font.name().replaceAll("\\R|\\p{Cntrl}", " ").strip();
        return name.isEmpty() ? "unnamed" : name;
    }

    static List<String> properties(BdfCharset charset) {
        return List.of("CHARSET_REGISTRY \"" + charset.registry() + "\"",
                "CHARSET_ENCODING \"" + charset.encoding() + "\"");
    }

    static List<String> glyph(String name, int encoding, long scalableWidth, Glyph glyph, int ascent) {
        List<String> lines = new ArrayList<>(List.of("STARTCHAR " + name, "ENCODING " + encoding,
                "SWIDTH " + scalableWidth + " 0", "DWIDTH " + glyph.advance() + " 0",
                "BBX " + box(BdfGlyph.boxOf(glyph, ascent)), "BITMAP"));
        lines.addAll(rows(glyph.pixels()));
        lines.add("ENDCHAR");
        return lines;
    }

    static String box(Rect box) {
        return box.width() + " " + box.height() + " " + box.x() + " " + box.y();
    }

    static List<String> rows(Bitmap pixels) {
        byte[] bytes = Packing.ROWS.pack(pixels);
        int stride = Packing.ROWS.length(pixels.width(), 1);
        List<String> rows = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += stride) {
            rows.add(HexFormat.of().withUpperCase().formatHex(bytes, at, at + stride));
        }
        return rows;
    }
}
