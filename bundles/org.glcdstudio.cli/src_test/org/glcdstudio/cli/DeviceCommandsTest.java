package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that list panels or ask one something, against the Emulator. */
class DeviceCommandsTest {
    private static final String ALT = " --panel sparkfun-alt-128x64 --port Emulator";

    @TempDir
    private Path folder = Path.of("");

    private Run run(String line) {
        return Run.in(folder, line);
    }

    @Test
    void infoChangesASettingAndReadsItBack() {
        String out = run("info" + ALT + " --set backlight=30").succeeds().out();
        assertTrue(out.contains("115200 baud") && out.contains("Backlight: 30%"), out);
    }

    @ParameterizedTest
    @CsvSource({"colour=red,has no setting 'colour'", "backlight=dim,backlight takes "})
    void infoRefusesASettingThatThePanelLacks(String setting, String message) {
        Run run = run("info" + ALT + " --set " + setting);
        assertEquals(2, run.code());
        assertTrue(run.err().contains(message), run.err());
    }

    @Test
    void infoSaysWhenItOnlyAssumesAPanel() {
        assertTrue(run("info --panel sparkfun-stock-128x64 --port Emulator").succeeds().out().contains("assumed"));
    }

    @Test
    void readWritesAPictureOfThePanelsSize() throws Exception {
        run("read --panel sparkfun-holt --port Emulator -o @a.png").succeeds();
        assertEquals(new Rect(0, 0, 128, 64), Images.read(Place.of(""), Input.bytes(folder.resolve("a.png")))
                .convert(Conversion.PLAIN).picture(0).bounds());
    }

    @Test
    void panelsListsOptionsSettingsFontsAndCommands() {
        String out = run("panels --options").succeeds().out();
        for (String words : List.of("--panel-option baud=", "info --set backlight=", "--panel-font 0=FILE")) {
            assertTrue(out.contains(words), words);
        }
        assertTrue(run("panels --commands sparkfun-alt-128x64").succeeds().out().contains("bitblt"));
    }

    @Test
    void emulateNamesAPortThatIsNotThere() {
        Run run = run("emulate --panel g12864 --port @gone --frame @a.png");
        assertEquals(1, run.code());
        assertTrue(run.err().contains("gone"), run.err());
        assertFalse(Files.exists(folder.resolve("a.png")));
    }
}
