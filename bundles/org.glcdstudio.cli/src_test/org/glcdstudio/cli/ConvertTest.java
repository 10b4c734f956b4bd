package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
    private static final Bitmap WIDE = Bitmap.of("#........#", ".#......#.");
    private static final String BDF = """
            STARTFONT 2.1
            FONT test
            SIZE 8 75 75
            FONTBOUNDINGBOX 6 10 -1 -2
            STARTPROPERTIES 2
            FONT_ASCENT 8
            FONT_DESCENT 2
            ENDPROPERTIES
            CHARS 4
            """ + IntStream
            .of('A', 0xad, 0xb0, 0x20ac).mapToObj(code -> "STARTCHAR char" + code + "\nENCODING " + code
                    + "\nDWIDTH 6 0\nBBX 2 10 -1 -2\nBITMAP\n" + "C0\n".repeat(10) + "ENDCHAR\n")
            .collect(Collectors.joining()) + "ENDFONT\n";
    private static final String KOI8 = """
            STARTFONT 2.1
            COMMENT Drawn for this test
            FONT dots
            SIZE 2 75 75
            FONTBOUNDINGBOX 1 2 0 0
            STARTPROPERTIES 3
            COPYRIGHT "\u00a9 Nobody"
            CHARSET_REGISTRY "KOI8"
            CHARSET_ENCODING "R"
            ENDPROPERTIES
            CHARS 3
            """ + IntStream.of(65, 0xc1, -1).mapToObj(ConvertTest::dot).collect(Collectors.joining()) + "ENDFONT\n";

    @TempDir
    Path folder = Path.of("");

    private static String dot(int code) {
        return "STARTCHAR char" + code + "\nENCODING " + code + "\nDWIDTH 2 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR\n";
    }

    private Run glcd(String line) {
        return Run.in(folder, line);
    }

    private String hex(String name) throws InputException {
        return HexFormat.of().formatHex(Input.bytes(folder.resolve(name)));
    }

    private PixelFont font(String name) throws InputException {
        return (PixelFont) Documents.read(name, Input.text(folder.resolve(name)));
    }

    private void assertCompiles(String name, String... compilers) throws Exception {
        Output.write(folder.resolve("use.c"), Output.utf8("#include \"" + name + "\"\n"));
        for (String compiler : compilers) {
            Process process =
                    new ProcessBuilder(compiler, "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-I",
                            folder.toString(),
                            "use.c")
                            .directory(folder.toFile()).redirectErrorStream(true).start();
            assertEquals("", Input.text(process.getInputStream().readAllBytes()), name);
            assertEquals(0, process.waitFor());
        }
    }

    @Test
    void bytesAreInTheOrderThatWasAskedFor() throws Exception {
        Bitmap tall = new Bitmap(2, 13);
        tall.fill(new Rect(0, 0, 1, 13), Ink.SET);
        tall.set(1, 12, true);
        new Output().add(folder.resolve("tall.png"), Images.png(tall)).add(folder.resolve("wide.png"), Images.png(WIDE))
                .commit();
        glcd("convert @tall.png -o @tall.bin").succeeds();
        glcd("convert @wide.png --format rows -o @rows.bin").succeeds();
        glcd("convert @wide.png -o @wide.xbm").succeeds();
        assertEquals(List.of("ff001f10", "80404080"), List.of(hex("tall.bin"), hex("rows.bin")));
        assertTrue(Input.text(folder.resolve("wide.xbm")).contains("0x01, 0x02, 0x02, 0x01"));
        glcd("convert @rows.bin --format rows --size 10x2 -o @rows.pbm").succeeds();
        assertEquals(HexFormat.of().formatHex(Output.utf8("P4\n10 2\n")) + "80404080", hex("rows.pbm"));
    }

    @ParameterizedTest
    @EnumSource(PictureFormat.class)
    void whatIsExportedReadsBackToTheSamePixels(PictureFormat format) throws Exception {
        Output.write(folder.resolve("a.png"), Images.png(WIDE));
        String name = "b." + format.extensions().get(0);
        glcd("convert @a.png --format " + format.word() + " -o @" + name).succeeds();
        glcd("convert @" + name + " -o @c.pbm"
                + (name.endsWith(".bin") ? " --size 10x2 --input-format " + format.word() : "")).succeeds();
        assertTrue(hex("c.pbm").endsWith("0a" + "80404080"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pages", "rows-lsb", "xbm", "adafruit-gfx", "u8g2"})
    void awkwardNamesInOneHeaderAreDistinctAndCompile(String format) throws Exception {
        List<PictureFormat.Named> pictures =
                Stream.of("1", "my logo (2)", "int", "gr\u00f6\u00dfe", "a-b", "a_b", "*/ #error \"\n")
                        .map(name -> new PictureFormat.Named(name, Sprite.of(WIDE))).toList();
        Output.write(folder.resolve("all.h"),
                PictureFormat.named(format).orElseThrow().write(folder.resolve("all.h"), pictures));
        assertEquals(7, Pattern.compile("(\\w+)\\[\\w*]").matcher(Input.text(folder.resolve("all.h"))).results()
                .map(match -> match.group(1)).distinct().count());
        assertCompiles("all.h", "gcc", "g++");
    }

    @ParameterizedTest
    @ValueSource(strings = {"adafruit-gfx", "u8g2"})
    void animationsWithAwkwardNamesCompileAndKeepTheirDelays(String format) throws Exception {
        Sprite blink = new Sprite(List.of(new Sprite.Frame(WIDE, 30), new Sprite.Frame(WIDE.inverted(), 70_000)));
        Output.write(folder.resolve("all.h"), PictureFormat.named(format).orElseThrow().write(folder.resolve("all.h"),
                Stream.of("a", "A", "a_0", "a_bitmap", "x".repeat(60), "x".repeat(61), "%s */ #error \"\n")
                        .map(name -> new PictureFormat.Named(name, blink)).toList()));
        assertCompiles("all.h", "gcc", "g++");
        glcd("convert @all.h -o @back.sprite").succeeds();
        assertEquals(new Sprite(Collections.nCopies(7, blink.frames()).stream().flatMap(List::stream).toList()),
                Documents.read("back", Input.text(folder.resolve("back.sprite"))));
    }

    @Test
    void aBdfGlyphIsPlacedByItsOffsetsAndAFontReopensWhole() throws Exception {
        Output.write(folder.resolve("a.bdf"), Output.utf8(BDF));
        glcd("convert @a.bdf -o @a.font").succeeds();
        assertEquals(new Rect(-1, 0, 2, 10), font("a.font").glyph('A').orElseThrow().inkBounds());
        glcd("convert @a.font -o @b.bdf").succeeds();
        glcd("convert @b.bdf -o @b.font").succeeds();
        assertEquals(List.of((int) 'A', 0xad, 0xb0, 0x20ac), List.copyOf(font("b.font").glyphs().keySet()));
        assertEquals(font("a.font").glyphs(), font("b.font").glyphs());
    }

    @Test
    void aBdfConvertedToBdfIsTheSameFile() throws Exception {
        Files.writeString(folder.resolve("a.bdf"), KOI8.replace("\n", "\r\n"), StandardCharsets.ISO_8859_1);
        assertEquals("", glcd("convert @a.bdf -o @b.bdf").succeeds().err());
        assertEquals(hex("a.bdf"), hex("b.bdf"));
    }

    @Test
    void aRangeOfABdfKeepsAllButTheOtherCharacters() throws Exception {
        Files.writeString(folder.resolve("a.bdf"), KOI8);
        glcd("convert @a.bdf --range U+0430 -o @b.bdf").succeeds();
        assertEquals(KOI8.replace(dot(65), "").replace("CHARS 3", "CHARS 2"),
                Files.readString(folder.resolve("b.bdf")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o @b.font", "--format adafruit-gfx -o @b.h", "--format g12864 -o @b.bmp"})
    void aBdfConvertedToAnotherFormatWarnsOfWhatStaysBehind(String output) throws Exception {
        Files.writeString(folder.resolve("a.bdf"), KOI8);
        assertLinesMatch(List.of(".*a.bdf: warning: .*copyright.*Nobody.*", ".*warning: .*1 comment.*",
                ".*warning: .*1 unencoded glyph.*"),
                glcd("convert @a.bdf " + output).succeeds().err().lines().limit(3).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt", "sparkfun-holt", "adafruit-gfx", "u8g2"})
    void aHeaderKeepsEveryPixelCompilesAndReadsBack(String format) throws Exception {
        Output.write(folder.resolve("a.bdf"), Output.utf8(BDF));
        Run run = glcd("convert @a.bdf --format " + format + " -o @a.h").succeeds();
        glcd("convert @a.h -o @back.font").succeeds();
        assertEquals(20, font("back.font").glyph(0xb0).orElseThrow().pixels().count());
        assertEquals(font("back.font").glyph(0x20ac).isEmpty(), run.err().contains("U+20AC"), run.err());
        assertCompiles("a.h", "gcc", "g++");
    }

    @Test
    void theG12864ScreensNameWhatTheyClipAndLeaveOutAndFlashAsTwo() throws Exception {
        Output.write(folder.resolve("a.bdf"), Output.utf8(BDF));
        assertLinesMatch(List.of(".*Left out.*U\\+00AD, U\\+00B0, U\\+20AC.*", ".*Clipped.*U\\+0041.*"),
                glcd("convert @a.bdf --format g12864 -o @a.bmp").succeeds().err().lines().toList());
        // A is the 34th character: second column, third row. Its left column is clipped.
        assertEquals(new Rect(8, 32, 1, 10), Images.read(Place.of(""), Input.bytes(folder.resolve("a.bmp")))
                .convert(Conversion.PLAIN).picture(0).inkBounds());
        assertTrue(glcd("flash --panel g12864 0=@a.bmp --dry-run").succeeds().out().contains("Font screen 1"));
        assertEquals(1, glcd("flash --panel g12864 0=@a.bmp --port Emulator").code());
    }

    @Test
    void aSheetAndAnOutlineFontBecomeFonts() throws Exception {
        Output.write(folder.resolve("sheet.png"), Images.png(WIDE));
        glcd("convert @sheet.png --cell 5x2 --range 65-66 -o @sheet.font").succeeds();
        assertEquals(Bitmap.of("....#", "...#."),
                font("sheet.font").glyph('B').orElseThrow().within(new Rect(0, 0, 5, 2)));
        Path outline = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
        assumeTrue(Files.exists(outline), "needs a TrueType font");
        glcd("convert " + outline + " --font-size 20 --range H -o @h.font").succeeds();
        // Its capitals are 0.73 of the em.
        assertEquals(15, font("h.font").glyph('H').orElseThrow().inkBounds().height());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sparkfun-alt-128x64", "sparkfun-stock-128x64", "g12864", "proton-ascii", "smart-i2c-128x64"})
    void exportedStreamsAndTheBridgeSketchCompile(String id) throws Exception {
        Output.write(folder.resolve("a.glcd"), Output.utf8("clear\ntext 4 8 \"*/ #error\"\nwait 5\nline 0 0 9 0"));
        for (String name : List.of("Arduino.h", "Wire.h")) {
            try (InputStream in = Objects.requireNonNull(ConvertTest.class.getResourceAsStream("arduino.h"))) {
                Output.write(folder.resolve(name), name.equals("Wire.h") ? new byte[0] : in.readAllBytes());
            }
        }
        glcd("compile --panel " + id + " @a.glcd -o @a.h").succeeds();
        glcd("compile --panel " + id + " @a.glcd -o @a.ino").succeeds();
        assertCompiles("a.h", "gcc", "g++");
        assertCompiles("a.ino", "g++");
        assertCompiles(Path.of(System.getProperty("glcd.root"), "docs/i2c_bridge/i2c_bridge.ino").toString(), "g++");
        glcd("compile --panel " + id + " @a.glcd -o @a.bin").succeeds();
        assertEquals(glcd("decode --panel " + id + " @a.bin").succeeds().out(),
                glcd("decode --panel " + id + " @a.h").succeeds().out());
    }
}
