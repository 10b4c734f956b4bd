package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.panels.catalog.FontFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertFontsTest {
    private static final Glyph HOOK = new Glyph(Bitmap.of("##", ".#", ".#"), 0, 0, 3);
    private static final String TWO = """
            GLCDFONTDECL(first) = {0, 0, 2, 3, 65, 1, 1, 7};
            GLCDFONTDECL(second) = {0, 0, 2, 3, 66, 1, 1, 7};
            const char other[] = {1, 2, 3};
            """;
    private static final String BDF = "STARTFONT 2.1\nFONTBOUNDINGBOX 2 3 0 0\nSTARTCHAR A\nENCODING 65\nDWIDTH 3 0\n"
            + "BITMAP\nE0\n40\n40\nENDCHAR\nENDFONT\n";

    @TempDir
    Path folder = Path.of("");

    private Run convert(String name, String text, String options) throws InputException {
        Output.write(folder.resolve(name),
                name.endsWith(".gz") ? FontSeeds.gzip(Output.utf8(text)) : Output.utf8(text));
        return Run.in(folder, "convert @" + name + " " + options);
    }

    private Map<Integer, Glyph> glyphs(String name) throws InputException {
        return ((PixelFont) Documents.read(name, Input.text(folder.resolve(name)))).glyphs();
    }

    @Test
    void severalFontsAreListedAndTakenByNameOrAllTogether() throws Exception {
        assertTrue(convert("a.h", TWO, "-o @a.font").err().contains("2 fonts: first, second"));
        assertLinesMatch(List.of("first   FontCreator font: 1 glyph, 3 rows high, fixed", "second .*", "other .*"),
                convert("a.h", TWO, "--list").out().lines().toList());
        convert("a.h", TWO, "--array second --format adafruit-gfx -o @b.h");
        Run.in(folder, "convert @b.h -o @b.font");
        assertEquals(Map.of(66, HOOK), glyphs("b.font"));
        assertLinesMatch(List.of(".*Passed over third: .*cut off.*"),
                convert("a.h", TWO + "GLCDFONTDECL(third) = {0, 0, 2, 3, 66, 1};", "--all -d @all").err().lines()
                        .toList());
        assertEquals(Map.of(65, HOOK), glyphs("all/first.font"));
        assertEquals(Map.of(66, HOOK), glyphs("all/second.font"));
    }

    @Test
    void anArrayIsATableOfGlyphsUnlessItHasASizeAsAPicture() throws Exception {
        String text = "const char a[] = {1, 7, 1, 7};";
        convert("a.c", text, "--cell 2x3 --range 65-66 -o @a.font");
        assertEquals(Map.of(65, HOOK, 66, HOOK), glyphs("a.font"));
        convert("a.c", "// 'a', 4x3px\n" + text, "--cell 2x3 --range 65-66 -o @b.font");
        assertEquals(new Glyph(HOOK.pixels(), 0, 0, 2), glyphs("b.font").get(66));
        assertTrue(convert("a.c", text, "-o @c.font").err().contains("seems to be source code"));
    }

    @Test
    void aGzippedBdfIsReadAndInkOutsideABoxIsNamed() throws Exception {
        assertTrue(convert("a.bdf.gz", BDF, "-d @out --to font").err().contains("widen the BBX of these: U+0041."));
        assertEquals(Map.of(65, HOOK), glyphs("out/a.font"));
    }

    @Test
    void aDroppedFileGoesToTheFontWizardIfItIsAFont() throws Exception {
        assertTrue(FontFiles.isForImport(Files.writeString(folder.resolve("a.h"), TWO)));
        assertTrue(FontFiles.isForImport(Path.of("a.pcf.gz")));
        assertFalse(FontFiles.isForImport(Files.writeString(folder.resolve("b.h"), "char logo[] = {1, 2};")));
    }

    @Test
    void theCellsOfASheetThatGetNoCharacterAreCountedIfTheyHaveInk() throws Exception {
        String sheet = "// 'a', 6x3px\nconst char a[] = {1, 7, 1, 7, 0, 0};";
        assertTrue(convert("a.c", sheet, "--cell 2x3 --range 65 -o @a.font").err().contains("1 cell with ink"));
        assertFalse(convert("a.c", sheet, "--cell 2x3 --range 65-66 -o @b.font").err().contains("with ink"));
    }
}
