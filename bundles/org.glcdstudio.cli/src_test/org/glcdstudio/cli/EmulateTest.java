package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(90)
class EmulateTest {
    @Test
    void itAnswersUntilItIsTerminatedAndThenWritesTheFrame(@TempDir Path folder) throws Exception {
        Process socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + folder.resolve("near"),
                "pty,raw,echo=0,link=" + folder.resolve("far")).start();
        try {
            while (!Files.exists(folder.resolve("near")) || !Files.exists(folder.resolve("far"))) {
                Thread.sleep(10);
            }
            Process emulator = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp", System.getProperty("java.class.path"), Main.class.getName(), "emulate", "--panel", "g12864",
                    "--port", folder.resolve("far").toString(), "--frame", folder.resolve("frame.pbm").toString())
                    .start();
            try {
                assertTrue(String.valueOf(emulator.inputReader().readLine()).contains("is answering"));
                Output.write(folder.resolve("a.glcd"), Output.utf8("line 3 4 9 4"));
                Run.in(folder, "send --panel g12864 --port @near @a.glcd").succeeds();
            } finally {
                emulator.toHandle().destroy();
            }
            assertEquals(0, emulator.waitFor());
            assertEquals(new Rect(3, 4, 7, 1), Images.read(Place.of(""), Input.bytes(folder.resolve("frame.pbm")))
                    .convert(Conversion.PLAIN).picture(0).inkBounds());
        } finally {
            socat.destroy();
        }
    }
}
