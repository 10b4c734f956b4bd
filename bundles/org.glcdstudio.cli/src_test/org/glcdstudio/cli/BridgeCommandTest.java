package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BridgeCommandTest {
    private static String sketch(Path folder, String arguments) throws IOException {
        Run.in(folder, "bridge -o @bridge/bridge.ino " + arguments).succeeds();
        return Files.readString(folder.resolve("bridge/bridge.ino"));
    }

    @Test
    void aProjectsConstructorIsUsedForItsOwnDisplayOnly(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("glcd-project.json"), """
                {"version": 1, "panel": "u8g2-256x64", "options": {"look": "blue", "rotation": "90",
                 "constructor": "U8G2_SSD1322_NHD_256X64_F_4W_HW_SPI(U8G2_R0, 10, 9, 8)"}}""");
        assertTrue(sketch(folder, "@").contains("\nU8G2_SSD1322_NHD_256X64_1_4W_HW_SPI u8g2(U8G2_R0, 10, 9, 8);\n"));
        assertTrue(sketch(folder, "@ --panel st7920-128x64").contains("\nU8G2_ST7920_128X64_1_HW_SPI u8g2("));
    }

    @Test
    void setPanelTurnsAProjectAndGivesItAConstructor(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("glcd-project.json"), "{\"version\": 1, \"panel\": \"g12864\"}");
        Run.in(folder, "set-panel @ u8g2-96x16 --panel-option rotation=90 --panel-option constructor=U8G2_A_2(U8G2_R0)")
                .succeeds();
        assertTrue(Files.readString(folder.resolve("glcd-project.json")).contains("\"rotation\": \"90\""));
        assertTrue(sketch(folder, "@").contains("\nU8G2_A_1 u8g2(U8G2_R0);\n"));
    }

    @ParameterizedTest
    @CsvSource({"--panel g12864, 1, a firmware of its own", "--panel u8g2-256x64, 1, option 'constructor'",
            "--panel sh1106-128x64 --panel-option constructor=lcd, 2, takes a class of U8g2's",
            "--panel-option rotation=90, 2, Missing --panel" })
    void whatHasNoBridgeWritesNothing(String arguments, int code, String message, @TempDir Path folder) {
        Run run = Run.in(folder, "bridge -o @bridge.ino " + arguments);
        assertEquals(code, run.code());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("bridge.ino")));
    }

    @Test
    void aSettingOfTheUsersThatIsReplacedIsNamed(@TempDir Path folder) throws IOException {
        String edited = sketch(folder, "--panel pcd8544-84x48").replace("BACKLIGHT_PIN = -1", "BACKLIGHT_PIN = 6");
        Files.writeString(folder.resolve("bridge/bridge.ino"), edited);
        assertTrue(Run.in(folder, "bridge -o @bridge/bridge.ino --panel pcd8544-84x48").succeeds().err()
                .contains("had this line of yours: const int BACKLIGHT_PIN = 6;"));
    }
}
