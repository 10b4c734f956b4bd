package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.codegen.live.CodeOptions;
import org.glcdstudio.codegen.live.CodeTarget;
import org.glcdstudio.codegen.live.GeneratedCode;
import org.glcdstudio.codegen.live.UpdateCost;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.DriverSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.project.LiveProject;

/**
 * Runs a project's generated code on a simulated Uno that is wired to real firmware, and compares the glass with the
 * preview after each row of values. Arguments: BOARD SKETCH_COMPILER FIRMWARE.hex PANEL PROJECT VALUES.tsv.
 *
 * <p>
 * The first line of the values names the variables. The project's first screen is shown.
 */
public final class LiveScreens {
    private static final int PAUSE_MILLIS = 150;
    private static final int REST_MILLIS = 250;
    /** The firmware's Echo command carries a sketch's own measurements out of the simulator. */
    private static final String MEASURING = """
            extern uint8_t __heap_start;
            static uint32_t spent, longest;
            static void paintStack() { for (uint8_t *at = &__heap_start; at < (uint8_t *)SP - 16; at++) *at = 0xa5; }
            static uint32_t stackPeak() {
              uint8_t *at = &__heap_start;
              while (*at == 0xa5) at++;
              return RAMEND + 1 - (uint16_t)at;
            }
            static void timedUpdate() {
              uint32_t start = micros();
              ui_update();
              uint32_t took = micros() - start;
              spent += took;
              longest = max(longest, took);
            }
            static void tell(uint32_t value) {
              for (int8_t shift = 24; shift >= 0; shift -= 8) {
                Serial.write(0x7c);
                Serial.write(0x17);
                Serial.write((uint8_t)(value >> shift));
              }
            }
            // A wire that takes no time, to a panel that answers at once.
            static int16_t last = -1;
            static void instantWrite(void *, uint8_t byte) { last = byte; }
            static int instantRead(void *) { int16_t byte = last; last = -1; return byte; }
            static uint32_t instantClock(void *) { return micros(); }
            static const ui_port instant = {instantWrite, instantRead, instantClock, 0};
            """;

    private final String[] arguments;
    private final Panel panel;
    private final LiveProject project;
    private final Path folder;
    private final List<Bitmap> previews = new ArrayList<>();
    /** For each row, the calls that set its values. */
    private final List<String> calls = new ArrayList<>();

    private LiveScreens(String[] arguments, Path folder) throws InputException {
        this.arguments = arguments;
        this.folder = folder;
        panel = Panels.named(Place.of("PANEL"), arguments[3]);
        project = LiveProject.load(Target.of(ProjectFile.open(Path.of(arguments[4])), panel), List.of());
        Screen screen = project.screens().get(0).screen();
        References references = project.assets(project.screens().get(0));
        previews.add(screen.flatten(references, problem -> {}).crop(panel.bounds()));
        List<String[]> rows = Input.text(Path.of(arguments[5])).lines().map(line -> line.split("\t", -1)).toList();
        for (String[] row : rows.subList(1, rows.size())) {
            StringBuilder set = new StringBuilder();
            for (int i = 0; i < row.length; i++) {
                Variable changed = screen.variable(rows.get(0)[i]).orElseThrow().assigned(row[i],
                        Place.of(arguments[5]), problem -> {});
                screen = screen.showing(List.of(changed));
                set.append("  ui_set_" + changed.name() + "("
                        + (changed instanceof TextVariable ? Words.quote(row[i]) : row[i]) + ");\n");
            }
            calls.add(set.toString());
            previews.add(screen.flatten(references, problem -> {}).crop(panel.bounds()));
        }
    }

    public static void main(String[] arguments) throws IOException, InputException, InterruptedException {
        Path folder = Files.createTempDirectory("live");
        boolean exact;
        try {
            exact = new LiveScreens(arguments, folder).run();
        } finally {
            new Output().delete(folder).commit();
        }
        System.exit(exact ? 0 : 1);
    }

