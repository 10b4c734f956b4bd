package org.glcdstudio.formats.font;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BdfUpdateTest {
    private static final String LETTER = """
            STARTCHAR Cyrillic_a
            ENCODING 193
            SWIDTH 960 0
            DWIDTH 4 0
            BBX 3 2 0 0
            ATTRIBUTES 00ff
            BITMAP
            e0
            COMMENT among the rows
            a0
            ENDCHAR
            """;
    private static final String FILE = """
            STARTFONT 2.1
            COMMENT Drawn for this test
            FONT -Test-Tiny-Medium-R-Normal--4-40-75-75-C-40-KOI8-R
            SIZE 4 75 75
            FONTBOUNDINGBOX 4 4 0 -1
            STARTPROPERTIES 6
            COPYRIGHT "\u00a9 ""Nobody"" here"
            SPACING "C"
            FONT_ASCENT 3
            FONT_DESCENT 1
            CHARSET_REGISTRY "KOI8"
            CHARSET_ENCODING "R"
            ENDPROPERTIES
            CHARS 4
            """ + LETTER + "\nCOMMENT between glyphs\n" + dot("old", 65) + dot("ornament", -1) + dot("A", 65)
            + "ENDFONT";
    private static final Glyph DOT = new Glyph(Bitmap.of("#"), 0, 2, 4);

    private static String dot(String name, int code) {
        return "STARTCHAR " + name + "\nENCODING " + code
                + "\nSWIDTH 960 0\nDWIDTH 4 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n";
    }

    private static PixelFont font(String text) throws InputException {
        return Bdf.read("a.bdf", text);
    }

    private static PixelFont with(PixelFont font, int codePoint, @Nullable Glyph glyph) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
        if (glyph == null) {
            glyphs.remove(codePoint);
        } else {
            glyphs.put(codePoint, glyph);
        }
        return font.withGlyphs(glyphs);
    }

    private static PixelFont renamed(PixelFont font, String name) {
        return new PixelFont(name, font.ascent(), font.descent(), font.glyphs());
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The text after an update that loses nothing and reads back as the font. */
    private static String updated(String text, PixelFont font) throws InputException {
        FontFormat.Export export = Bdf.update("a.bdf", latin(text), font);
        assertEquals(List.of(), export.losses());
        assertEquals(font, font(Input.text(export.bytes())));
        return new String(export.bytes(), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void theTextEncodingAndTheLineEndsStay(String encoding) throws Exception {
        Charset charset = Charset.forName(encoding);
        String mark = encoding.startsWith("UTF") ? "\ufeff" : "";
        String grown = FILE.replace("CHARS 4", "CHARS 5").replace("ENDFONT", dot("U+0042", 66) + "ENDFONT");
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] original = (mark + FILE.replace("\n", end)).getBytes(charset);
            assertArrayEquals(original, Bdf.update("a.bdf", original, font(FILE)).bytes());
            assertArrayEquals((mark + grown.replace("\n", end)).getBytes(charset),
                    Bdf.update("a.bdf", original, with(font(FILE), 'B', DOT)).bytes());
        }
    }

    @Test
    void bytesThatAreNoTextAndAWrongCountStayInAnUnchangedFile() throws Exception {
        String odd = FILE.replace("Drawn", "\u0081\u008d\u00ff").replace("CHARS 4", "chars  9 ") + "\r\nmore\u001a";
        assertEquals(odd, updated(odd, font(FILE)));
    }

    @Test
    void aChangedPixelRewritesOneRow() throws Exception {
        assertEquals(FILE.replace("a0\n", "C0\n"),
                updated(FILE, with(font(FILE), 0x430, new Glyph(Bitmap.of("###", "##."), 0, 1, 4))));
    }

    @Test
    void aGlyphThatOutgrowsItsCellGrowsTheFontsBoxAndEndsCellSpacing() throws Exception {
        assertEquals(FILE.replace("BBX 3 2 0 0", "BBX 3 3 -1 -1").replace("a0\n", "a0\n40\n")
                .replace("BOX 4 4 0 -1", "BOX 5 4 -1 -1").replace("\"C\"", "\"M\""),
                updated(FILE, with(font(FILE), 0x430, new Glyph(Bitmap.of("###", "#.#", ".#."), -1, 1, 4))));
    }

    @Test
    void anotherAdvanceRewritesBothWidthsAndMakesTheFontProportional() throws Exception {
        // 5 pixels at 4 points and 75 dots to the inch are 5 * 72,000 / 300 thousandths.
        assertEquals(
                FILE.replace("193\nSWIDTH 960 0\nDWIDTH 4", "193\nSWIDTH 1200 0\nDWIDTH 5").replace("\"C\"", "\"P\""),
                updated(FILE, with(font(FILE), 0x430, new Glyph(Bitmap.of("###", "#.#"), 0, 1, 5))));
    }

    @Test
    void aNewGlyphGetsItsCodeInTheFilesCharacterSet() throws Exception {
        assertEquals(FILE.replace(LETTER, LETTER + dot("U+0431", 0xc2)).replace("CHARS 4", "CHARS 5"),
                updated(FILE, with(font(FILE), 0x431, DOT)));
    }

    @Test
    void aCharacterThatTheSetLacksIsNamedAndChangesNothing() throws Exception {
        FontFormat.Export export = Bdf.update("a.bdf", latin(FILE), with(font(FILE), 0x20ac, DOT));
        assertEquals(List.of("Left out, as not in the file's character set KOI8-R: U+20AC."), export.losses());
        assertArrayEquals(latin(FILE), export.bytes());
    }

    @Test
    void aFontSpecificSetKeepsItsLabelAndItsNumbers() throws Exception {
        String symbols = FILE.replace("\"KOI8\"", "\"Test\"").replace("\"R\"", "\"FontSpecific\"");
        assertEquals(symbols.replace(LETTER, LETTER + dot("char200", 200)).replace("CHARS 4", "CHARS 5"),
                updated(symbols, with(font(symbols), 200, DOT)));
    }

    @Test
    void aDeletedGlyphLeavesItsComments() throws Exception {
        assertEquals(FILE.replace(LETTER, "COMMENT among the rows\n").replace("CHARS 4", "CHARS 3"),
                updated(FILE, with(font(FILE), 0x430, null)));
    }

    @Test
    void theDuplicateOfADeletedGlyphStaysWithoutTakingItsPlace() throws Exception {
        assertEquals(FILE.replace(dot("A", 65), "").replace("ENCODING 65", "ENCODING -1 65").replace("CHARS 4",
                "CHARS 3"), updated(FILE, with(font(FILE), 'A', null)));
    }

    @Test
    void aNewNameDoesNotTakeTheCharacterSetAwayWithTheOldOne() throws Exception {
        String named = BdfReadTest.dots("FONT -Test-Dots-Medium-R-Normal--1-10-75-75-C-20-KOI8-R", 0xc1);
        assertTrue(updated(named, renamed(font(named), "Dots")).contains("FONT Dots\nFONTBOUNDINGBOX 1 1 0 0\n"
                + "STARTPROPERTIES 2\nCHARSET_REGISTRY \"KOI8\"\nCHARSET_ENCODING \"R\"\nENDPROPERTIES\nCHARS 1\n"));
    }

    @Test
    void aNameThatTheTextEncodingLacksIsALoss() throws Exception {
        assertEquals(List.of("The file cannot hold the name \"a\u0436\", which becomes \"a?\"."),
                Bdf.update("a.bdf", latin(FILE), renamed(font(FILE), "a\u0436")).losses());
    }

    @Test
    void aFontThatCouldNotBeOpenedAgainIsRefused() throws Exception {
        PixelFont far = with(font(FILE), 'B', new Glyph(Bitmap.of("#"), 4096, 0, 4));
        assertTrue(assertThrows(InputException.class, () -> Bdf.update("a.bdf", latin(FILE), far)).reason()
                .contains("could not be opened again"));
    }

    @Property(tries = 200, seed = "1")
    void anyEditReadsBackFromFullAndBareFiles(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        String bare = "STARTFONT 2.1\nFONTBOUNDINGBOX 2 1 0 0\nSTARTCHAR a\nENCODING 65\nBITMAP\nFF\nENDCHAR\n"
                + "STARTCHAR b\nENCODING 66\nBITMAP\n40\nENDCHAR\nENDFONT";
        String text = List.of(FILE, bare, BdfReadTest.dots(BdfReadTest.labelled("KOI8", "R"))).get(random.nextInt(3));
        for (int edit = 0; edit < 4; edit++) {
            PixelFont font = font(text);
            Bitmap pixels = Packing.ROWS.unpack(new byte[] {(byte) random.nextInt(), (byte) random.nextInt()},
                    random.nextInt(11), random.nextInt(4));
            int codePoint = "@ABC\u0430".charAt(random.nextInt(5));
            text = updated(text, switch (random.nextInt(6)) {
                case 0 -> with(font, codePoint, null);
                case 1 -> new PixelFont("edit " + edit, 1 + random.nextInt(5), random.nextInt(3), font.glyphs());
                default -> with(font, codePoint,
                        new Glyph(pixels, random.nextInt(5) - 2, random.nextInt(5) - 2, random.nextInt(6)));
            });
        }
    }

    @Test
    void theExtrasNameAllThatTheFontDoesNotHold() throws Exception {
        assertEquals(List.of("The copyright notice is not kept: \"\u00a9 \\\"Nobody\\\" here\".",
                "3 comment lines are not kept.", "1 unencoded glyph is not kept: \"ornament\".",
                "1 glyph is not kept, as a later one has the same character: U+0041.",
                "1 glyph name is not kept: \"Cyrillic_a\".", "These properties are not kept: SPACING, ATTRIBUTES."),
                Bdf.extras("a.bdf", latin(FILE)));
    }

    @Test
    void aGlyphAtAnUndefinedCodeIsNamedAndStays() throws Exception {
        String text = BdfReadTest.dots(BdfReadTest.labelled("Microsoft", "CP1252"), 65, 0x81, 0x100);
        assertEquals(List.of("2 glyphs are not kept, as Microsoft-CP1252 has no character for the code: 0x81, 0x100."),
                Bdf.extras("a.bdf", latin(text)));
        assertEquals(BdfReadTest.dots(BdfReadTest.labelled("Microsoft", "CP1252"), 0x81, 0x100),
                updated(text, with(font(text), 'A', null)));
    }

    @Test
    void anUnknownCharacterSetIsAnExtra() throws Exception {
        assertTrue(Bdf.extras("a.bdf", latin(BdfReadTest.dots(BdfReadTest.labelled("Test", "FontSpecific"), 65)))
                .get(0).contains("Test-FontSpecific is not known"));
    }

    @Test
    void aNewFileSaysUnicodeThroughoutAndHasNoExtras() throws Exception {
        String text = Bdf.write(font(FILE));
        assertTrue(text.contains("-C-40-ISO10646-1\n") && text.contains("ENCODING 1072\n"), text);
        assertEquals(font(FILE).glyphs(), font(text).glyphs());
        assertEquals(List.of(), Bdf.extras("a.bdf", latin(text)));
    }
}
