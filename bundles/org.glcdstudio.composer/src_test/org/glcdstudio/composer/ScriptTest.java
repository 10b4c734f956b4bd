package org.glcdstudio.composer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    private static final Panel SMALL = Panels.find("sparkfun-alt-128x64").orElseThrow();
    private static final Panel LARGE = Panels.find("sparkfun-alt-160x128").orElseThrow();
    @TempDir
    Path folder = Path.of("");

    private Composition compile(Panel panel, Goal goal, String script) {
        return new Composer(Target.of(panel), goal).script(folder.resolve("a.glcd"), script);
    }

    private String hex(Goal goal, String script) throws InputException {
        return HexFormat.of().formatHex(compile(SMALL, goal, script).checked().bytes());
    }

    private List<String> errors(String script) {
        return compile(SMALL, Goal.SIZE, script).problems().stream().filter(Problem::isError)
                .map(problem -> problem.place().line() + ":" + problem.place().column() + ": " + problem.message())
                .toList();
    }

    @Test
    void theCoreStatementsBecomeTheManualsCommands() throws Exception {
        Output.write(folder.resolve("logo.bmp"), Images.bmp(Bitmap.of("#.", ".#")));
        String script = """
                panel sparkfun-alt-128x64        # optional
                clear
                pixel 3 4
                LINE 0 0 127 63 Xor
                box 10 10 40 30 fill
                circle 64 0x20 0b10100
                text 4 4 "21.5 C"
                image 0 16 "logo.bmp"
                raw 0x7c 0x17 0x41
                """;
        assertEquals("7c00" + "7c10030401" + "7c0c00007f3f05" + "7c0f0a0a281e09" + "7c0340201401"
                + "7c58040432312e352043" + "7c1600100102020102" + "7c1741", hex(Goal.NONE, script));
    }

    @Test
    void aRunOfCommandsIsBatchedAndTheModesArePutBack() throws Exception {
        // Graphics mode on, XOR as the draw mode, six pixels of three bytes, normal again, graphics mode off.
        assertEquals("7c40" + "0d05" + "500000500100500200500300500400500500" + "0d01" + "41",
                hex(Goal.SIZE, "for x = 0 to 5\npixel x 0 xor\nend"));
        assertEquals("7c500304", hex(Goal.SIZE, "pixel 3 4"));
    }

    @Test
    void rawBytesMeetTheModesThatTheScriptSet() throws Exception {
        Composition composition = compile(SMALL, Goal.SIZE,
                "repeat 6\npixel 9 9 xor\nend\nraw 0x7c 0x50 1 1 0x7c 0x50 1 1 0x7c 0x17\nraw 0x41").checked();
        assertEquals(new Rect(1, 1, 1, 1), composition.trace().frame().inkBounds());
        assertArrayEquals(new byte[] {0x41}, composition.trace().replies());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1+2*3 (1+2)*3; 0709
            7 - 2 7-2; 0505
            9, +2 -(-3); 090203
            7/2 7%4 1<<4 0xf0>>4 6&3 6|1 6^2 ~0&255; 0303100f020704ff
            sin(30, 25) cos(60, 25) -sin(210, 25) sin(90, 9); 0d0d0d09
            min(1, 2) max(1, 2) abs(-3) sqrt(17); 01020304
            1<2 1==2 0&&1/0 1||1/0 !5; 0100000100
            WIDTH-1 Height 'A' "b" + 1; 7f40416231
            """)
    void expressionsFollowTheUsualRules(String arguments, String bytes) throws Exception {
        assertEquals(bytes, hex(Goal.NONE, "raw " + arguments));
    }

    @Test
    void loopsMacrosAndIncludesWorkTogether() throws Exception {
        Files.writeString(folder.resolve("parts.glcd"), "const base = 0x20\nmacro pair a b\n  raw base+a b\nend\n");
        assertEquals("260424ff22ff", hex(Goal.NONE,
                "include \"parts\"\nfor i = 6 to 1 step -2\nif i > 4\npair i 4\nelse\npair i \\\n255\nend\nend"));
    }

    @Test
    void allErrorsComeTogetherEachAtItsColumn() {
        assertEquals(
                List.of("1:1: Unknown statement 'cirle'. Did you mean 'circle'?",
                        "2:10: x2 is 128, which is off the panel: it must be 0 to 127.",
                        "3:13: 'box' has no option 'fil'. Did you mean 'fill'?",
                        "4:14: The font has no '\u00b0' (U+00B0). Use a font file that has it.",
                        "5:11: There is no file \"none.png\".", "6:10: This string has no closing quote.",
                        "7:15: percent is 101, but must be 0 to 100."),
                errors("cirle 1 2 3\nline 0 0 128 0\nbox 0 0 9 9 fil\ntext 0 0 \"21 \u00b0C\"\nimage 0 0 "
                        + "\"none.png\"\ntext 0 0 \"a\nuse_backlight 101"));
    }

    @Test
    void aLineAcrossTheLargePanelHasAllItsPixelsAndNothingWraps() throws Exception {
        assertEquals(160, compile(LARGE, Goal.SIZE, "line 0 10 159 10").checked().trace().frame().count());
        assertTrue(compile(LARGE, Goal.SIZE, "line 0 10 256 10").hasErrors());
    }

    @Test
    void runawayScriptsStopAtAStatedLimit() throws Exception {
        assertTrue(errors("repeat 1000\nrepeat 1000\nend\nend").get(0).contains("200,000 statements"));
        assertTrue(errors("macro again\nagain\nend\nagain").get(0).contains("128 deep"));
        assertTrue(errors("raw " + "(".repeat(5000)).get(0).contains("64 deep"));
        Files.writeString(folder.resolve("a.glcd"), "");
        Files.writeString(folder.resolve("b.glcd"), "include \"a.glcd\"");
        assertEquals(List.of("1:9: This is an include cycle: a.glcd is being included already."),
                errors("include \"b.glcd\""));
    }

    @Test
    void aSpriteThatRunsPastTheLastSlotIsRefused() {
        assertEquals(List
                .of("1:1: The sprite is too big for its slots: it takes 42 bytes, and 34 are left from that slot on."),
                errors("upload_sprite 5 20 16" + " 0".repeat(40)));
    }

    @Test
    void aBoxOfOnePixelIsNotTheFirmwaresPlusSign() throws Exception {
        assertEquals(1, compile(SMALL, Goal.SIZE, "box 5 5 5 5").checked().trace().frame().count());
        assertEquals(5, compile(SMALL, Goal.SIZE, "draw_box 5 5 5 5 normal").checked().trace().frame().count());
    }

    @Test
    void aPictureOverTheEdgeIsClippedOnTheHost() throws Exception {
        Output.write(folder.resolve("dot.png"), Images.png(Bitmap.of("###", "###", "###")));
        Composition composition = compile(SMALL, Goal.SIZE, "image 126 62 \"dot\"").checked();
        assertEquals(new Rect(126, 62, 2, 2), composition.trace().frame().inkBounds());
        assertTrue(composition.problems().get(0).message().contains("cut off"));
    }

    @Test
    void warningsNameTheLineThatMeetsTheTrouble() {
        List<Problem> problems = compile(SMALL, Goal.SIZE,
                "draw_sprite 0 0 2 normal\nrepeat 2\nstore_font 0\nend\ndraw_line 0 0 9 9 nand\nraw 0x7c 0x0c 1")
                .problems();
        assertEquals(List.of(1, 3, 5, 6), problems.stream().map(problem -> problem.place().line()).toList());
        assertLinesMatch(List.of(".*before it is loaded.*", ".*EEPROM inside a loop.*", "NAND acts as XOR.",
                ".*stops inside draw_line.*"), problems.stream().map(Problem::message).toList());
    }

    @Test
    void aStatementThatKeepsFailingInALoopIsPassedOverAndTheRestStillRuns() {
        Composition made = new Composer(Target.of(Panels.all().get(0)), Goal.NONE).script(Path.of("a.glcd"),
                "for i = 0 to 50000\npixl i 0\nend\npixel 3 4");
        assertEquals(List.of(2), made.problems().stream().map(problem -> problem.place().line()).toList());
        assertEquals(new Rect(3, 4, 1, 1), made.trace().frame().inkBounds());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            raw 1/0#Division by zero
            raw 1<<32#0 to 31 bits
            raw 2000000000*2#too large
            raw sqrt(-1)#no square root
            raw mn(1, 2)#Unknown function
            raw min(1)#min(a, b)
            raw widht#Did you mean 'width'
            raw 1.5#not a whole number
            raw 1 +#Expected a value
            raw (1#Expected ')'
            raw 1; note#Comments start with
            pixel 1#is missing y
            pixel "a" 1#Expected a number
            end#no open block
            repeat 2#has no 'end'
            line_to 1 1#belongs to g12864
            bitblt 0 0 normal 2 8 1#takes 2 bytes
            """)
    void aMistakeIsExplained(String script, String explanation) {
        List<String> errors = errors(script);
        assertTrue(errors.size() == 1 && errors.get(0).contains(explanation), errors::toString);
    }

    @ParameterizedTest
    @CsvSource({"sparkfun-alt-128x64, bitblt 4 8 normal \"dot\"", "sparkfun-holt, write_block 4 1 0x01",
            "sparkfun-holt, animate 4 8 \"dot\"", "proton-binary, upload \"full\"", "g12864, screen \"full\""})
    void picturesComeFromFilesOrFromBytes(String id, String script) throws Exception {
        Output.write(folder.resolve("dot.png"), Images.png(Bitmap.of("#.")));
        Bitmap full = new Shape.Dot(4, 8).mask(128, 64);
        Output.write(folder.resolve("full.png"), Images.png(full));
        Output.write(folder.resolve("full.screen"), Output.utf8(Documents.write(Screen.of(full))));
        assertEquals(full, compile(Panels.find(id).orElseThrow(), Goal.NONE, script).checked().trace().frame());
    }

    @Test
    void aFileIsComposedAsAScriptAPictureOrAStreamByWhatItIs() throws Exception {
        Composer composer = new Composer(Target.of(SMALL), Goal.NONE);
        Bitmap dot = new Shape.Dot(3, 4).mask(128, 64);
        assertEquals(dot, composer.file(folder.resolve("a.txt"), Output.utf8("pixel 3 4"), null).trace().frame());
        assertEquals(dot, composer.file(folder.resolve("a.png"), Images.png(dot), null).trace().frame());
        assertEquals(dot, composer.file(folder.resolve("a.bin"), new byte[] {0x7c, 0x50, 3, 4}, null).trace().frame());
        assertThrows(InputException.class,
                () -> composer.file(folder.resolve("a.png"), Images.png(new Bitmap(129, 8)), null));
    }
}