    private boolean run() throws IOException, InputException, InterruptedException {
        GeneratedCode code = GeneratedCode.of(project, new CodeOptions("ui", CodeTarget.ARDUINO));
        code.writeTo(folder.resolve("live"));
        String sizes = compile("", "ui_begin(Serial);", "ui_update();", "");
        System.out.println(panel.id() + ": " + size(sizes, "Sketch uses") + " bytes of flash, " + code.tableBytes()
                + " of them tables; " + size(sizes, "Global variables use") + " bytes of RAM without the stack");
        List<Map<String, String>> bursts = simulate();
        // The last bursts are the first picture and then the rows. Connecting may be one of its own.
        List<Map<String, String>> frames = bursts.subList(Math.max(0, bursts.size() - previews.size()), bursts.size());
        long exact = IntStream.range(0, frames.size()).filter(i -> previews.get(i).equals(
                Packing.ROWS.unpack(HexFormat.of().parseHex(frames.get(i).get("frame")), panel.width(),
                        panel.height())))
                .count();
        System.out.println("  " + exact + " of " + previews.size() + " frames are exact");
        System.out.printf(Locale.ROOT,
                "  An update: %.1f bytes on average (%.1f predicted), and %s from its first byte to the glass%n",
                mean(frames, "received"), IntStream.range(1, previews.size())
                        .map(i -> UpdateCost.between(panel, previews.get(i - 1), previews.get(i)).bytes()).average()
                        .orElse(0),
                Words.time(Math.round(mean(frames, "us"))));
        if (panel.driver().kind() == DriverSpec.DriverKind.ALT) {
            int[] wired = measure("ui_begin(Serial);");
            int[] instant = measure("ui_begin(&instant);");
            System.out.println(
                    "  ui_update(): " + Words.time(wired[0] / calls.size()) + " on average and " + Words.time(wired[1])
                            + " at most; " + Words.time(instant[0] / calls.size())
                            + " on average with a wire that takes no time");
            System.out.println("  The stack: " + wired[2] + " bytes at most");
        }
        return exact == previews.size();
    }

    private static double mean(List<Map<String, String>> frames, String key) {
        return frames.stream().skip(1).mapToLong(frame -> Long.parseLong(frame.get(key))).average().orElse(0);
    }

    private static String size(String report, String label) {
        return Pattern.compile(label + " ([0-9]+)").matcher(report).results().findFirst().orElseThrow().group(1);
    }

    /** The microseconds of all updates and of the longest, and the bytes of stack. */
    private int[] measure(String begin) throws IOException, InterruptedException {
        compile(MEASURING, "paintStack(); " + begin, "timedUpdate();",
                "tell(spent); tell(longest); tell(stackPeak());");
        List<Map<String, String>> bursts = simulate();
        ByteBuffer told = ByteBuffer.wrap(HexFormat.of().parseHex(bursts.get(bursts.size() - 1).get("replies")));
        return new int[] {told.getInt(), told.getInt(), told.getInt()};
    }

    /** Builds a sketch that rests after each row, and gives the compiler's report. */
    private String compile(String declarations, String begin, String update, String end)
            throws IOException, InterruptedException {
        String rest = "  delay(" + REST_MILLIS + ");\n";
        Path sketch = folder.resolve("live/live.ino");
        Files.writeString(sketch,
                "#include \"ui.h\"\n#include <avr/sleep.h>\n" + declarations
                        + "static void __attribute__((noinline)) step() {\n  "
                        + update + "\n" + rest + "}\nvoid setup() {\n  Serial.begin(" + panel.baud() + ");\n  " + begin
                        + "\n  ui_update();\n" + rest
                        + calls.stream().map(set -> set + "  step();\n").collect(Collectors.joining()) + "  " + end
                        // Sleeping with interrupts off ends the simulation.
                        + "\n" + rest + "  cli();\n  sleep_mode();\n}\nvoid loop() {\n}\n");
        return output(List.of(arguments[1], sketch.toString(), folder.resolve("build").toString()), true);
    }

    private List<Map<String, String>> simulate() throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(arguments[0], "--host", folder.resolve("build/live.ino.hex").toString(),
                        "--seconds", String.valueOf(10 + 3 * calls.size()), "--pause", String.valueOf(PAUSE_MILLIS),
                        arguments[2]));
        if (panel.height() > 64) {
            command.add(1, "--large");
        }
        return output(command, false).lines().filter(line -> line.startsWith("frame="))
                .map(line -> Stream.of(line.split(" ")).map(field -> field.split("=", -1))
                        .collect(Collectors.toMap(field -> field[0], field -> field[1])))
                .toList();
    }

    private static String output(List<String> command, boolean mustSucceed) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String text = Input.text(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0 && mustSucceed) {
            throw new IOException(command.get(0) + " failed:\n" + text);
        }
        return text;
    }
}
