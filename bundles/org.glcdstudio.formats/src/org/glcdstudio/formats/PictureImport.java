package org.glcdstudio.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Greyscale;
import org.glcdstudio.formats.code.FrameDelays;
import org.glcdstudio.formats.code.Listing;
import org.glcdstudio.formats.code.PictureCode;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.image.GreyFrames;
import org.glcdstudio.formats.image.Images;

/**
 * Reads any file that holds pictures, by its content.
 *
 * @param size  the size of an array that does not state its own
 * @param order the order of an array that does not state its own
 */
public record PictureImport(@Nullable Rect size, Packing order) {
    public static final PictureImport PLAIN = new PictureImport(null, Packing.PAGES);
    /** What to tell a user who turns a live screen into something that cannot change. */
    public static final String FROZEN = "This freezes a live screen at the starting values of its variables. For a "
            + "program that changes them, use 'glcd generate', or Generate Code in the IDE.";

    /** Several arrays of one size in a file are the frames of an animation. */
    public GreyFrames read(Path file, byte[] bytes, References references) throws InputException {
        Place place = Place.of(file);
        if (bytes.length == 0) {
            throw new InputException(place, "The file is empty.");
        }
        Rect given = size;
        boolean bare = PictureFormat.isBare(file);
        if (bare && given != null && bytes.length % order.length(given.width(), given.height()) == 0) {
            int length = order.length(given.width(), given.height());
            List<Sprite.Frame> frames = new ArrayList<>();
            for (int at = 0; at < bytes.length && frames.size() <= Limits.FRAMES; at += length) {
                Bitmap picture =
                        order.unpack(Arrays.copyOfRange(bytes, at, at + length), given.width(), given.height());
                frames.add(new Sprite.Frame(picture, Sprite.DEFAULT_MILLIS));
            }
            return frames(place, frames);
        }
        if (!Images.kind(bytes).isEmpty()) {
            return Images.read(place, bytes);
        }
        if (Documents.recognises(bytes) || Set.of("screen", "sprite").contains(Input.extension(file))) {
            return GreyFrames.of(frames(place, Documents.read(file.toString(), Input.text(bytes)), references));
        }
        if (bare) {
            return GreyFrames.of(Greyscale.of(PictureCode.unpack(place, bytes, given, order)));
        }
        if (!Input.isText(bytes) || Set.of("bmp", "png", "gif", "jpg", "jpeg", "pbm").contains(Input.extension(file))
                && Input.text(bytes).indexOf('{') < 0) {
            return Images.read(place, bytes);
        }
        List<Sprite.Frame> frames = new ArrayList<>();
        Rect known = given;
        FrameDelays delays = FrameDelays.parse(file.toString(), Input.text(bytes));
        for (Listing listing : Listing.parse(file.toString(), delays.rest())) {
            // The PROTON's own download is a full screen of CDATA lines that says nothing of its size.
            boolean download = known == null && listing.preamble().isBlank() && listing.bytes().length == 1024
                    && Input.text(bytes).toUpperCase(Locale.ROOT).contains("CDATA");
            Bitmap picture = PictureCode.read(listing, download ? new Rect(0, 0, 128, 64) : known, order);
            frames.add(new Sprite.Frame(picture, delays.of(listing)));
        }
        return frames(place, frames);
    }

    private static GreyFrames frames(Place place, List<Sprite.Frame> frames) throws InputException {
        List<Bitmap> pictures = frames.stream().map(Sprite.Frame::pixels).toList();
        if (pictures.size() > Limits.FRAMES) {
            throw new InputException(place,
                    "The file holds more than the limit of " + Words.count(Limits.FRAMES, "picture") + ".");
        }
        if (pictures.stream().map(Bitmap::bounds).distinct().count() > 1) {
            throw new InputException(place,
                    "The file holds " + pictures.size() + " pictures of different sizes. Import one array at a time.");
        }
        if ((long) pictures.size() * pictures.get(0).bounds().area() > Limits.DOCUMENT_PIXELS) {
            throw new InputException(place,
                    "The file holds more than the limit of " + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
        return GreyFrames.of(new Sprite(frames));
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
