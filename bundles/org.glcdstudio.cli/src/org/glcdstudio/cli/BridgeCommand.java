package org.glcdstudio.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.codegen.bridge.BridgeSketch;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bridge",
        description = "Writes the sketch that makes a serial panel of an Arduino with a bare display.")
final class BridgeCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();

    @Option(names = {"-o", "--output"}, paramLabel = "FILE", required = true,
            description = "The sketch to write, such as bridge/bridge.ino.")
    private Path file = Path.of("");

    @Parameters(paramLabel = "PROJECT", arity = "0..1",
            description = "The project whose display it is for, in place of --panel.")
    private @Nullable Path project;

    @Override
    void run() throws InputException {
        Path given = project;
        Panel chosen = given == null ? panel.required() : panel.target(ProjectFile.open(given)).panel();
        String sketch = BridgeSketch.of(chosen);
        List<String> edited = !Files.isRegularFile(file) ? List.of() : Input.text(file).lines()
                .filter(line -> line.matches("const \\w+ (BACKLIGHT_PIN|USUAL_BAUD) =.*") && !sketch.contains(line))
                .toList();
        Output.write(file, Output.utf8(sketch));
        edited.forEach(line -> err().println(
                Problem.warning(Place.of(file), "The sketch that was replaced had this line of yours: " + line)));
        out().println("Wrote " + file + ". Upload it with the library U8g2 installed.");
        out().println(chosen.display().orElseThrow().wiring());
    }
}
