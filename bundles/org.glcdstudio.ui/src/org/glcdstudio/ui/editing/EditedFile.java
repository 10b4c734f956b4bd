package org.glcdstudio.ui.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.glcdstudio.core.InputException;
import org.glcdstudio.project.ChangeVariableOperation;
import org.glcdstudio.project.ContentFormat;
import org.glcdstudio.project.OpenDocument;
import org.glcdstudio.project.ReferenceRenames;
import org.glcdstudio.project.RenameOperation;
import org.glcdstudio.project.SaveOperation;
import org.glcdstudio.project.StoredFile;
import org.glcdstudio.ui.check.CheckService;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.ChangedFiles;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/**
 * The file behind one editor. It reads the file in the background, notices when another program changes it, saves it,
 * follows renames, and keeps a recovery copy of unsaved work. Use it on the UI thread.
 *
 * @param <T> the editor's content
 */
public final class EditedFile<T> {
    /** What was found on disk: no file, the version that is known already, or new content. */
    private record Reading<T>(Optional<StoredFile> stored, Optional<T> content, Optional<T> recovered) {
    }

    private final IEditorPart part;
    private final EditorContent<T> editor;
    private final ContentFormat<T> format;
    private final OpenEditors editors;
    private final RecoveryService recovery;
    private final LatestResult reading = new LatestResult("Reading a file");
    private final IResourceChangeListener watcher = this::resourcesChanged;
    private volatile IFile file;
    private Path path;
    /** The version that the content came from, once it has been read. */
    private Optional<StoredFile> base = Optional.empty();
    private volatile Optional<OpenDocument<T>> document = Optional.empty();
    private String toldFailure = "";
    private boolean closed;

