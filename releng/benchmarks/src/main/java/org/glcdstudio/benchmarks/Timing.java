package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.trace.Trace;

/**
 * Compares predicted times and overruns with real firmware. Arguments: BOARD FIRMWARE.hex PANEL STREAMS.tsv.gz, a file
 * whose lines are a name and a stream in hex.
 */
public final class Timing {
    private Timing() {
    }

    public static void main(String[] arguments) throws IOException, InputException {
        Panel panel = Panels.named(Place.of("PANEL"), arguments[2]);
        for (FirmwareFont font : panel.firmwareFonts()) {
            panel = panel.withFont(font.number(), Path.of(arguments[1]));
        }
        FirmwareSimulator bench = new FirmwareSimulator(arguments[0], arguments[1]);
        List<String[]> rows;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Path.of(arguments[3])))) {
            rows = Input.text(in.readAllBytes()).lines().map(line -> line.split("\t")).toList();
        }
        List<byte[]> streams = rows.stream().map(row -> HexFormat.of().parseHex(row[1])).toList();
        List<FirmwareSimulator.SimulatedRun> timed = bench.play(panel, "wire", streams);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int i = 0; i < streams.size(); i++) {
            long predicted = Trace.of(panel, Program.of(streams.get(i))).micros();
            double error = 100.0 * Math.abs(predicted - timed.get(i).micros()) / timed.get(i).micros();
            errors.accept(error);
            if (error > 10) {
                System.out.println(rows.get(i)[0] + ": predicted " + Words.time(predicted) + ", took "
                        + Words.time(timed.get(i).micros()));
            }
        }
        System.out.printf(Locale.ROOT, "%d streams: predicted time off by %.1f%% on average, %.1f%% at most%n",
                streams.size(), errors.getAverage(), errors.getMax());
        overruns(panel, bench);
    }

    /** For a few kinds of command, the fewest in a row that overrun the buffer, as predicted and as flooded. */
    private static void overruns(Panel panel, FirmwareSimulator bench) throws IOException {
        for (String statement : List.of("line 0 i%64 127 63-i/64", "box i%60 i/60 i%60+60 50",
                "circle 30+i%60 30+i/60 25")) {
            List<Trace> traces = new ArrayList<>();
            for (int count = 1; count <= 200; count++) {
                traces.add(new Composer(Target.of(panel), Goal.NONE)
                        .script(Path.of("flood.glcd"),
                                "for i = 1 to " + count + "\n" + statement
                                        + (panel.link().pacing() == LinkSpec.Pacing.TIMED ? "" : " xor") + "\nend")
                        .trace());
            }
            int predicted = IntStream.range(0, traces.size()).filter(i -> traces.get(i).overrun().isPresent())
                    .findFirst().orElse(traces.size());
            List<Trace> near = traces.subList(Math.max(0, predicted - 12), Math.min(traces.size(), predicted + 12));
            List<FirmwareSimulator.SimulatedRun> flooded =
                    bench.play(panel, "flood", near.stream().map(trace -> trace.program().bytes()).toList());
            OptionalInt real =
                    IntStream.range(0, near.size()).filter(i -> !flooded.get(i).frame().equals(near.get(i).frame()))
                            .map(i -> traces.indexOf(near.get(i)) + 1).findFirst();
            System.out.println(statement.split(" ")[0] + ": overrun predicted from "
                    + (predicted == traces.size() ? "none" : predicted + 1) + ", seen from "
                    + (real.isPresent() ? real.getAsInt() : "none"));
        }
    }
}
