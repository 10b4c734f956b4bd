package org.glcdstudio.ui.widgets;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;

/** A view whose controls are made by a class of their own, which can then keep them in final fields. */
public abstract class PaneView extends ViewPart {
    private @Nullable Control focus;

    /** Makes the controls, and gives the one that takes the focus. */
    protected abstract Control createPane(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        focus = createPane(parent);
    }

    @Override
    public final void setFocus() {
        if (focus != null) {
            focus.setFocus();
        }
    }
}
