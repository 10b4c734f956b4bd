package org.glcdstudio.ui.composer;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;

/** Gives a script editor an empty document and its file's markers. The editor's {@code EditedFile} reads and saves. */
final class ScriptDocuments extends AbstractDocumentProvider {
    private final IDocument document = new Document();

    /** The editor keeps one document when its file is renamed, and with it the undo history. */
    @Override
    protected IDocument createDocument(Object element) {
        return document;
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object element) {
        return new ResourceMarkerAnnotationModel(((IFileEditorInput) element).getFile()) {
            /** A marker whose line has not been read yet waits at the start, or it would be dropped for good. */
            @Override
            protected @NonNullByDefault({}) Position createPositionFromMarker(IMarker marker) {
                return document.getLength() == 0 && MarkerUtilities.getLineNumber(marker) > 0 ? new Position(0)
                        : super.createPositionFromMarker(marker);
            }
        };
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object element, IDocument saved, boolean overwrite) {
        throw new UnsupportedOperationException("The editor saves through its EditedFile");
    }

    @Override
    protected @NonNullByDefault({}) IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public boolean isModifiable(Object element) {
        return true;
    }

    @Override
    public boolean isReadOnly(Object element) {
        return false;
    }
}
