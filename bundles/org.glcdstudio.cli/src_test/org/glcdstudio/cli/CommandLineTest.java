package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String PANEL = " --panel sparkfun-alt-128x64 ";
    @TempDir
    Path folder = Path.of("");

    private Run run(String line) {
        return Run.in(folder, line);
    }

    private Bitmap picture(String name) throws InputException {
        return new Assets(folder, null, List.of()).frames(folder.resolve(name)).picture(0);
    }

    @Test
    void panelsListsAnIdALine() {
        assertEquals(Panels.ids(), run("panels").succeeds().out().lines().map(line -> line.split(" ")[0]).toList());
    }

    @Test
    void renderWritesAFrameAndTheRepliesForEachInput() throws Exception {
        Files.write(folder.resolve("a.bin"), HexFormat.of().parseHex("7c100304017c1741"));
        Files.writeString(folder.resolve("b.glcd"), "pixel 5 6");
        run("render" + PANEL + "@a.bin @b.glcd -d @out --to pbm --replies").succeeds();
        assertEquals(new Rect(3, 4, 1, 1), picture("out/a.pbm").inkBounds());
        assertEquals(new Rect(5, 6, 1, 1), picture("out/b.pbm").inkBounds());
        assertEquals("A", Files.readString(folder.resolve("out/a.replies")));
    }

    @Test
    void theOptionOutranksTheProjectWhichOutranksTheScript() throws Exception {
        Files.writeString(folder.resolve("a.glcd"), "panel sparkfun-alt-160x128\nclear");
        run("render @a.glcd -o @a.png").succeeds();
        assertEquals(160, picture("a.png").width());
        new ProjectFile(folder, Project.of("sparkfun-alt-128x64")).save();
        run("render @a.glcd -o @a.png").succeeds();
        assertEquals(128, picture("a.png").width());
        run("render --panel sparkfun-alt-160x128 @a.glcd -o @a.png").succeeds();
        assertEquals(160, picture("a.png").width());
    }

    @Test
    void oneBadInputMeansNoOutputAtAll() throws Exception {
        Files.writeString(folder.resolve("good.glcd"), "clear");
        Files.writeString(folder.resolve("bad.glcd"), "clear\n  pixel 3 64");
        assertEquals(
                new Run(1, "",
                        folder.resolve("bad.glcd") + ":2:11: y is 64, which is off the panel: it must be 0 to 63.\n"),
                run("compile" + PANEL + "@good.glcd @bad.glcd -d @out"));
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nonsense", "render a.glcd", "render --panel nope @a.png -o @b.png",
            "convert @a.png -d @out", "convert @a.png -o @b.png --rotate 45", "convert @a.png -o @b.png --dither fancy",
            "send --panel sparkfun-alt-128x64 @a.png", "flash 0=a.png --port Emulator"})
    void wrongUsageExitsWithTwo(String line) throws Exception {
        Output.write(folder.resolve("a.png"), Images.png(Bitmap.of("#")));
        assertEquals(2, run(line).code());
    }

    @Test
    void aBatchOfDifferentSizesKeepsEachSize() throws Exception {
        for (int[] size : new int[][] {{8, 8}, {16, 24}, {128, 64}}) {
            Output.write(folder.resolve(size[0] + ".png"), Images.png(new Bitmap(size[0], size[1])));
        }
        run("convert @128.png @8.png @16.png --invert -d @out --to bin").succeeds();
        assertEquals("ff".repeat(8), HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("out/8.bin"))));
        assertEquals(48, Files.size(folder.resolve("out/16.bin")));
        assertEquals(1024, Files.size(folder.resolve("out/128.bin")));
    }

    @Test
    void aSpriteTooBigForItsSlotsIsRefusedBeforeThePortIsOpened() throws Exception {
        Output.write(folder.resolve("big.png"), Images.png(new Bitmap(32, 32)));
        Output.write(folder.resolve("huge.png"), Images.png(new Bitmap(64, 32)));
        assertTrue(run("flash" + PANEL + "12=@big.png --port @none").err()
                .contains("big.png: A sprite of 32x32 is too big for its slots"));
        assertTrue(run("flash" + PANEL + "0=@huge.png --port @none").err()
                .contains("huge.png: A sprite of 64x32 (256 bytes) is too big"));
        assertTrue(
                run("flash" + PANEL + "1=@big.png 4=@big.png --port @none").err().contains("EEPROM sprite 4 is taken"));
        assertTrue(run("flash" + PANEL + "1=@big.png 5=@big.png --port @none").err().contains("There is no port"));
    }

    @Test
    void aFactoryResetNeedsAYes() throws Exception {
        Files.writeString(folder.resolve("a.glcd"), "factory_reset");
        Run refused = run("send" + PANEL + "--port Emulator @a.glcd");
        assertEquals(1, refused.code());
        assertTrue(refused.err().contains("Add --yes"));
    }

    @Test
    void sendShowsAnAnswerButNotBareAcknowledges() throws Exception {
        Files.writeString(folder.resolve("a.glcd"), "pixel 1 2");
        assertTrue(run("send --panel proton-binary --port Emulator @a.glcd").succeeds().out().strip()
                .endsWith("sent 4 bytes"));
        Files.writeString(folder.resolve("a.glcd"), "echo 0x2a");
        assertTrue(run("send" + PANEL + "--port Emulator @a.glcd").succeeds().out().contains("the panel answered 2a"));
    }
}
