package org.glcdstudio.ui.device;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.PaneView;

/** The view of the traffic. */
public final class ConsoleView extends PaneView {
    @Override
    protected Control createPane(Composite parent) {
        return new ConsolePane(parent, getSite().getService(ConnectionService.class),
                getSite().getService(PreviewService.class)).control();
    }
}
