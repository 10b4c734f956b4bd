package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.codegen.live.CodeOptions;
import org.glcdstudio.codegen.live.CodeTarget;
import org.glcdstudio.codegen.live.GeneratedCode;
import org.glcdstudio.codegen.live.UpdateCost;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.project.LiveProject;

/**
 * A project's first screen on one display, with rows of values.
 *
 * @param calls    C that sets the values of each row and then calls {@code step()}
 * @param previews the first picture, and the one after each row
 */
record DisplayRun(LiveProject project, String calls, List<Bitmap> previews) {
    static DisplayRun of(Path folder, Path values, Panel panel) throws InputException {
        LiveProject project = LiveProject.load(Target.of(ProjectFile.open(folder), panel), List.of());
        Screen screen = project.screens().get(0).screen();
        References references = project.assets(project.screens().get(0));
        List<Bitmap> previews = new ArrayList<>();
        previews.add(screen.flatten(references, problem -> {}).crop(panel.bounds()));
        List<String[]> rows = Input.text(values).lines().map(line -> line.split("\t", -1)).toList();
        StringBuilder calls = new StringBuilder();
        for (String[] row : rows.subList(1, rows.size())) {
            for (int i = 0; i < row.length; i++) {
                Variable changed = screen.variable(rows.get(0)[i]).orElseThrow().assigned(row[i], Place.of(values),
                        problem -> {});
                screen = screen.showing(List.of(changed));
                calls.append("  ui_set_" + changed.name() + "("
                        + (changed instanceof TextVariable ? Words.quote(row[i]) : row[i]) + ");\n");
            }
            calls.append("  step();\n");
            previews.add(screen.flatten(references, problem -> {}).crop(panel.bounds()));
        }
        return new DisplayRun(project, calls.toString(), previews);
    }

    BareDisplay display() {
        return project.target().panel().display().orElseThrow();
    }

    /** As U8g2's classes have it, such as {@code ST7920}. */
    String controller() {
        return display().constructor().orElseThrow().className().split("_")[1];
    }

    /** Writes the code into a folder, and gives the program that it comes with, up to its choice of a screen. */
    String generate(CodeTarget target, Path folder) throws InputException {
        GeneratedCode code = GeneratedCode.of(project, new CodeOptions("ui", target));
        code.writeTo(folder);
        return code.usage().substring(0, code.usage().indexOf("ui_show_"));
    }

    /** What the editor says of each row. */
    List<UpdateCost> predictions() {
        return IntStream.range(1, previews.size())
                .mapToObj(i -> UpdateCost.between(project.target().panel(), previews.get(i - 1), previews.get(i)))
                .toList();
    }

    /** Every preview, as a 0 or a 1 for each pixel. */
    String pixels() {
        return previews.stream().flatMap(picture -> IntStream.range(0, picture.width() * picture.height())
                .mapToObj(i -> picture.get(i % picture.width(), i / picture.width()) ? "1" : "0"))
                .collect(Collectors.joining());
    }

    /** Runs a program that must succeed, and gives all that it printed. */
    static String output(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        String text = Input.text(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IOException(program.command().get(0) + " failed:\n" + text);
        }
        return text;
    }
}
