package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.codegen.bridge.BridgeSketch;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/**
 * Compiles the bridge for an Uno for each display, and has {@code glcd send} send 128x64 stills through it to a
 * simulated Uno with an SSD1306 or an SH1106. Arguments: the script that compiles a sketch, the folder of Arduino
 * libraries, the simulator, the {@code glcd} launcher, and a folder of PBM stills.
 */
public final class BridgeOnBench {
    /** Differences and portrait are tried from every so many stills on, as each try restarts the simulator. */
    private static final int STRIDE = 4;
    private static final long PORT_POLL_MILLIS = 20;
    /** Stands in for Serial and has a stream ready at once, so that only the bridge's own work takes time. */
    private static final String PLAYED_SERIAL = """
            const uint8_t stream[] PROGMEM = {%s};
            struct {
              uint16_t at = 0;
              void begin(uint32_t rate) { Serial.begin(rate); }
              void flush() {}
              void write(uint8_t) {}
              int read() {
                if (at > sizeof stream) return -1;
                if (at == 0 || at == sizeof stream) Serial.write('m');
                return at++ < sizeof stream ? pgm_read_byte(stream + at - 1) : -1;
              }
            } played;
            #define Serial played
            """;

    private final ScratchFolder scratch;
    private final String[] arguments;
    private final List<Bitmap> stills;
    private boolean allExact = true;

    private BridgeOnBench(ScratchFolder scratch, String[] arguments) throws IOException, InputException {
        this.scratch = scratch;
        this.arguments = arguments;
        stills = ScratchFolder.stills(Path.of(arguments[4]));
    }

    public static void main(String[] arguments) throws IOException, InputException, InterruptedException {
        boolean exact;
        try (ScratchFolder scratch = ScratchFolder.create()) {
            exact = new BridgeOnBench(scratch, arguments).run();
        }
        System.exit(exact ? 0 : 1);
    }

    private boolean run() throws IOException, InputException, InterruptedException {
        for (Panel panel : Panels.all().stream().filter(each -> each.display().isPresent()).toList()) {
            String report = compile(BridgeSketch.of(panel));
            System.out.printf("%s: %s bytes of flash, %s of RAM%n", panel.id(), find("Sketch uses (\\d+)", report),
                    find("Global variables use (\\d+)", report));
        }
        Panel ssd1306 = Panels.named(Place.of(""), "ssd1306-128x64");
        printWork(ssd1306);
        for (Panel panel : List.of(ssd1306, Panels.named(Place.of(""), "sh1106-128x64"))) {
            compile(BridgeSketch.of(panel));
            send(panel, 0, false);
            send(panel, 0, true);
            send(panel, 90, true);
        }
        return allExact;
    }

    private String compile(String sketch) throws IOException, InputException, InterruptedException {
        return scratch.run(List.of(arguments[0], scratch.write("bridge/bridge.ino", Output.utf8(sketch)),
                scratch.folder().resolve("build").toString(), Path.of(arguments[1]).toAbsolutePath().toString()));
    }

    private String image() {
        return scratch.folder().resolve("build/bridge.ino.hex").toString();
    }

