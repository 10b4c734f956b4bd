package org.glcdstudio.ui.device;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.PaneView;

/** The view of the panel's slots. */
public final class StorageView extends PaneView {
    @Override
    protected Control createPane(Composite parent) {
        return new StoragePane(parent, getSite().getService(ConnectionService.class),
                getSite().getService(PreviewService.class)).control();
    }
}
