package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;

/**
 * A change to files that has been worked out but not made. Working it out only reads. The caller shows the cautions, if
 * there are any, and then runs it, which completes or changes nothing.
 */
public abstract class FileOperation {
    private final Output output = new Output();
    private final List<String> cautions = new ArrayList<>();

    FileOperation() {
    }

    final Output output() {
        return output;
    }

    /** Gives a file new content, with a caution for each thing of the old that this loses. */
    final void replace(StoredFile present, ContentFormat.Encoded content) throws InputException {
        output.replace(present.path(), present.bytes(), content.bytes());
        if (Files.isSymbolicLink(present.path())) {
            caution(present.name()
                    + " is a link. Saving puts a file in its place, and leaves the linked file as it is.");
        }
        content.losses().forEach(loss -> caution(present.name() + ": " + loss));
    }

    final void caution(String sentence) {
        cautions.add(sentence);
    }

    /** A sentence for each thing that would be lost or would stop working. */
    public final List<String> cautions() {
        return List.copyOf(cautions);
    }

    /** Every path that it changes. */
    public final List<Path> paths() {
        return output.paths();
    }

    public final void run() throws InputException {
        output.commit();
    }
}
