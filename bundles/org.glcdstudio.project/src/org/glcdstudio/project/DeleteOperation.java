package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.SlotLayout;

/** Deletes files and folders, after naming what uses them. The project's slots and fonts that held them are emptied. */
public final class DeleteOperation extends FileOperation {
    private final List<Path> roots;

    public DeleteOperation(List<Path> paths, List<OpenDocument<?>> open) throws InputException {
        this(paths, ReferenceScope.of(open));
    }

    public DeleteOperation(List<Path> paths, ReferenceScope scope) throws InputException {
        List<Path> all = paths.stream().map(FileNames::absolute).distinct().toList();
        roots = all.stream().filter(path -> all.stream().noneMatch(other -> other != path && path.startsWith(other)))
                .toList();
        scope.open().stream().filter(document -> document.unsaved() && isDeleted(document.file())).forEach(
                document -> caution(document.file().getFileName() + " has unsaved changes, which go with it."));
        Map<Path, ReferenceIndex> indexes = new HashMap<>();
        Set<Path> projects = new HashSet<>();
        for (Path root : roots) {
            if (!Files.exists(root, LinkOption.NOFOLLOW_LINKS) || root.getParent() == null) {
                throw new InputException(root, "Cannot delete the file: there is no such file or folder.");
            }
            Path around = ProjectTree.outermostProject(root).orElse(root);
            ReferenceIndex index = indexes.get(around);
            index = index != null ? index : new ReferenceIndex(root, scope);
            indexes.put(around, index);
            for (Path file : ProjectTree.files(root)) {
                nameUsers(index, file);
            }
            for (ReferringFile user : index.files()) {
                if (user.path().endsWith(ProjectFile.NAME) && !isDeleted(user.path()) && projects.add(user.path())) {
                    emptySlots(index, user.stored());
                }
            }
            output().delete(root);
        }
    }

    public boolean isDeleted(Path file) {
        return roots.stream().anyMatch(file::startsWith);
    }

    private void nameUsers(ReferenceIndex index, Path file) {
        SortedSet<Path> users = index.directUsers(file);
        users.addAll(index.indirectUsers(file));
        users.removeIf(user -> isDeleted(user) || user.endsWith(ProjectFile.NAME));
        if (!users.isEmpty()) {
            caution(index.name(file) + " is used by " + index.names(users) + ".");
        }
        index.unreadableUsers(file).stream().filter(user -> !isDeleted(user)).forEach(
                user -> caution(index.name(file) + " may be used by " + index.name(user) + ", which cannot be read."));
        if (file.endsWith(ProjectFile.NAME) && !isDeleted(file.getParent())) {
            caution("Without " + index.name(file) + " the folder is no project, and its panel and slots are lost.");
        }
    }

    private void emptySlots(ReferenceIndex index, StoredFile stored) throws InputException {
        Project old = ProjectFile.parse(stored.path().toString(), Input.text(stored.bytes()));
        Function<FileReference, Optional<Path>> deleted = name -> name.resolve(stored.path()).filter(this::isDeleted);
        Project project = old;
        for (SlotLayout.Assignment slot : SlotLayout.assignments(old)) {
            Optional<Path> file = deleted.apply(new FileReference(slot.file(), Assets.PICTURES));
            if (file.isPresent()) {
                caution(index.name(file.get()) + " is in " + (slot.ram() ? "RAM slot " : "slot ") + slot.slot()
                        + ", which will be empty.");
                project = project.withSlot(slot.ram(), slot.slot(), null);
            }
        }
        SortedMap<Integer, String> fonts = new TreeMap<>(old.panelFonts());
        old.panelFonts().forEach((number, name) -> deleted.apply(new FileReference(name, Assets.WHOLE_NAME))
                .ifPresent(file -> {
                    caution(index.name(file) + " holds the panel's font " + number + ", which will be a stand-in.");
                    fonts.remove(number);
                }));
        project = project.withPanel(project.panel(), project.options(), fonts);
        if (!project.equals(old)) {
            replace(stored, ContentFormat.Encoded.of(project));
        }
    }
}
