package org.glcdstudio.ui.pixel.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** All pixel editors share one set of action bars, so this points Undo and Redo at the one that is in front. */
public final class PixelContributor extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof PixelEditor pixels) {
            pixels.offerUndo(getActionBars());
        }
    }
}
