package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;

/**
 * Bytes and time for a folder of pictures, beside the plain upload and page runs, and the ratios to the plain upload.
 * Arguments: FOLDER [--steps] [--each] [--bench BOARD FIRMWARE.hex] [PANEL]... With --steps each picture follows the
 * one before it. With --bench, every stream is also played on real firmware, from a dirty screen, and timed there.
 */
public final class Optimiser {
    private Optimiser() {
    }

    public static void main(String[] arguments) throws IOException, InputException {
        List<String> words = List.of(arguments);
        List<Path> files = files(Path.of(arguments[0]));
        int at = words.indexOf("--bench");
        Optional<FirmwareSimulator> bench =
                at < 0 ? Optional.empty() : Optional.of(new FirmwareSimulator(arguments[at + 1], arguments[at + 2]));
        List<Panel> searched = Panels.all().stream().filter(panel -> !panel.drawing().hasOnlyPictures()).toList();
        List<Panel> named = words.stream().flatMap(word -> Panels.find(word).stream()).toList();
        System.out.println(
                "| Panel | Plain upload | Page runs | `size` | `time` | Times fewer bytes, and quicker | "
                        + "Search, mean and longest |\n| --- | --- | --- | --- | --- | --- | --- |");
        for (Panel panel : named.isEmpty() ? searched : named) {
            System.out.println(new PanelComparison(panel, files, pictures(files, panel), words.contains("--steps"),
                    words.contains("--each"), bench).row());
        }
    }

    /** The pictures in a folder, by name. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.filter(file -> Set.of("pbm", "png", "bmp", "gif").contains(Input.extension(file))).sorted()
                    .toList();
        }
    }

    static List<Bitmap> pictures(List<Path> files, Panel panel) throws InputException {
        List<Bitmap> pictures = new ArrayList<>();
        for (Path file : files) {
            pictures.add(Target.of(panel).assets(file).frames(file).picture(0).crop(panel.bounds()));
        }
        return pictures;
    }

    /** One panel's row. */
    private record PanelComparison(Panel panel, List<Path> files, List<Bitmap> pictures, boolean steps, boolean each,
            Optional<FirmwareSimulator> bench) {
        String row() throws IOException {
            // Once through a few pictures first, so that the JVM has compiled the search before it is timed.
            pictures.stream().limit(6).forEach(picture -> Stream.of(Goal.SIZE, Goal.TIME)
                    .forEach(goal -> new PictureOptimiser(panel, goal).paint(null, picture)));
            LongSummaryStatistics search = new LongSummaryStatistics();
            List<Composition> plain =
                    compose(new PictureOptimiser(panel, Goal.NONE), false, new LongSummaryStatistics());
            List<Composition> runs = compose(new PictureOptimiser(panel, Goal.SIZE, panel.baud(), false), steps,
                    new LongSummaryStatistics());
            List<Composition> size = compose(new PictureOptimiser(panel, Goal.SIZE), steps, search);
            List<Composition> time = compose(new PictureOptimiser(panel, Goal.TIME), steps, search);
            String ratios = String.format(Locale.ROOT, "%.2f, %.2f", bytes(plain) / bytes(size),
                    millis(plain) / millis(time));
            return "| `" + panel.id() + "` | " + String.join(" | ", cell(plain), cell(runs),
                    cell(size) + onFirmware(size), cell(time) + onFirmware(time), ratios,
                    Words.time((long) search.getAverage()) + ", " + Words.time(search.getMax())) + " |";
        }

        private List<Composition> compose(PictureOptimiser optimiser, boolean assumes, LongSummaryStatistics search) {
            List<Composition> all = new ArrayList<>();
            for (int i = steps ? 1 : 0; i < pictures.size(); i++) {
                long start = System.nanoTime();
                Composition made = new Composer(Target.of(panel), optimiser).picture(files.get(i), pictures.get(i),
                        assumes ? pictures.get(i - 1) : null);
                search.accept((System.nanoTime() - start) / 1000);
                all.add(made);
                if (each && optimiser.thorough() && optimiser.goal() != Goal.NONE) {
                    System.out.println(files.get(i).getFileName() + " " + optimiser.goal().word() + " "
                            + made.bytes().length + " B " + Words.time(made.trace().pacedMicros()) + ", found in "
                            + Words.time((System.nanoTime() - start) / 1000));
                }
            }
            return all;
        }

        private static String cell(List<Composition> all) {
            return String.format(Locale.ROOT, "%.0f B, %.1f ms", bytes(all), millis(all));
        }

        private static double bytes(List<Composition> all) {
            return all.stream().mapToInt(made -> made.bytes().length).average().orElse(0);
        }

        private static double millis(List<Composition> all) {
            return all.stream().mapToLong(made -> made.trace().pacedMicros()).average().orElse(0) / 1000;
        }

        private String onFirmware(List<Composition> all) throws IOException {
            if (bench.isEmpty()) {
                return "";
            }
            List<byte[]> dirty = new ArrayList<>();
            int first = pictures.size() - all.size();
            for (int i = first; i < pictures.size(); i++) {
                Bitmap under = steps ? pictures.get(i - 1) : pictures.get((i + 7) % pictures.size()).inverted();
                byte[] upload = Program.of(panel.codec(), panel.drawing().upload(under)).bytes();
                byte[] stream = all.get(i - first).bytes();
                dirty.add(ByteBuffer.allocate(upload.length + stream.length).put(upload).put(stream).array());
            }
            List<FirmwareSimulator.SimulatedRun> frames = bench.orElseThrow().play(panel, "drip", dirty);
            long exact = IntStream.range(0, all.size())
                    .filter(i -> frames.get(i).frame().equals(pictures.get(first + i))).count();
            double micros = bench.orElseThrow()
                    .play(panel, panel.link().pacing() == LinkSpec.Pacing.TIMED ? "drip" : "wire",
                            all.stream().map(Composition::bytes).toList())
                    .stream().mapToLong(FirmwareSimulator.SimulatedRun::micros).average().orElse(0);
            return String.format(Locale.ROOT, " (firmware: %d of %d exact, %.1f ms)", exact, all.size(), micros / 1000);
        }
    }
}