    public EditedFile(IEditorPart part, EditorContent<T> editor, ContentFormat<T> format) {
        this.part = part;
        this.editor = editor;
        this.format = format;
        editors = part.getSite().getService(OpenEditors.class);
        recovery = part.getSite().getService(RecoveryService.class);
        file = ((IFileEditorInput) part.getEditorInput()).getFile();
        path = WorkspaceFiles.path(file);
        editors.add(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
        checkDisk();
    }

    public Path path() {
        return path;
    }

    public boolean isLoaded() {
        return base.isPresent();
    }

    /** What the editor held at its last change. Any thread may ask. */
    Optional<OpenDocument<T>> document() {
        return document;
    }

    Optional<OpenDocument<T>> documentWithHistory() {
        return base.map(any -> new OpenDocument<>(path, format, editor.content(), part.isDirty(),
                editor.undoableReferences()));
    }

    /** The editor calls this after each change to its content or to whether it is dirty. */
    public void contentChanged() {
        boolean wasUnsaved = document.filter(OpenDocument::unsaved).isPresent();
        base.ifPresent(stored -> {
            T content = editor.content();
            document = Optional.of(new OpenDocument<>(path, format, content, part.isDirty(), Set.of()));
            if (part.isDirty()) {
                recovery.keep(file, stored, () -> format.toText(content));
            } else if (wasUnsaved) {
                recovery.drop(file);
                // A change on disk was passed over while the editor was dirty.
                checkDisk();
            }
        });
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (!ChangedFiles.in(event.getDelta().findMember(file.getFullPath())).isEmpty()) {
            UiThread.later(this::checkDisk);
        }
    }

    /** Reads the file, and shows it if it has changed and the editor has no changes of its own. */
    void checkDisk() {
        IFile resource = file;
        Path at = path;
        Optional<StoredFile> known = base;
        if (!closed) {
            reading.compute(cancellation -> read(resource, at, known), this::show, this::showFailure);
        }
    }

    private Reading<T> read(IFile resource, Path at, Optional<StoredFile> known) throws InputException {
        if (!resource.exists()) {
            WorkspaceFiles.refresh(List.of(at));
        }
        Optional<StoredFile> stored = resource.exists() ? StoredFile.readIfPresent(at) : Optional.empty();
        if (stored.isEmpty() || known.filter(stored.get()::hasSameBytes).isPresent()) {
            return new Reading<>(stored, Optional.empty(), Optional.empty());
        }
        T content = format.read(stored.get());
        Optional<String> unsaved = known.isEmpty() ? recovery.recover(resource) : Optional.empty();
        Optional<T> recovered =
                unsaved.isPresent() ? Optional.of(format.fromText(at, unsaved.get())) : Optional.empty();
        editor.preload(resource, recovered.orElse(content));
        return new Reading<>(stored, Optional.of(content), recovered);
    }

    private void show(Reading<T> found) {
        toldFailure = "";
        if (isLoaded() && (editors.isChangingFiles() || part.isDirty())) {
            return;
        }
        if (found.stored().isEmpty()) {
            close();
        }
        found.content().ifPresent(content -> {
            editor.showStored(content);
            base = found.stored();
            found.recovered().ifPresent(editor::showRecovered);
            contentChanged();
        });
    }

    private void showFailure(InputException failure) {
        if (!isLoaded()) {
            editor.showFailure(failure);
        } else if (!editors.isChangingFiles() && !part.isDirty() && !toldFailure.equals(failure.getMessage())) {
            toldFailure = failure.getMessage();
            Dialogs.complain("File Changed", file.getName() + " was changed by another program and cannot be read. "
                    + "The editor keeps the version before, which Save As can write.\n" + failure.getMessage());
        }
    }

    /** Says whether it saved. */
    public boolean save() {
        return saveTo("Save", path);
    }

    public void saveAs() {
        if (isLoaded()) {
            new SaveAsWizard(path, target -> saveTo("Save As", target)).open("Save");
        }
    }

    private boolean saveTo(String title, Path target) {
        Optional<OpenDocument<T>> saving = documentWithHistory();
        if (saving.isEmpty()) {
            return false;
        }
        StoredFile original = base.orElseThrow();
        List<OpenDocument<?>> open = editors.documents();
        return editors.changeFiles(() -> {
            Optional<SaveOperation> done = FileOperations.run(title, "Replace",
                    cancellation -> new SaveOperation(saving.get(), original, target,
                            OpenEditors.scope(open, cancellation)));
            done.filter(any -> !closed).ifPresent(operation -> {
                editors.closeOthersOn(operation.written().path(), this);
                editor.markSaved(saving.get().content());
                follow(operation.written(), operation.renames());
            });
            return done.isPresent();
        });
    }

    /** Follows a rename, whether of this file or of one that it refers to. */
    void follow(RenameOperation rename) {
        if (base.isEmpty()) {
            moveTo(rename.after(path));
            return;
        }
        StoredFile old = base.get();
        // If another program had changed the file, or it was still being read when the rename was planned, the old
        // base stays. Then the editor reads it again, or warns when it saves.
        follow(rename.rewrites().stream().filter(rewrite -> rename.knewEditorOf(path))
                .filter(rewrite -> rewrite.before().path().equals(path) && rewrite.before().hasSameBytes(old))
                .map(RenameOperation.Rewrite::after).findFirst()
                .orElse(new StoredFile(rename.after(path), old.bytes())),
                rename.renamesFor(path));
    }

    /** Follows the change of a variable, if this file is in its project. */
    void follow(ChangeVariableOperation operation) {
        if (isLoaded() && !closed && operation.concerns(path)) {
            base = base.map(operation::after);
            editor.changeVariable(operation.change());
            contentChanged();
        }
    }

    private void follow(StoredFile stored, ReferenceRenames renames) {
        base = Optional.of(stored);
        moveTo(stored.path());
        if (!renames.names().isEmpty() && !closed) {
            editor.rename(renames);
        }
        if (!closed) {
            contentChanged();
        }
    }

    private void moveTo(Path target) {
        if (!target.equals(path)) {
            Background.waitFor("Open File", cancellation -> WorkspaceFiles.resourceFor(target)).filter(any -> !closed)
                    .ifPresent(moved -> {
                        recovery.drop(file);
                        file = moved;
                        path = target;
                        editor.moveTo(moved);
                    });
        }
    }

    /** Closes the editor without saving. */
    void close() {
        part.getSite().getPage().closeEditor(part, false);
    }

    public void dispose() {
        closed = true;
        reading.cancel();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
        editors.remove(this);
        if (document.filter(OpenDocument::unsaved).isPresent()) {
            recovery.drop(file);
            Workbench.service(CheckService.class).checkAgain(file);
        }
    }
}
