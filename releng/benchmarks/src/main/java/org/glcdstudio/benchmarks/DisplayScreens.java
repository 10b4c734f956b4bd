package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.codegen.live.CodeTarget;
import org.glcdstudio.codegen.live.UpdateCost;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;

/**
 * Runs a project's generated code with the real U8g2 and Adafruit's libraries on each display of the catalogue, on a
 * simulated Uno and on the host. Arguments: OLED SKETCH_COMPILER LIBRARIES PROJECT VALUES.tsv [PANEL]...
 */
public final class DisplayScreens {
    private static final int FIRST_PANEL = 5;
    private static final int BYTES_A_NUMBER = 3;
    /** Each byte that a sketch prints has the simulator report the glass and the bus. */
    private static final String MEASURING = """
            #include <avr/sleep.h>
            extern uint8_t __heap_start, *__brkval;
            static uint8_t *heapEnd() { return __brkval ? __brkval : &__heap_start; }
            static void paintStack() { for (uint8_t *at = heapEnd(); at < (uint8_t *)SP - 16; at++) *at = 0xa5; }
            static uint16_t stackAndHeap() {
              uint8_t *at = heapEnd();
              while (*at == 0xa5) at++;
              return RAMEND + 1 - (uint16_t)at + (heapEnd() - &__heap_start);
            }
            static void tell(uint32_t value) {
              for (int8_t shift = 16; shift >= 0; shift -= 8) Serial.write((uint8_t)(value >> shift));
              Serial.flush();
            }
            static void draw();
            static void __attribute__((noinline)) step() {
              uint32_t start = micros();
              draw();
              tell(micros() - start);
            }
            """;
    private static final String FULL_REDRAW = "u8g2.clearBuffer(); u8g2.sendBuffer();";
    private static final String PAGE_REDRAW = "u8g2.firstPage(); while (u8g2.nextPage()) {}";

    private final String[] arguments;
    private final Path folder;
    private boolean exact = true;

