package org.glcdstudio.ui.pixel.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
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
import org.glcdstudio.formats.image.GreyFrames;
import org.glcdstudio.formats.image.Images;

/** An editor's file as it was read: what it held, and how to write that kind back. */
record StoredFile(Asset asset, byte[] bytes, boolean hadShades) {
    static StoredFile read(Path path, Assets assets) throws InputException {
        byte[] bytes = Input.bytes(path);
        if (Images.kind(bytes).isEmpty()) {
            return new StoredFile(assets.parse(path, bytes), bytes, false);
        }
        GreyFrames image = Images.read(Place.of(path), bytes);
        Greyscale picture = image.first();
        if (Math.max(picture.width(), picture.height()) > Limits.DOCUMENT_SIDE) {
            throw new InputException(path,
                    "The image is too large to edit. Use File > Import Picture to bring it to a panel's size.");
        }
        boolean shades = IntStream.range(0, picture.width() * picture.height())
                .anyMatch(i -> picture.get(i % picture.width(), i / picture.width()) % 255 != 0);
        return new StoredFile(image.convert(Conversion.PLAIN), bytes, shades);
    }

    /** Whether a file of this name holds a single plain picture. */
    static boolean isImage(Path path) {
        return Set.of("bmp", "png", "pbm").contains(Input.extension(path));
    }

    static StoredFile of(Path path, Asset asset) throws InputException {
        byte[] bytes;
        if (asset instanceof Sprite sprite && isImage(path)) {
            bytes = PictureFormat.forExtension(Input.extension(path)).orElseThrow().write(path,
                    List.of(new PictureFormat.Named("", sprite)));
        } else {
            bytes = Output.utf8(asset instanceof PixelFont font && Input.extension(path).equals("bdf") ? Bdf.write(font)
                    : Documents.write(asset));
        }
        if (bytes.length > Limits.FILE_BYTES) {
            throw new InputException(path, "The file would pass the limit of " + (Limits.FILE_BYTES >> 20)
                    + " MB and could not be opened again. Make it smaller.");
        }
        return new StoredFile(asset, bytes, false);
    }

    /** Whether the file on disk now holds something else. One that is gone does not. */
    boolean isOutdated(Path path) {
        try {
            return !Arrays.equals(bytes, Input.bytes(path));
        } catch (InputException gone) {
            return false;
        }
    }
}
