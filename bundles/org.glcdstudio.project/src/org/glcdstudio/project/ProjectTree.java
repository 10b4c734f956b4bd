package org.glcdstudio.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;

/** Lists the files of a project. Names that start with a dot are hidden, and links to folders are not followed. */
public final class ProjectTree {
    private ProjectTree() {
    }

    /** Every file at or below a path, in order of name. */
    public static List<Path> files(Path root) throws InputException {
        return files(root, Integer.MAX_VALUE);
    }

    static List<Path> files(Path root, int depth) throws InputException {
        if (!Files.isDirectory(root)) {
            return Files.isRegularFile(root) ? List.of(root) : List.of();
        }
        List<Path> files = new ArrayList<>();
        try (Stream<Path> members = Files.list(root)) {
            for (Path member : members.filter(path -> !String.valueOf(path.getFileName()).startsWith(".")).sorted()
                    .toList()) {
                if (Files.isRegularFile(member) || depth > 1 && Files.isDirectory(member, LinkOption.NOFOLLOW_LINKS)) {
                    files.addAll(files(member, depth - 1));
                }
            }
        } catch (IOException e) {
            throw new InputException(root, "Cannot list the folder: " + Input.reason(e) + ".");
        }
        return files;
    }

    /** The folder of the outermost project around a path, as a project's files may name those of one inside it. */
    static Optional<Path> outermostProject(Path member) {
        return Stream.iterate(member, Objects::nonNull, Path::getParent)
                .filter(folder -> Files.isRegularFile(folder.resolve(ProjectFile.NAME)))
                .reduce((inner, outer) -> outer);
    }
}
