package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.formats.Input;

/**
 * Builds and runs programs that use the real libraries, on this machine and on a simulated Uno with an SSD1306.
 *
 * @param folder where the exported headers are, and where the programs are built
 */
record ExportRunner(String oled, String sketchCompiler, Path libraries, Path folder) {
    static final int WIDTH = 128;
    static final int HEIGHT = 64;
    /** A sketch ends the simulation itself, well before this. */
    private static final int LONGEST_SECONDS = 600;
    private static final Pattern MARK = Pattern.compile("mark=(\\p{XDigit}{2}) at=\\d+ frame=(\\p{XDigit}+)");
    /** The part of U8g2 that draws text into a buffer. */
    private static final List<String> HOST_SOURCES = List.of("u8g2_font", "u8g2_hvline", "u8g2_ll_hvline",
            "u8g2_intersection", "u8g2_setup", "u8g2_buffer", "u8x8_8x8", "u8x8_setup", "u8x8_display");

    /** A byte that a sketch printed, and what the display showed then. */
    record Mark(int value, Bitmap glass) {
    }

    /** The place of an exported header, where both kinds of program find it. */
    Path header(String name) {
        return folder.resolve("export/" + name + ".h");
    }

    /** Runs a C program that is linked with U8g2, and gives what it prints. Any warning in it is a failure. */
    String onHost(String source) throws IOException, InterruptedException {
        Path library = libraries.resolve("U8g2/src/clib");
        Path main = Files.writeString(folder.resolve("main.c"), source);
        String object = folder.resolve("main.o").toString();
        String program = folder.resolve("main").toString();
        run(List.of("gcc", "-Wall", "-Wextra", "-Werror", "-isystem", library.toString(), "-I",
                folder.resolve("export").toString(), "-c", main.toString(), "-o", object));
        List<String> link = new ArrayList<>(
                List.of("gcc", "-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections", object, "-o", program));
        HOST_SOURCES.forEach(name -> link.add(library.resolve(name + ".c").toString()));
        run(link);
        return run(List.of(program));
    }

    /** Compiles a header by itself, as C and as C++, for this machine and for an AVR. Any warning is a failure. */
    void compileAlone(Path header) throws IOException, InterruptedException {
        Path user = Files.writeString(folder.resolve("alone.c"), "#include \"" + header + "\"\n");
        for (String compiler : List.of("gcc", "g++", "avr-gcc -mmcu=atmega328p", "avr-g++ -mmcu=atmega328p")) {
            run(Stream.concat(Stream.of(compiler.split(" ")), Stream.of("-Wall", "-Wextra", "-pedantic", "-Werror",
                    "-c", user.toString(), "-o", folder.resolve("alone.o").toString())).toList());
        }
    }

    /** Runs a sketch that calls {@code mark(byte)} whenever the display is to be looked at. */
    List<Mark> onUno(String declarations, String setup) throws IOException, InterruptedException {
        // Sleeping with interrupts off ends the simulation.
        Path sketch = Files.writeString(folder.resolve("export/export.ino"), """
                #include <avr/sleep.h>
                %s
                static void mark(uint8_t value) { Serial.write(value); Serial.flush(); }
                void setup() {
                  Serial.begin(115200);
                %s
                  cli();
                  sleep_mode();
                }
                void loop() {}
                """.formatted(declarations, setup));
        run(List.of(sketchCompiler, sketch.toString(), folder.resolve("build").toString(), libraries.toString()));
        // The simulator's status is that of a crash even when a sketch ends itself. A real crash leaves marks missing.
        Process simulator = new ProcessBuilder(oled, "--seconds", String.valueOf(LONGEST_SECONDS),
                folder.resolve("build/export.ino.hex").toString()).redirectErrorStream(true).start();
        String report = Input.text(simulator.getInputStream().readAllBytes());
        simulator.waitFor();
        return MARK.matcher(report).results().map(line -> new Mark(Integer.parseInt(line.group(1), 16),
                Packing.ROWS.unpack(HexFormat.of().parseHex(line.group(2)), WIDTH, HEIGHT))).toList();
    }

    private static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = Input.text(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed:\n" + text);
        }
        return text;
    }
}
