package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;

/**
 * Times the starts of an older product and of this one, in turn. Arguments: OLD_PRODUCT [PICTURE], the folder with the
 * older launchers and a 128x64 picture to compile. The IDE needs Linux, a display with a window manager, and xdotool.
 */
public final class Starting {
    private static final int COMMAND_RUNS = 11;
    private static final int WINDOW_RUNS = 15;
    private static final String PANEL = "sparkfun-alt-128x64";
    private static final String SCRIPT = """
            clear
            box 0 0 127 10 fill
            text 3 2 "GREENHOUSE" xor
            circle 29 40 20
            line 29 40 40 28
            box 62 14 127 44 round 3
            for x = 65 to 122 step 3
              line x 41 x 20+x*7%19
            end
            text 124 52 "21.5 C" right
            """;

    /** One start of a product. */
    private interface Start {
        StartCost of(MeasuredProduct product) throws IOException, InterruptedException;
    }

    private final MeasuredProduct older;
    private final MeasuredProduct newer;

    private Starting(MeasuredProduct older, MeasuredProduct newer) {
        this.older = older;
        this.newer = newer;
    }

    public static void main(String[] arguments)
            throws IOException, InputException, InterruptedException, URISyntaxException {
        Path built = Path.of(Bitmap.class.getProtectionDomain().getCodeSource().getLocation().toURI()).getParent()
                .getParent();
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Starting both = new Starting(new MeasuredProduct(Path.of(arguments[0]), scratch.folder().resolve("old")),
                    new MeasuredProduct(built, scratch.folder().resolve("new")));
            String script = scratch.write("a.glcd", Output.utf8(SCRIPT));
            String rendered = scratch.folder().resolve("a.png").toString();
            String picture = arguments.length > 1 ? arguments[1] : rendered;
            String stream = scratch.folder().resolve("a.bin").toString();
            System.out.println("| Median | Old | New | Ratio | Old CPU | New CPU | First run, old and new |");
            System.out.println("| --- | --- | --- | --- | --- | --- | --- |");
            both.compare("glcd render", COMMAND_RUNS,
                    product -> product.glcd("render", script, "--panel", PANEL, "-o", rendered));
            both.compare("glcd compile", COMMAND_RUNS,
                    product -> product.glcd("compile", picture, "--panel", PANEL, "-o", stream));
            both.compare("glcd --version", COMMAND_RUNS, product -> product.glcd("--version"));
            if (System.getenv("DISPLAY") == null) {
                System.out.println("There is no display, so the IDE was not started.");
            } else {
                both.compare("The IDE's window", WINDOW_RUNS, MeasuredProduct::window);
            }
        }
    }

    /** The first run of each fills the caches, so it is shown apart. */
    private void compare(String name, int runs, Start start) throws IOException, InterruptedException {
        StartCost firstOld = start.of(older);
        StartCost firstNew = start.of(newer);
        List<StartCost> old = new ArrayList<>();
        List<StartCost> now = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            old.add(start.of(older));
            now.add(start.of(newer));
        }
        double before = median(old, StartCost::seconds);
        double after = median(now, StartCost::seconds);
        System.out.printf(Locale.ROOT, "| %s | %.2f s | %.2f s | %.2f | %.2f s | %.2f s | %.2f s, %.2f s |%n", name,
                before, after, before / after, median(old, StartCost::cpuSeconds), median(now, StartCost::cpuSeconds),
                firstOld.seconds(), firstNew.seconds());
        if (firstNew.megabytes() > 0) {
            System.out.printf(Locale.ROOT, "| Its most resident memory | %.0f MB | %.0f MB | | | | %d MB, %d MB |%n",
                    median(old, StartCost::megabytes), median(now, StartCost::megabytes), firstOld.megabytes(),
                    firstNew.megabytes());
        }
    }

    private static double median(List<StartCost> costs, ToDoubleFunction<StartCost> figure) {
        return costs.stream().mapToDouble(figure).sorted().toArray()[costs.size() / 2];
    }
}
