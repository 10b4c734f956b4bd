package org.glcdstudio.composer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.composer.optimiser.StreamBuilder;
import org.glcdstudio.composer.script.Interpreter;
import org.glcdstudio.composer.script.Script;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.RangeCheck;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;

/** Turns inputs into streams for one target. Each stream starts from power-on. It reads each file once. */
public final class Composer {
    private final Panel panel;
    private final PictureOptimiser optimiser;
    private final Assets assets;

    public Composer(Target target, PictureOptimiser optimiser) {
        assets = target.assets(Path.of(""));
        this.optimiser = optimiser;
        panel = target.panel();
    }

    public Composer(Target target, Goal goal) {
        this(target, new PictureOptimiser(target.panel(), goal));
    }

    /** The paths that it has looked at, by the file that named them. */
    public Map<Path, Set<Path>> consulted() {
        return assets.consulted();
    }

    /** Whether a file is a script, going by its content first. */
    public static boolean isScript(Path file, byte[] bytes) {
        String extension = Input.extension(file);
        return !isStream(file) && Images.kind(bytes).isEmpty() && !Documents.recognises(bytes)
                && (extension.equals("glcd") || Input.isText(bytes) && PictureFormat.forExtension(extension).isEmpty()
                        && !PictureImport.IMAGE_EXTENSIONS.contains(extension)
                        && !Set.of("bdf", "font").contains(extension));
    }

    public static boolean isStream(Path file) {
        return Input.extension(file).equals("bin");
    }

    /**
     * Composes a script, a screen, an image or a {@code .bin} stream.
     *
     * @param before what a picture may assume to be on the screen
     */
    public Composition file(Path file, byte[] bytes, @Nullable Bitmap before) throws InputException {
        return file(file, bytes, before, new VariableValues(List.of()));
    }

    /** @param values what the variables of its screens start with. Afterwards it has all that they declare. */
    public Composition file(Path file, byte[] bytes, @Nullable Bitmap before, VariableValues values)
            throws InputException {
        if (isStream(file)) {
            return stream(file, bytes);
        }
        if (!isScript(file, bytes)) {
            return asset(file, assets.from(file).parse(file, bytes), before, values);
        }
        if (bytes.length > Limits.TEXT_BYTES) {
            throw new InputException(file,
                    "The script is larger than the limit of " + (Limits.TEXT_BYTES >> 20) + " MB.");
        }
        return script(file, Input.text(bytes), values);
    }

    public Composition script(Path file, String text) {
        return script(file, text, new VariableValues(List.of()));
    }

    private Composition script(Path file, String text, VariableValues values) {
        StreamBuilder stream = new StreamBuilder(panel, optimiser, null);
        Interpreter interpreter = new Interpreter(stream, assets.from(file), values);
        interpreter.run(file, Script.parse(file.toString(), text));
        return finish(file, stream, interpreter.problems(), false);
    }

    public Composition stream(Path file, byte[] bytes) throws InputException {
        if (bytes.length > Limits.STREAM_BYTES) {
            throw new InputException(file,
                    "The stream is longer than the limit of " + Words.count(Limits.STREAM_BYTES, "byte") + ".");
        }
        Trace trace = Trace.of(panel, Program.of(bytes), optimiser.baud());
        return new Composition(panel, trace, TraceProblems.of(file, panel, trace), bytes.length, false, List.of());
    }

    /** A screen, or the frames of a sprite or an image at the top left of an otherwise blank screen. */
    public Composition asset(Path file, Asset asset, @Nullable Bitmap before) throws InputException {
        return asset(file, asset, before, new VariableValues(List.of()));
    }

    private Composition asset(Path file, Asset asset, @Nullable Bitmap before, VariableValues values)
            throws InputException {
        StreamBuilder stream = StreamBuilder.after(panel, optimiser, before);
        stream.at(Place.of(file));
        List<Problem> problems = new ArrayList<>();
        if (asset instanceof Screen declared) {
            values.declare(declared, Place.of(file), problems::add);
            Screen screen = declared.showing(values.all());
            stream.standAlone();
            stream.screen(screen, assets.from(file), problems::add);
            problems.addAll(RangeCheck.of(screen, assets.from(file)));
        } else {
            Sprite sprite = PictureImport.frames(Place.of(file), asset, assets.from(file));
            if (sprite.width() > panel.width() || sprite.height() > panel.height()) {
                throw new InputException(file,
                        "The picture is " + sprite.width() + "x" + sprite.height() + ", which is larger than "
                                + panel.id() + " at " + panel.width() + "x" + panel.height()
                                + ". Convert it to that size first.");
            }
            if (sprite.frames().size() == 1) {
                stream.standAlone();
            }
            for (Sprite.Frame frame : sprite.frames()) {
                stream.whole(frame.pixels().crop(panel.bounds()));
                stream.pause(sprite.frames().size() > 1 ? frame.millis() : 0);
            }
        }
        return finish(file, stream, problems, true);
    }

    /** A picture of the panel's size. It lies wholly in the canvas, as the one before it must. */
    public Composition picture(Path file, Bitmap picture, @Nullable Bitmap before) {
        StreamBuilder stream = new StreamBuilder(panel, optimiser, before);
        stream.at(Place.of(file));
        stream.whole(picture);
        return finish(file, stream, List.of(), true);
    }

    private Composition finish(Path file, StreamBuilder stream, List<Problem> found, boolean picture) {
        List<Problem> problems = Stream.concat(found.stream(), assets.warnings().stream()).distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        Program program = stream.program();
        stream.warning().ifPresent(message -> problems.add(Problem.warning(Place.of(file), message)));
        if (program.bytes().length > Limits.STREAM_BYTES && found.stream().noneMatch(Problem::isError)) {
            problems.add(Problem.error(Place.of(file),
                    "The stream is longer than the limit of " + Words.count(Limits.STREAM_BYTES, "byte") + "."));
        }
        Trace trace = Trace.of(stream.startingPanel(), program, optimiser.baud());
        problems.addAll(TraceProblems.of(file, panel, trace));
        problems.sort(Comparator.comparing((Problem problem) -> problem.place().file())
                .thenComparing(problem -> problem.place().line()));
        return new Composition(panel, trace, problems, stream.plainLength(),
                picture && !stream.assumesPicture() || stream.startsWithClear(), stream.cautions());
    }
}