    private DisplayScreens(String[] arguments, Path folder) {
        this.arguments = arguments;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, InputException, InterruptedException {
        Path folder = Files.createTempDirectory("displays");
        DisplayScreens benchmark = new DisplayScreens(arguments, folder);
        try {
            benchmark.run();
        } finally {
            new Output().delete(folder).commit();
        }
        System.exit(benchmark.exact ? 0 : 1);
    }

    private void run() throws IOException, InputException, InterruptedException {
        List<Panel> panels = new ArrayList<>();
        for (int i = FIRST_PANEL; i < arguments.length; i++) {
            panels.add(Panels.named(Place.of("PANEL"), arguments[i]));
        }
        if (panels.isEmpty()) {
            Panels.all().stream().filter(panel -> panel.display().isPresent()).forEach(panels::add);
        }
        HostedU8g2 host =
                new HostedU8g2(Path.of(arguments[2], "U8g2/src/clib").toAbsolutePath(), folder.resolve("host"));
        for (Panel panel : panels) {
            DisplayRun upright = turned(panel, 0);
            System.out.printf(Locale.ROOT, "%s: %.1f bytes and %.1f ms on the bus are predicted%n", panel.id(),
                    upright.predictions().stream().mapToInt(UpdateCost::bytes).average().orElse(0),
                    upright.predictions().stream().mapToLong(UpdateCost::micros).average().orElse(0) / 1000);
            onUno(panel, upright);
            boolean agrees = host.agrees(upright, "1") && host.agrees(upright, "f")
                    && host.agrees(turned(panel, 90), "1") && host.agrees(turned(panel, 180), "2")
                    && host.agrees(turned(panel, 270), "f");
            System.out.println(
                    "  On the host, in each rotation and with each size of buffer: " + (agrees ? "exact" : "WRONG"));
            exact &= agrees;
        }
    }

    private DisplayRun turned(Panel panel, int rotation) throws InputException {
        return DisplayRun.of(Path.of(arguments[3]), Path.of(arguments[4]),
                panel.withOption(Place.of("PANEL"), "rotation", String.valueOf(rotation)));
    }

    private void onUno(Panel panel, DisplayRun upright) throws IOException, InputException, InterruptedException {
        update(upright, "1");
        if (upright.display().isOnI2c()) {
            update(upright, "F");
            update(turned(panel, 90), "1");
            update(turned(panel, 180), "2");
            update(turned(panel, 270), "F");
            redraw(upright, "F", FULL_REDRAW);
            redraw(upright, "1", PAGE_REDRAW);
        }
        if (upright.controller().equals("SSD1306")) {
            for (DisplayRun run : List.of(upright, turned(panel, 90))) {
                measure("Adafruit GFX, rotation " + run.display().rotation(), run,
                        run.generate(CodeTarget.ADAFRUIT_GFX, folder.resolve("live")), "ui_update();", true);
            }
        }
    }

    private String sketch(DisplayRun run, String buffer) throws InputException {
        return run.generate(CodeTarget.ARDUINO, folder.resolve("live")).replaceFirst("_1_", "_" + buffer + "_");
    }

    private void update(DisplayRun run, String buffer) throws IOException, InputException, InterruptedException {
        measure("Buffer " + buffer + ", rotation " + run.display().rotation(), run, sketch(run, buffer), "ui_update();",
                true);
    }

    /** U8g2 by itself, which sends a blank screen and so spends no time on drawing. */
    private void redraw(DisplayRun run, String buffer, String statements)
            throws IOException, InputException, InterruptedException {
        measure("U8g2's own redraw, buffer " + buffer, run, sketch(run, buffer).replace("ui_begin(u8g2);", ""),
                statements, false);
    }

    private void measure(String title, DisplayRun run, String start, String draw, boolean live)
            throws IOException, InterruptedException {
        String calls = live ? run.calls() : "  step();\n".repeat(run.previews().size() - 1);
        Path sketch = Files.writeString(folder.resolve("live/live.ino"), MEASURING + start
                + "Serial.begin(115200);\n  paintStack();\n  step();\n" + calls + "  tell(stackAndHeap());\n"
                // Sleeping with interrupts off ends the simulation.
                + "  delay(5);\n  cli();\n  sleep_mode();\n}\nvoid loop() {\n}\nstatic void draw() { " + draw + " }\n");
        String report = DisplayRun.output(
                new ProcessBuilder(arguments[1], sketch.toString(), folder.resolve("build").toString(), arguments[2]));
        List<Map<String, String>> marks = simulate(run);
        int pictures = run.previews().size();
        LongSummaryStatistics micros = IntStream.range(1, pictures).mapToLong(i -> told(marks, i)).summaryStatistics();
        System.out.printf(Locale.ROOT, "  %s: %s bytes of flash, %s of RAM and %d of stack and heap", title,
                size(report, "Sketch uses"), size(report, "Global variables use"), told(marks, pictures));
        // The simulator does not give SPI its true speed.
        if (!start.contains("_HW_SPI")) {
            System.out.printf(Locale.ROOT, "; %.1f ms on average and %.1f at most", micros.getAverage() / 1000,
                    micros.getMax() / 1000.0);
        }
        if (run.display().isOnI2c()) {
            System.out.printf(Locale.ROOT, "; %.1f bytes", IntStream.range(1, pictures)
                    .map(i -> Integer.parseInt(marks.get(BYTES_A_NUMBER * i).get("bytes"))).average().orElse(0));
        }
        if (run.display().isOnI2c() && live) {
            long same = IntStream.range(0, pictures).filter(i -> run.previews().get(i)
                    .equals(asSeen(marks.get(BYTES_A_NUMBER * i).get("frame"), run.display()))).count();
            System.out.print("; " + same + " of " + pictures + " frames are exact");
            exact &= same == pictures;
        }
        System.out.println();
    }

    private List<Map<String, String>> simulate(DisplayRun run) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments[0], "--seconds",
                String.valueOf(5 + run.previews().size()), folder.resolve("build/live.ino.hex").toString()));
        if (run.controller().equals("SH1106")) {
            command.add(1, "--sh1106");
        }
        return Input.text(new ProcessBuilder(command).redirectErrorStream(true).start().getInputStream().readAllBytes())
                .lines().filter(line -> line.startsWith("mark="))
                .map(line -> Stream.of(line.split(" ")).map(field -> field.split("=", -1))
                        .collect(Collectors.toMap(field -> field[0], field -> field[1])))
                .toList();
    }

    /** The glass as someone sees it for whom the turned picture is upright. */
    private static Bitmap asSeen(String frame, BareDisplay display) {
        Bitmap seen = Packing.ROWS.unpack(HexFormat.of().parseHex(frame), display.width(), display.height());
        for (int turned = 0; turned < display.rotation(); turned += 90) {
            Bitmap next = new Bitmap(seen.height(), seen.width());
            for (int y = 0; y < next.height(); y++) {
                for (int x = 0; x < next.width(); x++) {
                    next.set(x, y, seen.get(seen.width() - 1 - y, x));
                }
            }
            seen = next;
        }
        return seen;
    }

    private static long told(List<Map<String, String>> marks, int index) {
        return Long.parseLong(marks.subList(BYTES_A_NUMBER * index, BYTES_A_NUMBER * (index + 1)).stream()
                .map(mark -> mark.get("mark")).collect(Collectors.joining()), 16);
    }

    private static String size(String report, String label) {
        return Pattern.compile(label + " ([0-9]+)").matcher(report).results().findFirst().orElseThrow().group(1);
    }
}
