package org.glcdstudio.ui.editing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorReference;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.project.ChangeVariableOperation;
import org.glcdstudio.project.DeleteOperation;
import org.glcdstudio.project.OpenDocument;
import org.glcdstudio.project.ReferenceScope;
import org.glcdstudio.project.RenameOperation;
import org.glcdstudio.project.VariableChange;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** The service that knows what the open editors hold, so that operations on files can take it into account. */
public final class OpenEditors {
    private final List<EditedFile<?>> files = new CopyOnWriteArrayList<>();
    private int changing;

    void add(EditedFile<?> file) {
        files.add(file);
    }

    void remove(EditedFile<?> file) {
        files.remove(file);
    }

    /** What the editors hold. Any thread may ask. */
    public List<OpenDocument<?>> documents() {
        return files.stream().<OpenDocument<?>>flatMap(file -> file.document().stream()).toList();
    }

    /** What the editor of a file holds, if one is open and its content is of a kind. Any thread may ask. */
    public <T> Optional<T> content(Path file, Class<T> kind) {
        return documents().stream().filter(document -> document.file().equals(file)).map(OpenDocument::content)
                .filter(kind::isInstance).map(kind::cast).findFirst();
    }

    /** Whether an operation is under way, during which editors do not react to what they see on disk. */
    boolean isChangingFiles() {
        return changing > 0;
    }

    /** Runs an operation on files, and then lets every editor look at its file again. */
    boolean changeFiles(BooleanSupplier operation) {
        changing++;
        try {
            return operation.getAsBoolean();
        } finally {
            changing--;
            files.forEach(EditedFile::checkDisk);
        }
    }

    /** One with unsaved changes stays, and warns when it saves. */
    void closeOthersOn(Path path, EditedFile<?> kept) {
        files.stream().filter(file -> file != kept && file.path().equals(path)
                && file.document().filter(OpenDocument::unsaved).isEmpty()).forEach(EditedFile::close);
    }

    /** The editors' documents, and every open project. Not for the UI thread. */
    static ReferenceScope scope(List<OpenDocument<?>> open, Cancellation cancellation) {
        return new ReferenceScope(open, ProjectRoots.all().stream().map(WorkspaceFiles::path)
                .filter(Files::isDirectory).toList(), cancellation);
    }

    /** Renames a file or folder. Editors keep their unsaved changes, with the new name in them. */
    public boolean rename(Path from, Path to) {
        Map<IEditorReference, Path> unwatched = UnwatchedTabs.below(from);
        if (!UnwatchedTabs.offerToSave(unwatched.keySet())) {
            return false;
        }
        List<OpenDocument<?>> open =
                files.stream().<OpenDocument<?>>flatMap(file -> file.documentWithHistory().stream()).toList();
        return changeFiles(() -> {
            Optional<RenameOperation> done = FileOperations.run("Rename", "Rename",
                    cancellation -> new RenameOperation(from, to, scope(open, cancellation)));
            done.ifPresent(rename -> {
                files.forEach(file -> file.follow(rename));
                unwatched.forEach((tab, file) -> UnwatchedTabs.reopen(tab, rename.after(file)));
            });
            return done.isPresent();
        });
    }

    /**
     * Changes a variable of a screen in all files and editors that have it, after asking. Says whether it did.
     *
     * @param alone makes the change if no other file has the variable
     */
    public boolean changeVariable(Path screen, VariableChange change, Runnable alone) {
        List<OpenDocument<?>> open = documents();
        return changeFiles(() -> {
            Optional<ChangeVariableOperation> done = FileOperations.run("Change Variable", "Change All",
                    cancellation -> new ChangeVariableOperation(screen, change, open));
            done.filter(ChangeVariableOperation::isShared)
                    .ifPresent(operation -> files.forEach(file -> file.follow(operation)));
            done.filter(operation -> !operation.isShared()).ifPresent(operation -> alone.run());
            return done.isPresent();
        });
    }

    /** Deletes files and folders after asking, and closes their editors. */
    public void delete(List<Path> paths, String question) {
        List<OpenDocument<?>> open = documents();
        Set<IEditorReference> unwatched = paths.stream().flatMap(path -> UnwatchedTabs.below(path).keySet().stream())
                .collect(Collectors.toSet());
        List<String> paragraphs =
                Stream.concat(Stream.of(question), unwatched.stream().filter(IEditorReference::isDirty)
                        .map(tab -> tab.getName() + " has unsaved changes, which go with it.")).toList();
        changeFiles(() -> {
            Optional<DeleteOperation> done = FileOperations.run("Delete", paragraphs, "Delete",
                    cancellation -> new DeleteOperation(paths, scope(open, cancellation)));
            done.ifPresent(delete -> {
                files.stream().filter(file -> delete.isDeleted(file.path())).forEach(EditedFile::close);
                UnwatchedTabs.close(unwatched);
            });
            return done.isPresent();
        });
    }
}
