package org.glcdstudio.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.arrays.ArrayHints;
import org.glcdstudio.formats.arrays.ArrayReading;
import org.glcdstudio.formats.arrays.SourceArrays;
import org.glcdstudio.formats.code.PictureCode;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.image.GreyFrames;
import org.glcdstudio.formats.image.ImageHints;
import org.glcdstudio.formats.image.Images;

/**
 * Reads any file that holds pictures, by its content.
 *
 * @param array the name of the one array to take from source code, or an empty string
 */
public record PictureImport(ArrayHints hints, String array, ImageHints image) {
    public static final PictureImport PLAIN = new PictureImport(ArrayHints.NONE, "");

    /** What files are named that hold an image. */
    public static final Set<String> IMAGE_EXTENSIONS = Set.of("bmp", "png", "gif", "jpg", "jpeg", "pbm", "pgm", "ppm",
            "webp", "ico", "cur", "svg", "ase", "aseprite");
    /** What to tell a user who turns a live screen into something that cannot change. */
    public static final String FROZEN = "This freezes a live screen at the starting values of its variables. For a "
            + "program that changes them, use 'glcd generate', or Generate Code in the IDE.";

    public PictureImport(ArrayHints hints, String array) {
        this(hints, array, ImageHints.NONE);
    }

    /** Whether a file is read as source code, which has {@link #arrays}. */
    public static boolean isSource(Path file, byte[] bytes) {
        boolean namedAsImage = IMAGE_EXTENSIONS.contains(Input.extension(file));
        return bytes.length > 0 && !PictureFormat.isBare(file) && Images.kind(bytes).isEmpty()
                && !isDocument(file, bytes) && ForeignFile.kind(bytes).isEmpty()
                && Input.isSourceText(bytes) && !(namedAsImage && Input.text(bytes).indexOf('{') < 0);
    }

    private static boolean isDocument(Path file, byte[] bytes) {
        return Documents.recognises(bytes) || Set.of("screen", "sprite").contains(Input.extension(file));
    }

    public SourceArrays arrays(Path file, byte[] bytes) throws InputException {
        return SourceArrays.read(file.toString(), Input.text(bytes), hints);
    }

    /** Several arrays of one size in a file are the frames of an animation. What is guessed is warned of. */
    public GreyFrames read(Path file, byte[] bytes, References references) throws InputException {
        Place place = Place.of(file);
        if (bytes.length == 0) {
            throw new InputException(place, "The file is empty.");
        }
        if (isSource(file, bytes)) {
            SourceArrays arrays = arrays(file, bytes);
            return GreyFrames.of(
                    array.isEmpty() ? arrays.frames(references::warn) : arrays.named(array).sprite(references::warn));
        }
        if (!array.isEmpty()) {
            throw new InputException(place, "This is not source code, so it has no array " + Words.quote(array) + ".");
        }
        Packing order = hints.order().orElse(Packing.PAGES);
        boolean bare = PictureFormat.isBare(file);
        Optional<Rect> size = hints.size();
        if (bare && size.isPresent() && bytes.length % order.length(size.get().width(), size.get().height()) == 0) {
            return GreyFrames.of(new ArrayReading(size.get().width(), size.get().height(), order).sprite(place, bytes,
                    Sprite.DEFAULT_MILLIS));
        }
        if (Images.kind(bytes).isEmpty() && isDocument(file, bytes)) {
            return GreyFrames.of(frames(place, Documents.read(file.toString(), Input.text(bytes)), references));
        }
        if (Images.kind(bytes).isEmpty() && bare) {
            throw new InputException(place, size.map(given -> PictureCode.misfit(bytes.length, given, order))
                    .orElse(PictureCode.sizeUnknown(bytes.length)));
        }
        return Images.read(place, bytes, image, warning -> references.warn(Problem.warning(place, warning)));
    }

    /** The frames of a sprite, or the one picture of a screen. */
    public static Sprite frames(Place place, Asset asset, References references) throws InputException {
        if (asset instanceof Sprite sprite) {
            return sprite;
        }
        if (!(asset instanceof Screen screen)) {
            throw new InputException(place, "This is a font, not a picture.");
        }
        List<Problem> problems = new ArrayList<>();
        Bitmap picture = screen.flatten(references, problems::add);
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InputException(problems.stream().filter(Problem::isError).toList());
        }
        problems.forEach(references::warn);
        if (!screen.variables().isEmpty()) {
            references.warn(Problem.warning(place, FROZEN));
        }
        return Sprite.of(picture);
    }
}
