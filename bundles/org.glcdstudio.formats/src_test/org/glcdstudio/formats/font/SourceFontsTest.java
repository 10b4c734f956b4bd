package org.glcdstudio.formats.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.code.ByteLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFontsTest {
    private static final Path FILE = Path.of("fonts.h");
    /** As columns with the top row lowest, this is 1, 7. */
    private static final Bitmap HOOK = Bitmap.of("##", ".#", ".#");
    private static final String GFX = """
            const uint8_t Bits[] PROGMEM = {0xD4};
            const GFXglyph Boxes[] PROGMEM = {
            #if 0
                {0, 1, 1, 1, 0, 0},
            #endif
                {0, 2, 3, 1 + 2, 0, -3}, {0, 0, 0, 4}};
            const GFXfont Hook PROGMEM = {(uint8_t *)Bits,
                                          (GFXglyph *)Boxes,                      'A',
                                          'A', 4};
            """;
    private static final String FIXED = "const uint8_t fixed[] = {0, 0, 2, 3, 65, 1, 1, 7};\n";

    private static FoundFonts find(String text, FontHints hints) throws InputException {
        return SourceFonts.find(FILE, Output.utf8(text), hints, SourceFonts.readers(Stream.empty()));
    }

    private static ImportedFont read(String text) throws InputException {
        return find(text, FontHints.NONE).read("");
    }

    private static FontHints table(int width, int height, Integer... characters) {
        return new FontHints(OptionalInt.empty(), Optional.<SortedSet<Integer>>of(new TreeSet<>(List.of(characters)))
                .filter(given -> !given.isEmpty()), Optional.of(new Rect(0, 0, width, height)), Optional.empty());
    }

    private static void assertRefused(String reason, String text) {
        String message = assertThrows(InputException.class, () -> read(text)).reason();
        assertTrue(message.contains(reason), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {GFX, FIXED, "GLCDFONTDECL(a) = {0, 9, 2, 3, 65, 1, 2, 0x20, 0xe0};",
            "const char a[] = {9, 3, 64, 2, 255, 255, 0, 0, 0, 0, 2, 3, 1, 7};",
            "//GLCD FontSize : 3 x 3\nconst unsigned short a[] = {2, 1, 7, 0 // Code for char A\n};",
            "const char a[] = {4, 3, 3, 1, 2, 1, 7, 0 // Code for char num 65\n};",
            "const char a[] = {0, 0, 65, 0, 65, 0, 3, 0, 2, 12, 0, 0, 3, 2, 2};",
            "const char font2x3[] = {0, 2, 3, 65, 1, 7};", "const char font[] = {2, 3, 65, 1, 1, 7};"})
    void eachLayoutGivesTheSameGlyph(String text) throws Exception {
        PixelFont font = read(text).font();
        assertEquals(Set.of(65), font.glyphs().keySet());
        assertEquals(HOOK.crop(new Rect(0, 0, 8, 8)), font.glyph('A').orElseThrow().within(new Rect(0, 0, 8, 8)));
        assertEquals(3, font.maxAdvance());
    }

    @Test
    void aGfxTableThatDisagreesWithItsRangeIsNamed() throws Exception {
        assertEquals(List.of("1 glyph is not kept: the table goes on after the font's last character."),
                read(GFX).warnings());
        assertEquals(List.of("The font names 3 characters, but its table ends after 2."),
                read(GFX.replace("'A', 4", "'C', 4")).warnings());
        assertRefused("not in this file", GFX.replace("*)Bits", "*)Other"));
    }

    @Test
    void tallGlyphsFollowEachLibrarysOrderOfBytes() throws Exception {
        Bitmap corners = new Bitmap(2, 10);
        corners.set(0, 0, true);
        corners.set(0, 9, true);
        corners.set(1, 1, true);
        for (String text : List.of("GLCDFONTDECL(a) = {0, 1, 2, 10, 65, 1, 1, 2, 2, 0};",
                "GLCDFONTDECL(a) = {1, 0, 2, 10, 65, 1, 2, 1, 2, 0x80, 0};",
                "char a[] = {2, 10, 65, 1, 0, 0, 3, 2, 1, 2, 2};",
                "char a2x10[] = {2, 1, 2, 2, 0 // Code for char A\n};")) {
            assertEquals(corners, read(text).font().glyph('A').orElseThrow().pixels(), text);
        }
    }

    @Test
    void aU8g2FontIsAStringWhoseLastZeroIsImplied() throws Exception {
        // Every field takes 4 bits: 2x3 at 0, 0 and advance 3, then the runs 0+2, 1+1 and 1+1 again.
        String text = "const uint8_t u8g2_font_a[] U8G2_FONT_SECTION(\"a\") = "
                + "\"\\1\\0\\4\\4\\4\\4\\4\\4\\4\\2\\4\\0\\377\\3\\0\\3\\0\\0\\0\\0\\0\\0\\12\""
                + "\"A\\10\\x32\\x88\\x0b\\x22\\x22\\0\" \"\\0\\0\\0\\4\\377\\377\\0\";";
        PixelFont expected = new PixelFont("u8g2_font_a", 3, 1, new TreeMap<>(Map.of(65, new Glyph(HOOK, 0, 0, 3))));
        assertEquals(expected, read(text).font());
        assertEquals(expected, read(text.replace("U8G2_FONT_SECTION(\"a\")", "")).font());
    }

    @Test
    void aU8x8FontIsTiles() throws Exception {
        assertEquals(HOOK.crop(new Rect(0, 0, 8, 8)), read("const uint8_t u8x8_font_a[13] = \"AA\\1\\1\\1\\7\";").font()
                .glyph('A').orElseThrow().pixels());
    }

    @Test
    void oneOfSeveralFontsIsTakenOnlyByName() throws Exception {
        String text = GFX + "#ifdef MORE\n" + FIXED + "#endif\nchar logo[64] = {1};";
        assertRefused("2 fonts: Hook, fixed", text);
        FoundFonts found = find(text, FontHints.NONE);
        assertEquals(List.of("logo"), found.passedOver());
        assertEquals(3, found.read("fixed").font().height());
        assertEquals(4, found.read("Bits").font().height());
        assertTrue(assertThrows(InputException.class, () -> found.read("hock")).reason().contains("Hook"));
    }

    @Test
    void aPlainTableTakesItsCellAndCharactersFromTheUser() throws Exception {
        ImportedFont read = find("char a[] = {1, 7, 1, 7};", table(2, 3, 65, 0xb0)).read("");
        assertEquals(Map.of(65, new Glyph(HOOK, 0, 0, 3), 0xb0, new Glyph(HOOK, 0, 0, 3)), read.font().glyphs());
        assertEquals(List.of(), read.warnings());
        assertTrue(find("char a[] = {1, 7, 1, 7};", table(2, 2, 65)).read("").warnings().toString()
                .matches(".*has 2 glyphs and --range names 1.*ink beyond 2x2.*"));
        assertRefused("--cell WxH", "char font[] = {1, 7, 1};");
    }

    @Test
    void theBytesOfAStringCountTowardsTheLimitOfNumbers() {
        assertRefused("limit of 8,000,000 numbers", "char a[] = \"" + "a".repeat(Limits.SOURCE_NUMBERS + 9) + "\";");
    }

    @Test
    void blankAndSolidFontsAreWarnedOf() throws Exception {
        assertTrue(find("char a[] = {0, 0};", table(2, 3, 65)).read("").warnings().get(0).contains("blank. Check"));
        assertTrue(find("char a[] = {7, 7};", table(2, 3, 65)).read("").warnings().get(0).contains("solid. Check"));
    }

    @ParameterizedTest
    @CsvSource({"PAGES,32", "PAGES_MSB,0", "ROWS,0", "ROWS_LSB,32"})
    void aTableThatSaysNothingIsKnownByTheShapesOfItsLetters(Packing order, int first) throws Exception {
        Map<Character, String> letters = Map.of('!', ".#. .#. .#. ... .#.", '"', "#.# #.# ... ... ...", '-',
                "... ... ### ... ...", '.', "... ... ... ... .#.", '7', "### ..# .#. .#. .#.", 'F',
                "### #.. ##. #.. #..", 'H', "#.# #.# ### #.# #.#", 'L', "#.. #.. #.. #.. ###", 'P',
                "### #.# ### #.. #..", 'T', "### .#. .#. .#. .#.");
        StringBuilder text = new StringBuilder("char a[] = {");
        for (char code = (char) first; code < 127; code++) {
            String rows = letters.getOrDefault(code, "... ... ... ... ...");
            text.append(ByteLines.c(order.pack(Bitmap.of(rows.split(" ")))));
        }
        ImportedFont read = read(text + "};");
        assertEquals(Bitmap.of(letters.getOrDefault('F', "").split(" ")),
                read.font().glyph('F').orElseThrow().within(new Rect(0, 0, 3, 5)));
        assertEquals(5, read.font().ascent());
        assertTrue(read.warnings().toString().contains("start at " + Words.codePoint(first)));
    }

    @Test
    void aFontThatIsCutOffIsRefusedOrWarnedOf() throws Exception {
        assertRefused("cut off", "GLCDFONTDECL(a) = {0, 0, 2, 3, 65, 1, 1};");
        assertRefused("cut off", "char a[] = {0, 0, 65, 0, 65, 0, 3, 0, 2, 12, 0, 0, 3};");
        assertTrue(read("GLCDFONTDECL(a) = {0, 0, 2, 3, 65, 2, 1, 7};").warnings().get(0).contains("ends after 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {".width = 2, .height = 3, .xAdvance = 3, .yOffset = -3",
            ".yOffset = -3, .xAdvance = 3, .height = 3, .width = 2", "0, .width = 2, 3, 3, .yOffset = -3"})
    void designatedMembersOfAGfxFontGoWhereTheyAreNamed(String glyph) throws Exception {
        String text = "char bits[] = {0xd4}; GFXglyph boxes[] = {{%s}};".formatted(glyph)
                + "GFXfont f = {.yAdvance = 4, .glyph = boxes, 65, .last = 65, .bitmap = bits};";
        assertEquals(new PixelFont("fonts", 3, 1, new TreeMap<>(Map.of(65, new Glyph(HOOK, 0, 0, 3)))),
                read(text).font());
        assertRefused("Row 1 of boxes", text.replace(".width", ".wide"));
        assertRefused("Row 1 of boxes", text.replace("{{" + glyph + "}}", "{[0].width = 2, [0].xAdvance = 3}"));
    }

    @Test
    void aGlyphThatMovesThePenBackwardsIsKeptAndNamed() throws Exception {
        // As in the test of the string above, but the advance is 7 - 8.
        ImportedFont read = read("char u8g2_font_a[] = {1, 0, 4, 4, 4, 4, 4, 4, 4, 2, 4, 0, 255, 3, 0, 3, 0, 0, 0, 0, "
                + "0, 0, 10, 65, 8, 0x32, 0x88, 0x07, 0x22, 0x22, 0, 0, 0, 0, 4, 255, 255, 0, 0};");
        assertEquals(Map.of(65, new Glyph(HOOK, 0, 0, 0)), read.font().glyphs());
        assertTrue(read.warnings().get(0).matches(".*advance of 0.*0041.*"), read.warnings()::toString);
    }

    @Test
    void aStrayControlCharacterInACommentDoesNotHideTheFont() throws Exception {
        assertEquals(read(GFX).font(), read("/* 1999\u00102003 */\n" + GFX).font());
    }
}
