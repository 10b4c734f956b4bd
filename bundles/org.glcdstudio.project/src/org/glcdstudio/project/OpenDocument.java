package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;

/**
 * What an editor holds at one moment, which outranks what is on disk.
 *
 * @param undoable references that undo or redo could bring back, which a rename has to follow too
 */
public record OpenDocument<T>(Path file, ContentFormat<T> format, T content, boolean unsaved,
        Set<FileReference> undoable) {

    /** A file as an editor would hold it just after opening it. */
    static <T> OpenDocument<T> of(StoredFile file, ContentFormat<T> format) throws InputException {
        return new OpenDocument<>(file.path(), format, format.read(file), false, Set.of());
    }

    static Optional<OpenDocument<?>> find(List<OpenDocument<?>> open, Path file) {
        return open.stream().filter(document -> document.file.equals(file)).findFirst();
    }

    String text() {
        return format.toText(content);
    }

    Set<FileReference> references() {
        return format.references(content);
    }

    List<Problem> check(Composer composer) throws InputException {
        return format.check(file, content, composer);
    }

    ContentFormat.Encoded renamed(ReferenceRenames renames, StoredFile original) throws InputException {
        return format.write(format.renamed(content, renames), original);
    }

    boolean isChangedBy(VariableChange change) {
        return !Objects.equals(format.changed(content, change), content);
    }
}
