package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.codegen.sender.StreamFormat;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Writes the bytes for a panel.")
final class CompileCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();

    @Mixin
    private FlashedOption flashed = new FlashedOption();
    @Mixin
    private ValueOptions set = new ValueOptions();
    @Mixin
    private Destination destination = new Destination();
    @Option(names = "--optimize", paramLabel = "GOAL", completionCandidates = Candidates.GoalWords.class,
            description = "size (the default), time or none.")
    private Goal goal = Goal.SIZE;
    @Option(names = "--from", paramLabel = "IMAGE",
            description = "The picture that is on the panel already.")
    private @Nullable Path from;
    @Option(names = "--to", paramLabel = "EXT", description = "bin (the default), h, ino, py, bs2 or bas.")
    private String to = "bin";

    @Option(names = "--baud", paramLabel = "N", description = "The baud rate that --optimize time reckons with.")
    private @Nullable Integer baud;

    @Parameters(paramLabel = "INPUT", arity = "1..*",
            description = "A script, a screen or an image.")
    private List<Path> inputs = new ArrayList<>();

    @Override
    void run() throws InputException {
        destination.check(inputs, false);
        String extension = destination.extension(to);
        StreamFormat format = StreamFormat.forExtension(extension).orElse(StreamFormat.BINARY);
        if (destination.isFolder() && !format.extension().equals(extension)) {
            throw new Usage("--to takes bin, h, ino, py, bs2 or bas.");
        }
        Output output = new Output();
        forEach(inputs, input -> {
            if (Composer.isStream(input) && format == StreamFormat.BINARY) {
                throw new InputException(input,
                        "This is a stream already. 'glcd convert --size WxH' turns raw pixels into an image.");
            }
            byte[] bytes = Input.bytes(input);
            Target target = flashed.applyTo(panel.target(input, bytes), input, err()::println);
            VariableValues values = set.start();
            PictureOptimiser optimiser =
                    new PictureOptimiser(target.panel(), goal, PortOptions.checked(baud, target.panel()));
            Composition composition = new Composer(target, format.pausesExactly() ? optimiser.withPauses() : optimiser)
                    .file(input, bytes, before(target), values).checked();
            set.used(input, values);
            (format.paces() ? composition.withoutOverrun() : composition).problems().forEach(err()::println);
            format.losses(composition).forEach(loss -> err().println(Problem.warning(Place.of(input), loss)));
            if (values.areAllAtStart()) {
                err().println(Problem.note(Place.of(input), PictureImport.FROZEN));
            }
            Path file = destination.of(input, extension);
            output.add(file, format.write(file, composition));
        });
        set.checkNames();
        output.commit();
    }

    private @Nullable Bitmap before(Target target) throws InputException {
        Path file = from;
        if (file == null) {
            return null;
        }
        Bitmap picture = target.assets(file).frames(file).picture(0);
        if (!target.panel().bounds().contains(picture.bounds())) {
            throw new InputException(file,
                    "The picture is " + picture.width() + "x" + picture.height() + ", which is larger than the panel.");
        }
        return picture.crop(target.panel().bounds());
    }
}
