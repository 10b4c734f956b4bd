package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.image.Gif;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Shows what a panel would show, as an image.")
final class RenderCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();
    @Mixin
    private ValueOptions set = new ValueOptions();
    @Mixin
    private Destination destination = new Destination();
    @Option(names = "--to", paramLabel = "EXT",
            description = "png (the default), pbm, bmp, or gif for a film at the panel's speed.")
    private String to =
            "png";
    @Option(names = "--replies",
            description = "Also writes the panel's answers, to NAME.replies.")
    private boolean replies;
    @Parameters(paramLabel = "INPUT", arity = "1..*",
            description = "A script, a screen, an image or a .bin stream.")
    private List<Path> inputs =
            new ArrayList<>();

    @Override
    void run() throws InputException {
        destination.check(inputs, false);
        String extension = destination.extension(to);
        PictureFormat format = Destination.image(extension);
        Output output = new Output();
        forEach(inputs, input -> {
            byte[] bytes = Input.bytes(input);
            Target target = panel.target(input, bytes);
            VariableValues values = set.start();
            Composition composition = new Composer(target,
                    new PictureOptimiser(target.panel(), Goal.SIZE, target.panel().baud(), format == PictureFormat.GIF))
                    .file(input, bytes, null, values).checked();
            set.used(input, values);
            composition.problems().forEach(err()::println);
            Path file = destination.of(input, extension);
            output.add(file, format == PictureFormat.GIF ? Gif.write(new Timeline(composition.trace()).film())
                    : format.write(file, composition.trace().frame()));
            if (replies) {
                output.add(file.resolveSibling(Input.stem(file) + ".replies"), composition.trace().replies());
            }
        });
        set.checkNames();
        output.commit();
    }
}
