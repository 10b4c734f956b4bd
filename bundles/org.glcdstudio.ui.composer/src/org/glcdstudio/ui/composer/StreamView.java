package org.glcdstudio.ui.composer;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.PaneView;

/** The view of the preview's bytes. */
public final class StreamView extends PaneView {
    @Override
    protected Control createPane(Composite parent) {
        return new StreamTable(parent, getSite().getService(PreviewService.class)).control();
    }
}
