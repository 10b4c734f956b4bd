package org.glcdstudio.codegen.live;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** The glyphs that can appear, font by font. All are noted first, since the types of C depend on the widest. */
final class GlyphTables {
    static final int TYPEFACE_BYTES = 2 * FlashTables.POINTER_BYTES + 2;

    private final Map<PixelFont, SortedMap<Integer, Glyph>> used = new HashMap<>();
    private final Map<PixelFont, String> written = new HashMap<>();
    private int highestCode;
    private int highestRow;
    private int lowestRow;
    private boolean wide;

    /** Notes the glyphs that some content can show. */
    void note(Content content, References references) throws InputException {
        if (content instanceof VariableText text) {
            note(references.font(text.font()), text.variable()::allows);
        } else if (content instanceof NumberText number) {
            note(references.font(number.font()),
                    among(number.style().characters(number.variable().low(), number.variable().high())));
        } else if (content instanceof MenuList menu) {
            note(references.font(menu.font()), among(String.join("", menu.items())));
        }
    }

    private static IntPredicate among(String text) {
        return text.codePoints().boxed().collect(Collectors.toSet())::contains;
    }

    private void note(PixelFont font, IntPredicate possible) {
        SortedMap<Integer, Glyph> glyphs = used.computeIfAbsent(font, any -> new TreeMap<>());
        font.glyphs().forEach((code, glyph) -> {
            if (possible.test(code)) {
                glyphs.put(code, glyph);
                Rect ink = glyph.inkBounds();
                highestCode = Math.max(highestCode, code);
                highestRow = Math.min(highestRow, ink.y());
                lowestRow = Math.max(lowestRow, ink.bottom());
                wide |= IntStream.of(ink.x(), ink.y(), ink.width(), ink.height(), glyph.advance())
                        .anyMatch(n -> n != (byte) n);
            }
        });
    }

    int characterBytes() {
        return highestCode <= 0xff ? 1 : highestCode <= 0xffff ? 2 : 4;
    }

    /** The codes of a text, less those that are too wide for a character of the C, which no font has. */
    IntStream kept(String text) {
        return text.codePoints().filter(code -> characterBytes() == 4 || code >> 8 * characterBytes() == 0);
    }

    /** The types and constants that the fixed parts need. */
    String declarations() {
        return "#define CHARACTER_BYTES " + characterBytes() + "\n#define HIGHEST_GLYPH_ROW (" + highestRow
                + ")\n#define LOWEST_GLYPH_ROW " + lowestRow + "\ntypedef uint" + 8 * characterBytes()
                + "_t character;\ntypedef " + (wide ? "int16_t" : "int8_t") + " metric;\n";
    }

    /** Adds a font's tables, and gives the initialiser of a {@code typeface}. */
    String typeface(PixelFont font, FlashTables tables) throws InputException {
        String known = written.get(font);
        if (known != null) {
            return known;
        }
        SortedMap<Integer, Glyph> glyphs = used.getOrDefault(font, new TreeMap<>());
        ByteArrayOutputStream pixels = new ByteArrayOutputStream();
        StringBuilder lines = new StringBuilder("    /* code, left, top, width, pages, advance, offset */\n");
        glyphs.forEach((code, glyph) -> {
            Rect ink = glyph.inkBounds();
            lines.append("    ").append(CText.braces(CText.character(code), ink.x(), ink.y(), ink.width(),
                    (ink.height() + 7) / 8, glyph.advance(), pixels.size())).append(",\n");
            pixels.writeBytes(Packing.PAGES.pack(glyph.within(ink)));
        });
        int glyphBytes = characterBytes() + 5 * (wide ? 2 : 1) + 2;
        String typeface = CText.braces(
                glyphs.isEmpty() ? "NULL"
                        : tables.array("glyph", "glyphs", lines.toString(), glyphs.size() * glyphBytes),
                pixels.size() == 0 ? "NULL" : tables.byteArray("glyph_pixels", pixels.toByteArray()), glyphs.size());
        written.put(font, typeface);
        return typeface;
    }
}
