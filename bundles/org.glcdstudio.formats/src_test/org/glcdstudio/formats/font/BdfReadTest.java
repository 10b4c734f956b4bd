package org.glcdstudio.formats.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BdfReadTest {
    /** A font of one dot at each of the given encodings. */
    static String dots(String header, int... encodings) {
        return "STARTFONT 2.1\n" + header + "\nFONTBOUNDINGBOX 1 1 0 0\nCHARS " + encodings.length + "\n"
                + IntStream.of(encodings).mapToObj(code -> "STARTCHAR char" + code + "\nENCODING " + code
                        + "\nDWIDTH 2 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n").collect(Collectors.joining())
                + "ENDFONT\n";
    }

    static String labelled(String registry, String encoding) {
        return "FONT dots\nSTARTPROPERTIES 2\nCHARSET_REGISTRY \"" + registry + "\"\nCHARSET_ENCODING \"" + encoding
                + "\"\nENDPROPERTIES";
    }

    private static Set<Integer> characters(String text) throws InputException {
        return Bdf.read("a.bdf", text).glyphs().keySet();
    }

    @ParameterizedTest
    @CsvSource({"KOI8,R,0xc1,0x430", "koi8,u,0xa4,0x454", "ISO8859,1,0xa4,0xa4", "ISO8859,2,0xa3,0x141",
            "ISO8859,5,0xb0,0x410", "ISO8859,15,0xa4,0x20ac", "Microsoft,CP1251,0xc0,0x410", "CP1252,0,0x80,0x20ac",
            "Windows,1250,0x8a,0x160", "IBM,CP437,0xdb,0x2588", "IBM,866,0x80,0x410", "Apple,Roman,0x80,0xc4",
            "TIS620.2533,0,0xa1,0xe01", "ISO10646,1,0x20ac,0x20ac"})
    void aKnownCharacterSetIsMappedToUnicode(String registry, String encoding, int code, int character)
            throws Exception {
        assertEquals(Set.of(0x41, character), characters(dots(labelled(registry, encoding), 0x41, code)));
    }

    @ParameterizedTest
    @CsvSource({"Adobe,FontSpecific", "JISX0208.1983,0", "KOI8,RU", "no such,set?", "'',''"})
    void anUnknownCharacterSetKeepsItsNumbers(String registry, String encoding) throws Exception {
        assertEquals(Set.of(0xc1, 0x2422), characters(dots(labelled(registry, encoding), 0xc1, 0x2422)));
    }

    @Test
    void theEndOfAnXlfdNameGivesTheCharacterSetUnlessThePropertiesDo() throws Exception {
        String name = "FONT -Test-Dots-Medium-R-Normal--1-10-75-75-C-20-KOI8-R";
        assertEquals(Set.of(0x430), characters(dots(name, 0xc1)));
        assertEquals(Set.of(0xc1), characters(dots(labelled("ISO10646", "1").replace("FONT dots", name), 0xc1)));
        assertEquals(Set.of(0xc1), characters(dots("FONT dots-KOI8-R", 0xc1)));
    }

    @Test
    void aLatinOneFontThatGoesPast255IsUnicode() throws Exception {
        assertEquals(Set.of(0xe9, 0x20ac), characters(dots(labelled("ISO8859", "1"), 0xe9, 0x20ac)));
    }

    @Test
    void aCommentMayStandBetweenTheRowsOfAGlyph() throws Exception {
        assertEquals(Set.of(65), characters(dots("FONT dots", 65).replace("BITMAP\n", "BITMAP\nCOMMENT top\n")));
    }

    @Test
    void aPropertyCalledFontDoesNotRenameTheFont() throws Exception {
        assertEquals("dots",
                Bdf.read("a.bdf", dots("FONT dots\nSTARTPROPERTIES 1\nFONT \"other\"\nENDPROPERTIES", 65)).name());
    }

    @Test
    void aGlyphIsPlacedByItsOffsetsFromTheBaseline() throws Exception {
        PixelFont font = Bdf.read("a.bdf", dots("FONT_ASCENT 8\nFONT_DESCENT 2", 65).replace("BBX 1 1 0 0",
                "BBX 2 1 -1 -2"));
        assertEquals(new Glyph(Bitmap.of("#."), -1, 9, 2), font.glyph('A').orElseThrow());
        assertEquals(10, font.height());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"STARTFONT|BEGIN|1:1|does not start with STARTFONT",
            "ENCODING 65|ENCODING A|6:10|Expected a number", "80|8G|10:1|in hexadecimal",
            "BBX 1 1|BBX 1 2|11:1|has 1 row, but its BBX says 2", "BITMAP|COMMENT|11:1|has no BITMAP",
            "ENDCHAR|COMMENT|12:1|in hexadecimal", "FONTBOUNDINGBOX|COMMENT|12:1|states no height"})
    void aDamagedFontIsRefusedWithItsPlace(String good, String bad, String place, String reason) {
        String message = assertThrows(InputException.class,
                () -> Bdf.read("a.bdf", dots("FONT dots", 65).replace(good, bad))).getMessage();
        assertTrue(message.startsWith("a.bdf:" + place + ": ") && message.contains(reason), message);
    }

    @Test
    void aFontMayEndWithoutEndfontUnlessItPromisesMoreGlyphs() throws Exception {
        String open = dots("FONT dots", 65).replace("ENDFONT\n", "");
        List<String> warnings = new ArrayList<>();
        assertEquals(Set.of(65), Bdf.read("a.bdf", open, warnings::add).glyphs().keySet());
        assertEquals(List.of(), warnings);
        Bdf.read("a.bdf", open.replace("CHARS 1\n", ""), warnings::add);
        assertEquals(List.of("The file ends after 1 glyph without ENDFONT, so it may be cut off."), warnings);
        assertTrue(assertThrows(InputException.class, () -> characters(open.replace("CHARS 1", "CHARS 2"))).reason()
                .contains("may be cut off"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\nENDFONT\n", "\n"})
    void aFontOfNoStatedHeightTakesThatOfItsBoxAndCanBeEdited(String ending) throws Exception {
        String text = dots("FONT dots\nFONT_ASCENT 0\nFONT_DESCENT 0", 65).replace("\nENDFONT\n", ending);
        for (String file : List.of(text, text.strip())) {
            PixelFont font = Bdf.read("a.bdf", file);
            assertEquals(List.of(1, 0), List.of(font.ascent(), font.descent()));
            Glyph dot = font.glyph('A').orElseThrow();
            PixelFont edited = new PixelFont("dots", 1, 2, new TreeMap<>(Map.of(65, dot, 66, dot)));
            assertEquals(edited, Bdf.read("a.bdf", Input.text(Bdf.update("a.bdf", Output.utf8(file), edited).bytes())));
        }
    }

    @Test
    void aBoxInQuotesIsOnlyAProperty() throws Exception {
        String text = dots("FONT dots", 65).replace("CHARS", "STARTPROPERTIES 1\nFONTBOUNDINGBOX \"9 9 0 0\"\nCHARS");
        assertEquals(1, Bdf.read("a.bdf", text).height());
    }
}
