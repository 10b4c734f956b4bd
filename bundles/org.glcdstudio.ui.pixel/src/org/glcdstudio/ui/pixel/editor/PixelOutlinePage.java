package org.glcdstudio.ui.pixel.editor;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.glcdstudio.ui.widgets.Forms;

/** The Outline view: a screen's layers, a sprite's place on the panel, or a font's metrics. */
final class PixelOutlinePage extends Page implements IContentOutlinePage {
    private @Nullable Composite frame;
    private @Nullable PixelPane pane;

    void show(PixelPane opened) {
        pane = opened;
        Composite parent = frame;
        if (parent != null && !parent.isDisposed()) {
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            opened.outline(parent);
            parent.layout(true, true);
            new UndoRedoActionGroup(opened.site(), opened.session().context(), true)
                    .fillActionBars(getSite().getActionBars());
            getSite().getActionBars().updateActionBars();
        }
    }

    @Override
    public void createControl(Composite parent) {
        Composite made = new Composite(parent, SWT.NONE);
        Forms.stack(made);
        frame = made;
        if (pane != null) {
            show(pane);
        }
    }

    @Override
    public @NonNullByDefault({}) Control getControl() {
        return frame;
    }

    @Override
    public void setFocus() {
        if (frame != null) {
            frame.setFocus();
        }
    }

    // No other part needs to know what is chosen here, so the selection is always empty.
    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection) {
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    }
}
