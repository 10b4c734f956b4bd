package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.emulation.Emulator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveCommandsTest {
    private static final String HOME = """
            glcd-screen 2
            size 128 64
            var level number 0 4 = 1
            var lamp flag = 0
            var room text 2 = ""

            layer "Trend" set
            chart 0 0 2 4 level dots

            layer "Lamp" set when lamp
            sprite 4 0 "dot.sprite" frame 0
            """;
    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void writeProject() throws Exception {
        new ProjectFile(folder, Project.of("sparkfun-alt-128x64")).save();
        Files.writeString(folder.resolve("home.screen"), HOME);
        Files.writeString(folder.resolve("plain.screen"), "glcd-screen 1\nsize 128 64\n");
        Files.writeString(folder.resolve("dot.sprite"), "glcd-sprite 1\nsize 1 1\n\nframe 100\n#\n");
        Files.writeString(folder.resolve("a.glcd"), "screen \"home\" level=2\n");
    }

    private Run run(String line) {
        return Run.in(folder, line);
    }

    private void assertRendered(String rows) throws InputException {
        Path file = folder.resolve("out.pbm");
        assertEquals(Bitmap.of(rows.split("/")).crop(new Rect(0, 0, 128, 64)),
                new Assets(file, null, List.of()).frames(file).picture(0));
    }

    @Test
    void setGivesValuesAndSamplesToAScreen() throws Exception {
        assertEquals("",
                run("render @home.screen --set level=4 --set LEVEL=0 --set lamp=on -o @out.pbm").succeeds().err());
        assertRendered(".#..#/...../...../#..../..#..");
    }

    @Test
    void aScriptStartsFromTheValuesOfSet() throws Exception {
        run("compile @a.glcd --set level=4 --set lamp=1 -o @out.bin").succeeds();
        run("render @out.bin -o @out.pbm").succeeds();
        assertRendered(".#..#/...../..#../#..../.....");
    }

    @Test
    void clampingAndCuttingWarn() {
        assertEquals(List.of("--set: warning: level runs from 0 to 4, so 7 shows as 4.",
                "--set: warning: room holds 2 characters on one line, so \"a=b\" shows as \"a=\"."),
                run("send @home.screen --port Emulator --set level=7 --set room=a=b").succeeds().err().lines()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @home.screen --set levle=1   | 1 | 'levle'. Did you mean 'level'? The variables are: level, lamp, room.
            @a.glcd --set x=1            | 1 | --set: There is no variable 'x'.
            @home.screen --set level=2.5 | 1 | --set: level is a whole number from 0 to 4
            @a.glcd --set lamp=maybe     | 1 | --set: lamp is a flag
            @plain.screen --set level=1  | 1 | plain.screen: This has no variables
            @dot.sprite --set level=1    | 1 | dot.sprite: This has no variables
            @home.screen --set level     | 2 | --set takes NAME=VALUE
            """)
    void aWrongSetChangesNoFileAndOpensNoPort(String arguments, int code, String message) {
        for (String command : List.of("render -o @out.png ", "compile -o @out.png ", "send --port @out.png ")) {
            Run run = run(command + arguments);
            assertEquals(code, run.code());
            assertTrue(run.err().contains(message), run.err());
            assertFalse(Files.exists(folder.resolve("out.png")));
        }
    }

    @Test
    void whateverFreezesALiveScreenSaysSo() {
        for (String line : List.of("compile @home.screen -o @a.ino", "convert @home.screen -o @a.h",
                "flash --dry-run --panel g12864 0=@home.screen")) {
            Run run = run(line).succeeds();
            assertTrue((run.out() + run.err()).contains("'glcd generate'"), line);
        }
        assertFalse(run("compile @plain.screen -o @a.ino").succeeds().err().contains("generate"));
    }

    @Test
    void noCommandLosesVariablesOrConditions() throws Exception {
        assertEquals(1, run("convert @home.screen -o @home.screen").code());
        run("set-panel @ g12864 --yes").succeeds();
        run("rename @dot.sprite @lamp.sprite").succeeds();
        run("rename @home.screen @main.screen").succeeds();
        run("duplicate @main.screen @copy.screen").succeeds();
        assertEquals(HOME.replace("dot.sprite", "lamp.sprite"), Files.readString(folder.resolve("copy.screen")));
        assertEquals("screen \"main\" level=2\n", Files.readString(folder.resolve("a.glcd")));
    }

    @Test
    void checkReportsEveryFileAndDeclarationsThatDisagree() throws Exception {
        assertEquals("Checked 5 files, 0 errors, 0 warnings.", run("check @").succeeds().out().strip());
        Files.writeString(folder.resolve("menu.screen"), "glcd-screen 2\nsize 128 64\nvar level flag\n");
        Files.writeString(folder.resolve("a.glcd"), "screen \"home\" x=2\n");
        Run run = run("check @");
        assertEquals(1, run.code());
        assertTrue(run.err().contains("menu.screen:3:5: This is the same variable as in home.screen")
                && run.err().contains("a.glcd:1:15: There is no variable 'x'"), run.err());
    }

    @Test
    void showNamesItsFirstScreenAndFailsAtTheEndIfALineWasBad() {
        String[] arguments = {"show", folder.toString(), "--port", "Emulator", "--set", "lamp=1"};
        assertEquals("Starting with the screen \"home\" on sparkfun-alt-128x64.",
                Run.fed("level=2\nplain\n", arguments).succeeds().out().strip());
        Run run = Run.fed("level=2\nlamp=9\n", arguments);
        assertEquals(1, run.code());
        assertTrue(run.err().startsWith("stdin:2:1: lamp is a flag") && run.err().contains("1 line could not"),
                run.err());
    }

    @Test
    void showRefusesWhatItCannotShowBeforeItOpensThePort() throws Exception {
        assertTrue(run("show @ --port @none --set x=1").err().startsWith("--set: There is no variable 'x'"));
        assertTrue(run("show @home.screen --port @none").err().contains("This is a file, not a project"));
        Files.delete(folder.resolve("home.screen"));
        Files.delete(folder.resolve("plain.screen"));
        assertTrue(run("show @ --port @none").err().contains("This project has no screens"));
    }

    @Test
    void flashedRecallsALiveScreensBackgroundAndSaysWhenThereIsNoSlot() throws Exception {
        assertTrue(run("compile @plain.screen --flashed -o @a.bin").succeeds().err().contains("changes nothing"));
        Files.writeString(folder.resolve("home.screen"), HOME + "\nlayer \"Ring\" set\ncircle 60 30 20\n");
        new ProjectFile(folder, Project.of("proton-binary").withSlot(false, 9, "home.screen")).save();
        run("compile @home.screen --flashed --set level=4 -o @a.bin").succeeds();
        // The recall, and then four bytes for each of the chart's two dots.
        byte[] stream = Files.readAllBytes(folder.resolve("a.bin"));
        assertArrayEquals(new byte[] {'X', 9}, Arrays.copyOf(stream, 2));
        assertEquals(2 + 2 * 4, stream.length);
        assertTrue(run("generate @ --flashed -d @code").succeeds().err().contains("\"home\" from slot 9"));
        assertFalse(run("generate @ -d @code").succeeds().err().contains("slot"));
    }

    @Test
    void onlyAStreamThatKeepsItsPausesRollsAStoredScreenAndThatIsSaid() throws Exception {
        Bitmap stored = Packing.PAGES.unpack(Output.utf8("stored".repeat(171).substring(2)), 128, 64);
        Bitmap picture = stored.copy();
        picture.draw(Packing.PAGES.unpack(HexFormat.of().parseHex("55aa".repeat(6)), 12, 8), 40, 16, Ink.COPY);
        Files.writeString(folder.resolve("stored.sprite"), Documents.write(Sprite.of(stored)));
        Files.writeString(folder.resolve("next.sprite"), Documents.write(Sprite.of(picture)));
        ProjectFile project = new ProjectFile(folder, Project.of("proton-binary").withSlot(false, 9, "stored.sprite"));
        project.save();
        assertTrue(run("compile @next.sprite --flashed -o @a.ino").succeeds().err().contains("roll the stored"));
        for (String file : List.of("a.bin", "a.h", "a.bs2")) {
            assertFalse(run("compile @next.sprite --flashed -o @" + file).succeeds().err().contains("roll the stored"));
        }
        Emulator emulator = Target.of(project, null).panel().powerOn();
        emulator.accept(Files.readAllBytes(folder.resolve("a.bin")));
        assertEquals(picture, emulator.frame());
    }
}
