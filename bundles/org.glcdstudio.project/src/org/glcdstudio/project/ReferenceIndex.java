package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.catalog.Panels;

/**
 * Who refers to what, among the files around one file and in a scope. The files around it are its whole
 * project, or those in its folder if it is in none.
 */
final class ReferenceIndex {
    private final Path folder;
    private final List<OpenDocument<?>> open;
    private final List<ReferringFile> files = new ArrayList<>();
    /** Damaged files and those from a newer version, which are never rewritten, with as much text as they gave. */
    private final Map<Path, Optional<String>> unreadable = new TreeMap<>();
    /** By script, the files that it looked for while it ran. This finds names that it puts together. */
    private final Map<Path, Set<Path>> consulted = new TreeMap<>();

    ReferenceIndex(Path member, ReferenceScope scope) throws InputException {
        Optional<Path> project = ProjectTree.outermostProject(member);
        folder = project.orElse(member.getParent());
        open = scope.open();
        Set<Path> around = new TreeSet<>(ProjectTree.files(folder, project.isPresent() ? Integer.MAX_VALUE : 1));
        around.addAll(ProjectTree.files(member));
        open.stream().map(OpenDocument::file).filter(Files::isRegularFile).forEach(around::add);
        FileChecker checker = new FileChecker(Panels.all().get(0), Goal.NONE, open, scope.cancellation());
        for (Path file : around.stream().filter(ReferringFile::canRefer).toList()) {
            read(file);
            if (Input.extension(file).equals(ScriptFormat.EXTENSION)) {
                checker.check(file).consulted().forEach(
                        (owner, paths) -> consulted.computeIfAbsent(owner, key -> new HashSet<>()).addAll(paths));
            }
        }
        // Scripts of other projects are only read, as running them all would take too long.
        for (Path other : scope.projects()) {
            ProjectTree.files(other).stream().filter(file -> ReferringFile.canRefer(file) && around.add(file))
                    .forEach(file -> {
                        scope.cancellation().check();
                        read(file);
                    });
        }
    }

    private void read(Path file) {
        Optional<String> text = Optional.empty();
        try {
            StoredFile stored = StoredFile.read(file);
            text = Optional.of(Input.text(stored.bytes()));
            files.add(ReferringFile.of(stored));
        } catch (InputException e) {
            unreadable.put(file, text);
        }
    }

    List<ReferringFile> files() {
        return files;
    }

    /** A file's name for a message. */
    String name(Path file) {
        return FileNames.relative(folder, file);
    }

    String names(Collection<Path> paths) {
        return paths.stream().map(this::name).collect(Collectors.joining(", "));
    }

    /** The files that spell out a name for a file, on disk or in their editors. */
    SortedSet<Path> directUsers(Path file) {
        BiPredicate<Path, Set<FileReference>> names = (owner, references) -> references.stream()
                .anyMatch(reference -> reference.resolve(owner).filter(file::equals).isPresent());
        return Stream.concat(
                files.stream().filter(each -> names.test(each.path(), each.references())).map(ReferringFile::path),
                open.stream().filter(each -> names.test(each.file(), each.references())).map(OpenDocument::file))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The scripts that reach a file by a name that they work out while they run. */
    SortedSet<Path> indirectUsers(Path file) {
        SortedSet<Path> users = consulted.entrySet().stream().filter(script -> script.getValue().contains(file))
                .map(Map.Entry::getKey).filter(owner -> Input.extension(owner).equals(ScriptFormat.EXTENSION))
                .collect(Collectors.toCollection(TreeSet::new));
        users.removeAll(users.isEmpty() ? users : directUsers(file));
        return users;
    }

    /** The files that could not be read and that may name a file. */
    List<Path> unreadableUsers(Path file) {
        return unreadable.entrySet().stream().filter(other -> !other.getKey().equals(file)
                && other.getValue().map(text -> text.contains(Input.stem(file))).orElse(true)).map(Map.Entry::getKey)
                .toList();
    }
}
