package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Greyscale;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.image.GreyFrames;
import org.glcdstudio.formats.image.Images;

/** Screens, sprites and fonts, in the product's own formats, as BDF, or as plain images. */
public final class AssetFormat implements ContentFormat<Asset> {
    public static final Set<String> EXTENSIONS = Set.of("screen", "sprite", "font", "bdf", "bmp", "png", "pbm");

    /** Whether a file of this name holds a single plain picture. */
    public static boolean isImage(Path path) {
        return Set.of("bmp", "png", "pbm").contains(Input.extension(path));
    }

    @Override
    public Asset read(StoredFile file) throws InputException {
        if (Images.kind(file.bytes()).isEmpty()) {
            return new Assets(file.path(), null, List.of()).parse(file.path(), file.bytes());
        }
        GreyFrames image = Images.read(Place.of(file.path()), file.bytes());
        if (Math.max(image.first().width(), image.first().height()) > Limits.DOCUMENT_SIDE) {
            throw new InputException(file.path(),
                    "The image is too large to edit. Use File > Import Picture to bring it to a panel's size.");
        }
        return image.convert(Conversion.PLAIN);
    }

    @Override
    public Encoded write(Asset content, StoredFile original) throws InputException {
        Encoded encoded =
                content instanceof PixelFont font ? writeFont(font, original) : writePicture(content, original);
        if (encoded.bytes().length > Limits.FILE_BYTES) {
            throw new InputException(original.path(), "The file would pass the limit of " + (Limits.FILE_BYTES >> 20)
                    + " MB and could not be opened again. Make it smaller.");
        }
        return encoded;
    }

    private static Encoded writeFont(PixelFont font, StoredFile original) throws InputException {
        if (Bdf.recognises(Input.text(original.bytes()))) {
            FontFormat.Export updated = Bdf.update(original.path().toString(), original.bytes(), font);
            return new Encoded(updated.bytes(), updated.losses());
        }
        return new Encoded(
                Output.utf8(Input.extension(original.path()).equals("bdf") ? Bdf.write(font) : Documents.write(font)),
                List.of());
    }

    private static Encoded writePicture(Asset content, StoredFile original) throws InputException {
        Path path = original.path();
        List<String> losses = new ArrayList<>();
        if (!Images.kind(original.bytes()).isEmpty()) {
            if (hasShades(Images.read(Place.of(path), original.bytes()).first())) {
                losses.add("It has colours or greys, and saving makes it black and white.");
            }
            losses.addAll(Images.extras(original.bytes()));
        } else if (!Documents.recognises(original.bytes())) {
            losses.add("It holds source code, and saving keeps only the picture.");
        }
        if (!(content instanceof Sprite sprite) || !isImage(path)) {
            return new Encoded(Output.utf8(Documents.write(content)), losses);
        }
        if (sprite.frames().size() > 1) {
            losses.add("Its " + sprite.frames().size() + " frames go side by side, and lose their times.");
        }
        return new Encoded(PictureFormat.forExtension(Input.extension(path)).orElseThrow().write(path,
                List.of(new PictureFormat.Named("", sprite))), losses);
    }

    private static boolean hasShades(Greyscale picture) {
        return IntStream.range(0, picture.width() * picture.height())
                .anyMatch(i -> picture.get(i % picture.width(), i / picture.width()) % 255 != 0);
    }

    @Override
    public String toText(Asset content) {
        return Documents.write(content);
    }

    @Override
    public Asset fromText(Path file, String text) throws InputException {
        return Documents.read(file.toString(), text);
    }

    @Override
    public String textEnding(Asset content) {
        return content instanceof Screen ? ".screen" : content instanceof Sprite ? ".sprite" : ".font";
    }

    @Override
    public Set<FileReference> references(Asset content) {
        return content instanceof Screen screen ? ReferenceRenames.referencesOf(screen) : Set.of();
    }

    @Override
    public Asset renamed(Asset content, ReferenceRenames renames) {
        return content instanceof Screen screen ? renames.apply(screen) : content;
    }

    @Override
    public Asset changed(Asset content, VariableChange change) {
        return content instanceof Screen screen ? change.apply(screen) : content;
    }

    @Override
    public List<Problem> check(Path file, Asset content, Composer composer) throws InputException {
        if (!(content instanceof Screen)) {
            return List.of();
        }
        // A screen's commands are the optimiser's choice, so remarks on them would say nothing about the file.
        return composer.asset(file, content, null).problems().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE && !Composition.isOverrun(problem))
                .toList();
    }
}
