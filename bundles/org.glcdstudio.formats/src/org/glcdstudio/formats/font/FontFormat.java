package org.glcdstudio.formats.font;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.font.PixelFont;

/** A format that fonts are exported in, and read back from. */
public interface FontFormat {
    /** A file's content, and a sentence for each thing that the format could not hold. */
    record Export(byte[] bytes, List<String> losses) {
    }

    /** Its name for {@code --format}. */
    String word();

    String title();

    /** The file extensions, the usual one first. */
    List<String> extensions();

    Export write(Path file, PixelFont font) throws InputException;

    /** The font in a file, or nothing if the file is not of this format. */
    Optional<PixelFont> read(Path file, byte[] bytes) throws InputException;

    /** Whether a file that could be a picture too is taken as this format only when the user says so. */
    default boolean needsNaming() {
        return false;
    }

    /** One sentence that says what happened and then lists the code points, or none if there are no code points. */
    static List<String> loss(String what, Collection<Integer> codePoints) {
        return codePoints.isEmpty() ? List.of() : List.of(what + ": " + CodePoints.spell(codePoints) + ".");
    }
}
