package org.glcdstudio.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;

/** What a user waits for while editing, each as the median of many runs after a warm-up. No arguments. */
public final class Responsiveness {
    private static final Panel SMALL = Panels.find("sparkfun-alt-128x64").orElseThrow();
    private static final Panel LARGE = Panels.find("sparkfun-alt-160x128").orElseThrow();
    private static final Path FILE = Path.of("benchmark.glcd");

    private Responsiveness() {
    }

    public static void main(String[] arguments) throws Exception {
        for (int lines : new int[] {1000, 10_000}) {
            String script = script(lines);
            report("A script of " + Words.count(lines, "line") + ", compiled and previewed",
                    () -> quick(SMALL).script(FILE, script).trace().frame());
        }
        Program program = quick(SMALL).script(FILE, script(1000)).program();
        long micros = report("The emulator on that stream of 1,000 lines", () -> Trace.of(SMALL, program));
        System.out.println("  which is " + Trace.of(SMALL, program).micros() / micros + " times faster than the panel");
        drag();
    }

    /** Composes as the Panel view does after each edit. */
    private static Composer quick(Panel panel) {
        return new Composer(Target.of(panel), new PictureOptimiser(panel, Goal.SIZE, panel.baud(), false));
    }

    private static String script(int lines) {
        Random random = new Random(1);
        List<String> kinds = List.of("pixel X Y", "line X Y X Y", "box X Y X Y", "box X Y X Y fill xor", "circle X Y 9",
                "text X/2 Y/2 \"21.5 C\"");
        return "clear\n" + IntStream.range(1, lines)
                .mapToObj(i -> Pattern.compile("[XY]").matcher(kinds.get(i % kinds.size()))
                        .replaceAll(axis -> Integer.toString(random.nextInt(axis.group().equals("X") ? 128 : 64))))
                .collect(Collectors.joining("\n"));
    }

    private static void drag() throws Exception {
        Random random = new Random(2);
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            int x = random.nextInt(120);
            int y = random.nextInt(100);
            Shape ellipse = new Shape.Ellipse(new Rect(x, y, 30, 20), true);
            layers.add(Layer.of("", switch (i % 4) {
                case 0 -> new Content.Figure(new Shape.Box(new Rect(x, y, 30, 20), 3, false));
                case 1 -> new Content.Figure(ellipse);
                case 2 -> new Content.Text(x, y, "Label", "0", Alignment.LEFT);
                default -> new Content.Pixels(0, 0, ellipse.mask(160, 128));
            }, Ink.XOR));
        }

        report("A step of a drag on a 160x128 screen of 50 layers, to the canvas's picture and the panel's", () -> {
            Layer moved = layers.get(49);
            Screen screen = new Screen(160, 128, layers).withLayer(49,
                    moved.withContent(moved.content().moved(random.nextInt(9), random.nextInt(9))));
            return List.of(screen.flatten(Target.of(LARGE).assets(FILE), problem -> {}),
                    quick(LARGE).asset(FILE, screen, null).trace().frame());
        });
    }

    private static long report(String what, Callable<Object> work) throws Exception {
        List<Long> times = new ArrayList<>();
        for (long end = System.nanoTime() + 5_000_000_000L; System.nanoTime() < end;) {
            long start = System.nanoTime();
            work.call();
            times.add((System.nanoTime() - start) / 1000);
        }
        List<Long> warm = times.subList(times.size() / 2, times.size()).stream().sorted().toList();
        System.out.println(what + ": " + Words.time(warm.get(warm.size() / 2)) + " (95% within "
                + Words.time(warm.get(warm.size() * 95 / 100)) + ")");
        return warm.get(warm.size() / 2);
    }
}
