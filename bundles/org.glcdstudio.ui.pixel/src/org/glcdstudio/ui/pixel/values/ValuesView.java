package org.glcdstudio.ui.pixel.values;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.PaneView;

/** The view in which the user tries values on the live screen that is being edited. */
public final class ValuesView extends PaneView {
    public static final String ID = "org.glcdstudio.ui.pixel.values";

    @Override
    protected Control createPane(Composite parent) {
        new ValuesPane(parent, getSite().getService(PreviewService.class), getViewSite().getActionBars());
        return parent;
    }
}
