package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.glcdstudio.codegen.live.CodeTarget;
import org.glcdstudio.codegen.live.UpdateCost;
import org.glcdstudio.core.InputException;

/** The real U8g2 built for the host, which holds the code for C to U8g2's own redraw of the preview. */
final class HostedU8g2 {
    /** The calls of the address before and after an update, which only a sketch makes by itself. */
    private static final int I2C_CHECKS = 2;

    private final Path sources;
    private final Path folder;
    private final List<String> objects = new ArrayList<>();

    /** @param sources U8g2's folder {@code clib} */
    HostedU8g2(Path sources, Path folder) throws IOException, InterruptedException {
        this.sources = sources;
        this.folder = Files.createDirectories(folder);
        List<String> command = new ArrayList<>(List.of("gcc", "-c", "-ffunction-sections", "-fdata-sections"));
        try (Stream<Path> files = Files.list(sources)) {
            for (String name : files.map(file -> file.getFileName().toString()).toList()) {
                if (name.matches("u8.*\\.c") && !name.endsWith("_fonts.c")) {
                    command.add(sources.resolve(name).toString());
                    objects.add(name.replace(".c", ".o"));
                }
            }
        }
        run(command);
        try (InputStream in = Objects.requireNonNull(HostedU8g2.class.getResourceAsStream("u8g2_bus.c"))) {
            Files.copy(in, folder.resolve("u8g2_bus.c"));
        }
    }

    /**
     * Whether the controller's memory is the same after each update as after a redraw, with as many lit pixels as the
     * preview, and each update has the bytes that were predicted.
     *
     * @param buffer "1", "2" or "f"
     */
    boolean agrees(DisplayRun run, String buffer) throws IOException, InputException, InterruptedException {
        String program = run.generate(CodeTarget.C, folder);
        Files.writeString(folder.resolve("start.inc"),
                program.substring(program.indexOf("u8g2_Setup")).replace("_1(", "_" + buffer + "("));
        Files.writeString(folder.resolve("rows.inc"), run.calls());
        Path pixels = Files.writeString(folder.resolve("pixels.txt"), run.pixels());
        run(Stream.concat(Stream.of("gcc", "-std=c99", "-Wall", "-Wextra", "-Werror", "-I" + sources,
                "-Wl,--gc-sections", "-o", "bus", "u8g2_bus.c", "ui.c"), objects.stream()).toList());
        String bus = folder.resolve("bus").toString();
        List<String> updates = run(List.of(bus)).lines().toList();
        List<String> redraws =
                DisplayRun.output(new ProcessBuilder(bus, "redraw").redirectInput(pixels.toFile())).lines().toList();
        boolean onI2c = run.display().isOnI2c();
        ControllerMemory ours = new ControllerMemory(run.controller(), onI2c);
        ControllerMemory theirs = new ControllerMemory(run.controller(), onI2c);
        List<UpdateCost> predictions = run.predictions();
        for (int i = 0; i < run.previews().size(); i++) {
            int bytes = ours.play(updates.get(i));
            bytes += onI2c && bytes > 0 ? I2C_CHECKS : 0;
            theirs.play(redraws.get(i));
            if (!ours.cells().equals(theirs.cells()) || ours.litPixels() != run.previews().get(i).count()
                    || i > 0 && bytes != predictions.get(i - 1).bytes()) {
                System.out.println("  Picture " + i + " differs in its pixels or its " + bytes + " bytes, with buffer "
                        + buffer + " and rotation " + run.display().rotation());
                return false;
            }
        }
        return true;
    }

    private String run(List<String> command) throws IOException, InterruptedException {
        return DisplayRun.output(new ProcessBuilder(command).directory(folder.toFile()));
    }
}
