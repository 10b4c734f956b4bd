package org.glcdstudio.ui.editing;

import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.core.InputException;
import org.glcdstudio.project.FileReference;
import org.glcdstudio.project.ReferenceRenames;
import org.glcdstudio.project.VariableChange;

/**
 * What {@link EditedFile} needs of an editor. All but {@link #preload} is called on the UI thread.
 *
 * @param <T> the content, which is immutable
 */
public interface EditorContent<T> {
    T content();

    /** Reads whatever else is needed to show the content. It is called in the job that read the file. */
    default void preload(IFile file, T content) {
    }

    /** Shows what the file holds, at first or after another program has changed it. */
    void showStored(T content);

    /** Puts recovered work over what is shown, as a step that can be undone. */
    void showRecovered(T content);

    /** The file could not be read when the editor opened. */
    void showFailure(InputException failure);

    /** Tells which content the file holds now, so that the editor is dirty if it shows any other. */
    void markSaved(T content);

    /** Changes the names of the files that the content refers to. */
    void rename(ReferenceRenames renames);

    /** Changes a variable that other files have too, in the content and in what the file holds. */
    void changeVariable(VariableChange change);

    /** The references that undo or redo could bring back. */
    default Set<FileReference> undoableReferences() {
        return Set.of();
    }

    /** The content belongs to another file now. */
    void moveTo(IFile file);
}
