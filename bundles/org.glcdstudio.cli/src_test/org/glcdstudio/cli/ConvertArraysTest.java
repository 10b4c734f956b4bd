package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertArraysTest {
    private Path folder = Path.of("");

    @BeforeEach
    void writeSketch(@TempDir Path temporary) throws IOException {
        folder = temporary;
        Files.writeString(folder.resolve("a.ino"), """
                #include <Adafruit_GFX.h>
                const int notes[] = {440, 880};
                const byte step[] = {0xf0, 0x0f};
                const byte dot[] = {0x01, 0x02, 0x04};
                void loop() { d.drawBitmap(0, 0, step, 8, 2, 1); d.drawXBitmap(0, 0, dot, 3, 3, 1); }
                """);
    }

    private Bitmap picture(String name) throws InputException {
        return Images.read(Place.of(name), Input.bytes(folder.resolve(name))).convert(Conversion.PLAIN).picture(0);
    }

    @Test
    void theListHasEveryArrayAndHowItIsRead() {
        assertLinesMatch(List.of("notes .*Expected a byte.*", "step .* 8x2 in rows order",
                "dot .* 3x3 in rows-lsb order"),
                Run.in(folder, "convert @a.ino --list").succeeds().out().lines().toList());
    }

    @Test
    void oneArrayIsTakenByItsName() throws Exception {
        assertTrue(Run.in(folder, "convert @a.ino -o @b.png").err().contains("--array NAME"));
        assertEquals(1, Run.in(folder, "convert @a.ino --array stop -o @b.png").code());
        Run.in(folder, "convert @a.ino --array step -o @b.png").succeeds();
        assertEquals(Bitmap.of("####....", "....####"), picture("b.png"));
    }

    @Test
    void allPicturesGoIntoAFolderAndTheRestIsNamed() throws Exception {
        assertEquals(2, Run.in(folder, "convert @a.ino --all -o @b.png").code());
        assertTrue(Run.in(folder, "convert @a.ino --all -d @out").succeeds().err().contains("Passed over: notes"));
        assertEquals(Bitmap.of("####....", "....####"), picture("out/step.png"));
        assertEquals(Bitmap.of("#..", ".#.", "..#"), picture("out/dot.png"));
    }

    @Test
    void aLightPictureOnAClearGroundIsBlankWithAWarningUntilItsOpacityIsTaken() throws Exception {
        String convert = "convert " + FuzzTest.SAMPLES.resolve("light.png") + " -o @b.png";
        assertTrue(Run.in(folder, convert).succeeds().err().contains("--opacity-as-ink"));
        assertEquals("", Run.in(folder, convert + " --opacity-as-ink").succeeds().err());
        assertEquals(Bitmap.of("##.", ".#."), picture("b.png"));
    }

    @Test
    void framesGoIntoOneArrayOnlyInACHeader() throws Exception {
        Files.writeString(folder.resolve("b.h"), "/* 8x1, rows */ {0x80} /* 8x1, rows */ {0x40}");
        Run.in(folder, "convert @b.h --format u8g2 --one-array -o @c.h").succeeds();
        assertTrue(Files.readString(folder.resolve("c.h")).contains("b_bitmap[] PROGMEM = {\n    0x01,\n\n    0x02,"));
        assertEquals(2, Run.in(folder, "convert @b.h --one-array -o @c.png").code());
    }
}
