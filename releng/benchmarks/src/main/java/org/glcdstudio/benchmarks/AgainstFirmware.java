package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.trace.Trace;

/** Compares an emulator with real firmware on random streams. Arguments: BOARD FIRMWARE.hex PANEL COUNT SEED. */
public final class AgainstFirmware {
    private AgainstFirmware() {
    }

    public static void main(String[] arguments) throws IOException, InputException {
        Panel panel = Panels.named(Place.of("PANEL"), arguments[2]);
        for (FirmwareFont font : panel.firmwareFonts()) {
            panel = panel.withFont(font.number(), Path.of(arguments[1]));
        }
        List<byte[]> streams = Stream.generate(new RandomStreams(panel, Long.parseLong(arguments[4]))::next)
                .limit(Integer.parseInt(arguments[3])).toList();
        List<FirmwareSimulator.SimulatedRun> results =
                new FirmwareSimulator(arguments[0], arguments[1]).play(panel, "drip", streams);
        int differing = 0;
        for (int i = 0; i < streams.size(); i++) {
            Trace trace = Trace.of(panel, Program.of(streams.get(i)));
            FirmwareSimulator.SimulatedRun real = results.get(i);
            byte[] memory = trace.emulator().memory();
            String what = (trace.frame().equals(real.frame()) ? "" : " frame")
                    + (Arrays.equals(trace.replies(), real.replies()) ? "" : " replies")
                    + (Arrays.equals(memory, Arrays.copyOf(real.eeprom(), memory.length)) ? "" : " EEPROM");
            if (!what.isEmpty()) {
                differing++;
                System.out.println("Differs in" + what + ": " + trace.steps().stream()
                        .map(step -> step.command().toString()).collect(Collectors.joining("; ")));
            }
        }
        System.out
                .println(panel.id() + ": " + (streams.size() - differing) + " of " + streams.size() + " streams agree");
        System.exit(differing == 0 ? 0 : 1);
    }
}
