package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;

/**
 * Changes a variable in every screen of a project that declares it, and renames it in the scripts that set it. If it
 * belongs to one screen alone, no file changes: that screen's editor makes the change, as a step that can be undone.
 */
public final class ChangeVariableOperation extends FileOperation {
    private final VariableChange change;
    private final Set<Path> members = new HashSet<>();
    private final SortedSet<String> others = new TreeSet<>();
    private final Map<StoredFile, ContentFormat.Encoded> planned = new LinkedHashMap<>();

    /** @param screen the screen in which the user has asked for the change */
    public ChangeVariableOperation(Path screen, VariableChange change, List<OpenDocument<?>> open)
            throws InputException {
        this.change = change;
        Optional<Path> project = ProjectFile.folderAround(screen, Files::isRegularFile)
                .filter(folder -> LiveProject.isMember(folder, screen));
        if (project.isEmpty()) {
            return;
        }
        for (Path file : ProjectTree.files(project.get())) {
            if (ReferringFile.canRefer(file) && !file.endsWith(ProjectFile.NAME)
                    && LiveProject.isMember(project.get(), file)) {
                members.add(file);
                String name = FileNames.relative(project.get(), file);
                if (plan(StoredFile.read(file), ContentFormat.of(file).orElseThrow(), name, open)
                        && !file.equals(screen)) {
                    others.add(name);
                }
            }
        }
        if (isShared()) {
            caution(change.name() + " is in " + String.join(", ", others)
                    + " too. All of these files change now, and Undo does not take that back.");
            for (Map.Entry<StoredFile, ContentFormat.Encoded> each : planned.entrySet()) {
                replace(each.getKey(), each.getValue());
            }
        }
    }

    /** Says whether the file changes, on disk or in its editor. */
    private <T> boolean plan(StoredFile stored, ContentFormat<T> format, String name, List<OpenDocument<?>> open)
            throws InputException {
        T saved;
        try {
            saved = format.read(stored);
        } catch (InputException e) {
            if (Input.text(stored.bytes()).contains(change.name())) {
                caution(name + " cannot be read, so it is not updated. It may have " + change.name() + ".");
            }
            return false;
        }
        OpenDocument<T> onDisk = new OpenDocument<>(stored.path(), format, saved, false, Set.of());
        OpenDocument<?> latest = OpenDocument.find(open, stored.path()).orElse(onDisk);
        if (latest.content() instanceof Screen screen) {
            refuseIfTaken(screen, stored.path(), name);
        }
        if (onDisk.isChangedBy(change)) {
            planned.put(stored, format.write(format.changed(saved, change), stored));
        }
        return onDisk.isChangedBy(change) || latest.isChangedBy(change);
    }

    private void refuseIfTaken(Screen screen, Path file, String name) throws InputException {
        Optional<Variable> namesake =
                screen.variable(change.changed().name()).filter(other -> !other.isNamed(change.name()));
        if (change.clashesIn(screen) || namesake.filter(other -> !other.equals(change.changed())).isPresent()) {
            throw new InputException(file,
                    name + " has another variable that is called " + change.changed().name() + ".");
        }
        if (screen.variable(change.name()).isPresent() && !screen.users(change.name()).isEmpty()
                && screen.variable(change.name()).get().getClass() != change.changed().getClass()) {
            throw new InputException(file, "Layers of " + name + " need " + change.name() + " to stay of its kind.");
        }
    }

    /** Whether any other file has the variable. */
    public boolean isShared() {
        return !others.isEmpty();
    }

    public VariableChange change() {
        return change;
    }

    /** Whether the editor of a file has to make the change in what it holds. */
    public boolean concerns(Path file) {
        return isShared() && members.contains(file);
    }

    /** What a version of a file has become. One that was not rewritten stays as it is. */
    public StoredFile after(StoredFile version) {
        return planned.entrySet().stream()
                .filter(each -> isShared() && each.getKey().path().equals(version.path())
                        && each.getKey().hasSameBytes(version))
                .map(each -> new StoredFile(version.path(), each.getValue().bytes())).findFirst().orElse(version);
    }
}