    private static String find(String pattern, String text) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IOException("Nothing matches " + pattern + " in:\n" + text);
        }
        return found.group(1);
    }

    /** The Uno's own time for some streams, by its simulated clock, against the emulator's. */
    private void printWork(Panel panel) throws IOException, InputException, InterruptedException {
        Bitmap last = stills.get(stills.size() - 1);
        for (List<Command> commands : List.of(panel.drawing().upload(last), panel.drawing().clear(),
                panel.drawing().change(stills.get(0), stills.get(1)))) {
            Program program = Program.of(panel.codec(), commands);
            String bytes = IntStream.range(0, program.bytes().length)
                    .mapToObj(i -> Integer.toString(program.bytes()[i] & 0xff)).collect(Collectors.joining(","));
            String include = "#include <U8g2lib.h>\n";
            compile(BridgeSketch.of(panel).replace(include, include + PLAYED_SERIAL.formatted(bytes)));
            List<String> marks = scratch.run(List.of(arguments[2], "--seconds", "1", image())).lines().toList();
            System.out.printf("%d packets of %d bytes: the Uno works for %.1f ms, and the emulator says %.1f ms%n",
                    commands.size(), program.bytes().length,
                    (Long.parseLong(find("at=(\\d+)", marks.get(1))) - Long.parseLong(find("at=(\\d+)", marks.get(0))))
                            / 1000.0,
                    Trace.of(panel, program).steps().stream().mapToLong(Step::work).sum() / 1000.0);
        }
    }

    /** @param asDifference whether each still follows the one before it, as the bytes for what differs */
    private void send(Panel unturned, int rotation, boolean asDifference)
            throws IOException, InputException, InterruptedException {
        Panel panel = unturned.withOption(Place.of(""), "rotation", Integer.toString(rotation));
        int tries = 0;
        int exact = 0;
        long bytes = 0;
        for (int i = asDifference ? 1 : 0; i < stills.size(); i += asDifference ? STRIDE : 1) {
            Bitmap picture = turned(stills.get(i), rotation);
            List<String> inputs = new ArrayList<>();
            if (asDifference) {
                Bitmap before = turned(stills.get(i - 1), rotation);
                inputs.addAll(List.of("--keep", scratch.write("before.pbm", before), scratch
                        .write("change.bin",
                                Program.of(panel.codec(), panel.drawing().change(before, picture)).bytes())));
            } else {
                inputs.add(scratch.write("still.pbm", picture));
            }
            String printed = sendOnce(panel, rotation, inputs);
            tries++;
            bytes += Long.parseLong(find("(?s).*: sent ([\\d,]+)", printed).replace(",", ""));
            exact += find("frame=(\\w+)", printed).equals(HexFormat.of().formatHex(Packing.ROWS.pack(stills.get(i))))
                    ? 1 : 0;
        }
        System.out.printf("%s at %d degrees, %s: %d of %d exact, in a mean of %d bytes%n", panel.id(), rotation,
                asDifference ? "differences" : "whole", exact, tries, bytes / tries);
        allExact &= exact == tries;
    }

    /** The picture that shows as this still when it is turned clockwise by 0 or 90 degrees. */
    private static Bitmap turned(Bitmap still, int rotation) {
        if (rotation == 0) {
            return still;
        }
        Bitmap portrait = new Bitmap(still.height(), still.width());
        for (int y = 0; y < portrait.height(); y++) {
            for (int x = 0; x < portrait.width(); x++) {
                portrait.set(x, y, still.get(still.width() - 1 - y, x));
            }
        }
        return portrait;
    }

    /** Powers the simulator on, sends, and gives what {@code glcd} and then the simulator printed. */
    private String sendOnce(Panel panel, int rotation, List<String> inputs) throws IOException, InterruptedException {
        Path port = scratch.folder().resolve("port");
        List<String> simulator = new ArrayList<>(List.of(arguments[2], "--pty", port.toString(), image()));
        if (panel.id().startsWith("sh1106")) {
            simulator.add(1, "--sh1106");
        }
        Process uno = new ProcessBuilder(simulator).redirectErrorStream(true).start();
        String printed;
        try {
            while (uno.isAlive() && !Files.exists(port)) {
                Thread.sleep(PORT_POLL_MILLIS);
            }
            List<String> send = new ArrayList<>(List.of(arguments[3], "send", "--panel", panel.id(), "--panel-option",
                    "rotation=" + rotation, "--port", port.toString()));
            send.addAll(inputs);
            printed = scratch.run(send);
        } finally {
            // Unlike Process.destroy, this leaves its output open.
            uno.toHandle().destroy();
        }
        printed += Input.text(uno.getInputStream().readAllBytes());
        uno.waitFor();
        return printed;
    }
}
