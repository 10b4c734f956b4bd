package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;
import picocli.CommandLine.Option;

/** The options that say where output goes. */
final class Destination {
    @Option(names = {"-o", "--output"}, paramLabel = "FILE",
            description = "The file to write.")
    private @Nullable Path file;
    @Option(names = {"-d", "--directory"}, paramLabel = "DIR",
            description = "The folder to write a file for each input into.")
    private @Nullable Path folder;

    /** @param joinable whether several inputs can share one file */
    void check(List<Path> inputs, boolean joinable) {
        if (file == null == (folder == null)) {
            throw new Usage("Give either -o FILE or -d DIR.");
        }
        if (file != null && inputs.size() > 1 && !joinable) {
            throw new Usage("-o takes one input. For several, use -d DIR.");
        }
    }

    boolean isFolder() {
        return folder != null;
    }

    /** The extension of the output: that of -o, else the given one. */
    String extension(String otherwise) {
        Path given = file;
        return given == null || Input.extension(given).isEmpty()
                ? otherwise.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT) : Input.extension(given);
    }

    Path of(Path input, String extension) {
        Path given = file;
        return given != null ? given : Objects.requireNonNull(folder).resolve(Input.stem(input) + "." + extension);
    }

    /** The format of an image that is to be written. */
    static PictureFormat image(String extension) {
        return PictureFormat.forExtension(extension).orElseThrow(
                () -> new Usage("Cannot write a picture as ." + extension + ". Use png, pbm, bmp or gif."));
    }
}
