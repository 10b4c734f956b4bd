package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.junit.jupiter.api.Test;

/** Times the steps of a drag in the real window. It runs only when asked for by name, and prints its result. */
class DragBenchmark extends InProject {
    private static final int STEPS = 1500;
    /** Java is still compiling the code during the steps from half of this to this. */
    private static final int EARLY_STEPS = 300;

    private boolean painted;

    /** The microseconds of one step's parts. Java collects garbage and compiles within the other three. */
    private record StepTime(long editing, long waiting, long painting, long collecting, long compiling) {
        long total() {
            return editing + waiting + painting;
        }
    }

    @Test
    void dragOnAScreenOfFiftyLayers() throws Exception {
        setProject(Project.of("sparkfun-alt-160x128"));
        Random random = new Random(2);
        List<Layer> layers = IntStream.range(0, 50).mapToObj(i -> {
            Rect area = new Rect(random.nextInt(120), random.nextInt(100), 30, 20);
            return Layer.of("",
                    i % 3 == 0 ? new Content.Text(area.x(), area.y(), "Label", "0", Alignment.LEFT)
                            : new Content.Figure(
                                    i % 3 == 1 ? new Shape.Box(area, 3, false) : new Shape.Ellipse(area, true)),
                    Ink.XOR);
        }).toList();
        PixelPane pane = pane(open("a.screen", Documents.write(new Screen(160, 128, layers))));
        Robot.act(() -> {
            pane.canvas().addListener(SWT.Paint, event -> painted = true);
            pane.gestures().take(Tool.BOX);
            pane.gestures().brush().ink(Ink.XOR);
            pane.gestures().press(new Pixel(2, 2), false, false);
        });
        List<StepTime> times = new ArrayList<>();
        for (int i = 0; i < STEPS; i++) {
            Pixel to = new Pixel(10 + i % 140, 10 + i % 110);
            times.add(Robot.ask(() -> step(pane, to)));
        }
        print("An early step", times.subList(EARLY_STEPS / 2, EARLY_STEPS));
        print("A late step", times.subList(STEPS / 2, STEPS));
    }

    private static void print(String title, List<StepTime> steps) {
        List<StepTime> sorted = steps.stream().sorted(Comparator.comparingLong(StepTime::total)).toList();
        int slow = sorted.size() * 95 / 100;
        System.out.println(title + " of the drag: " + Words.time(sorted.get(sorted.size() / 2).total())
                + " (95% within " + Words.time(sorted.get(slow).total()) + ")");
        System.out.println("  The quicker steps: " + parts(sorted.subList(0, slow)));
        System.out.println("  The slowest 5%: " + parts(sorted.subList(slow, sorted.size())));
    }

    private static String parts(List<StepTime> steps) {
        Function<ToLongFunction<StepTime>, String> mean =
                part -> Words.time(steps.stream().mapToLong(part).sum() / steps.size());
        return "editing " + mean.apply(StepTime::editing) + ", painting " + mean.apply(StepTime::painting)
                + ", waiting for the preview " + mean.apply(StepTime::waiting) + "; meanwhile, collecting garbage "
                + mean.apply(StepTime::collecting) + ", compiling " + mean.apply(StepTime::compiling);
    }

    private static long now() {
        return System.nanoTime() / 1000;
    }

    private static long collected() {
        return 1000 * ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime).sum();
    }

    private static long compiled() {
        return 1000 * ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
    }

    /** From the pointer's move until its preview has reached the views. GTK paints when its own clock says so. */
    private StepTime step(PixelPane pane, Pixel to) {
        long collected = collected();
        long compiled = compiled();
        long start = now();
        pane.gestures().move(to, false);
        Bitmap wanted = pane.session().draft().view();
        long edited = now();
        long painting = 0;
        while (previews().preview().filter(preview -> preview.trace().frame().equals(wanted)).isEmpty()) {
            long turn = now();
            assertTrue(turn - start < 10_000_000, "The panel does not follow");
            painted = false;
            if (!Robot.DISPLAY.readAndDispatch()) {
                Robot.DISPLAY.sleep();
            }
            painting += painted ? now() - turn : 0;
        }
        return new StepTime(edited - start, now() - edited - painting, painting, collected() - collected,
                compiled() - compiled);
    }
}
