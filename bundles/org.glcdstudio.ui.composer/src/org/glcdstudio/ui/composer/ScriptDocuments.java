package org.glcdstudio.ui.composer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.FileDocumentProvider;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.formats.Input;
import org.glcdstudio.ui.workspace.Workspace;

/** Reads scripts in whatever encoding they have, and saves them in it through a temporary file. */
final class ScriptDocuments extends FileDocumentProvider {
    private final Map<Object, String> saved = new HashMap<>();

    /** Counts a document as unchanged again once it is back at its saved text. */
    void settle(IEditorInput input) {
        ElementInfo info = getElementInfo(input);
        if (info != null && info.fCanBeSaved && info.fDocument.get().equals(saved.get(input))) {
            info.fCanBeSaved = false;
            addUnchangedElementListeners(input, info);
            fireElementDirtyStateChanged(input, false);
        }
    }

    @Override
    protected boolean setDocumentContent(IDocument document, IEditorInput input, String encoding) throws CoreException {
        try {
            byte[] bytes = Input.bytes(Workspace.path(((IFileEditorInput) input).getFile()), Limits.TEXT_BYTES);
            document.set(new String(bytes, Input.charset(bytes)).replaceFirst("^\ufeff", ""));
            saved.put(input, document.get());
            return true;
        } catch (InputException e) {
            throw new CoreException(Status.error(e.reason()));
        }
    }

    /** The file is replaced, not changed, and refreshing it then needs more than its own rule. */
    @Override
    protected ISchedulingRule getSaveRule(Object element) {
        return Workspace.root();
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object element, IDocument document, boolean overwrite)
            throws CoreException {
        IFile file = ((IFileEditorInput) element).getFile();
        FileInfo info = (FileInfo) getElementInfo(element);
        if (info != null && !overwrite && file.exists()) {
            checkSynchronizationState(info.fModificationStamp, file);
        }
        // This tells the editor that the change to come is its own.
        fireElementStateChanging(element);
        try {
            Path path = Workspace.path(file);
            byte[] old = Files.exists(path) ? Input.bytes(path) : new byte[0];
            Workspace.write(file, Input.encodeLike(
                    (new String(old, Input.charset(old)).startsWith("\ufeff") ? "\ufeff" : "") + document.get(), old));
        } catch (InputException e) {
            fireElementStateChangeFailed(element);
            throw new CoreException(Status.error(e.reason()));
        }
        saved.put(element, document.get());
        if (info != null) {
            info.fModificationStamp = computeModificationStamp(file);
        }
    }
}
