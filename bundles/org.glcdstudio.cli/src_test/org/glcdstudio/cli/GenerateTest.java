package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest {
    private static void project(Path folder, String layer) throws IOException {
        Files.writeString(folder.resolve("glcd-project.json"), "{\"version\": 1, \"panel\": \"sparkfun-alt-128x64\"}");
        Files.writeString(folder.resolve("home.screen"),
                "glcd-screen 2\nsize 128 64\nvar level number 0 100 = 40\nlayer \"Level\" set\n" + layer + "\n");
    }

    @Test
    void itSaysWhatItWroteAndHowToUseIt(@TempDir Path folder) throws IOException {
        project(folder, "bar 0 0 200 7 level");
        Run first = Run.in(folder, "generate @ -d @sketch").succeeds();
        assertTrue(first.out().startsWith("Wrote " + folder.resolve("sketch/ui.h")), first.out());
        for (String line : List.of("The tables take 21 bytes", "Serial.begin(115200);", "ui_show_home();",
                "ui_set_level(40);")) {
            assertTrue(first.out().contains(line), first.out());
        }
        assertTrue(first.err().contains("home.screen:4:1: warning:"), first.err());
        assertTrue(Run.in(folder, "generate @glcd-project.json -d @sketch").succeeds().out()
                .contains("ui.c is up to date"));

        Run other = Run.in(folder, "generate @ -d @sketch --panel g12864 --panel-option baud=2400 --name lcd --for c")
                .succeeds();
        assertTrue(other.out().contains("2400 baud") && other.out().contains("lcd_begin(&port);"), other.out());
        try (Stream<Path> files = Files.list(folder.resolve("sketch"))) {
            assertEquals(List.of("lcd.c", "lcd.h", "ui.c", "ui.h"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @ParameterizedTest
    @CsvSource({ "--for basic,2,takes arduino or adafruit-gfx or c",
            "--name 9,2,The name is a letter",
            "--panel nonesuch,2,There is no panel" })
    void aWrongOptionWritesNothing(String option, int code, String message, @TempDir Path folder) throws IOException {
        project(folder, "bar 0 0 9 7 level");
        Run run = Run.in(folder, "generate @ -d @sketch " + option);
        assertEquals(code, run.code());
        assertTrue(run.err().contains(message), run.err());
        assertFalse(Files.exists(folder.resolve("sketch")));
    }

    @Test
    void anUnknownVariableHasItsPlace(@TempDir Path folder) throws IOException {
        project(folder, "bar 0 0 9 7 levle");
        Run run = Run.in(folder, "generate @ -d @sketch");
        assertEquals(1, run.code());
        assertTrue(run.err().contains("home.screen:5:13: There is no variable 'levle'"), run.err());
        assertFalse(Files.exists(folder.resolve("sketch")));
    }
}
