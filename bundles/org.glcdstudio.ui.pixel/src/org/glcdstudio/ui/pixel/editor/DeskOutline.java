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
final class DeskOutline extends Page implements IContentOutlinePage {
    private @Nullable Composite frame;
    private @Nullable Desk desk;

    void show(Desk opened) {
        desk = opened;
        Composite parent = frame;
        if (parent != null && !parent.isDisposed()) {
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            opened.outline(parent);
            parent.layout(true, true);
            new UndoRedoActionGroup(opened.site(), opened.easel().context(), true)
                    .fillActionBars(getSite().getActionBars());
            getSite().getActionBars().updateActionBars();
        }
    }

    @Override
    public void createControl(Composite parent) {
        Composite made = new Composite(parent, SWT.NONE);
        Forms.stack(made);
        frame = made;
        if (desk != null) {
            show(desk);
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

    // What it shows is nobody else's business, so the selection is always empty and never changes.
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
