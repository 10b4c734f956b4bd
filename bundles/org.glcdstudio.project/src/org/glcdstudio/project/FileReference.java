package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.document.ProjectFile;

/**
 * A name by which one file refers to another.
 *
 * @param endings the extensions that the name may leave out, in the order in which they are tried
 */
public record FileReference(String name, List<String> endings) {
    /** The file that the name stands for in a world where the predicate tells which files exist. */
    Optional<Path> resolve(Path owner, Predicate<Path> exists) {
        Path root = ProjectFile.folderAround(owner, exists).orElse(owner.getParent());
        try {
            return Assets.candidates(owner, root, name, endings).stream().filter(exists).findFirst();
        } catch (InputException notAFileName) {
            // Text that no file can be called refers to none, and checking the file reports it.
            return Optional.empty();
        }
    }

    Optional<Path> resolve(Path owner) {
        return resolve(owner, Files::isRegularFile);
    }
}
