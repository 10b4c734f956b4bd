package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.Set;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;

/** A script, a screen or a project file on disk, with the names by which it refers to other files. */
record ReferringFile(StoredFile stored, Set<FileReference> references, Rewriter rewriter) {
    /** Gives the file's bytes with other names in them. */
    @FunctionalInterface
    interface Rewriter {
        ContentFormat.Encoded with(ReferenceRenames renames) throws InputException;
    }

    static boolean canRefer(Path file) {
        return file.endsWith(ProjectFile.NAME)
                || Set.of(ScriptFormat.EXTENSION, "screen").contains(Input.extension(file));
    }

    static ReferringFile of(StoredFile stored) throws InputException {
        if (stored.path().endsWith(ProjectFile.NAME)) {
            Project project = ProjectFile.parse(stored.path().toString(), Input.text(stored.bytes()));
            return new ReferringFile(stored, ReferenceRenames.referencesOf(project),
                    renames -> ContentFormat.Encoded.of(renames.apply(project)));
        }
        OpenDocument<?> document = OpenDocument.of(stored, ContentFormat.of(stored.path()).orElseThrow());
        return new ReferringFile(stored, document.references(), renames -> document.renamed(renames, stored));
    }

    Path path() {
        return stored.path();
    }
}
