package org.glcdstudio.ui.device;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.PaneView;

/** The view of the connection. */
public final class DeviceView extends PaneView {
    public static final String ID = "org.glcdstudio.ui.device.device";

    @Override
    protected Control createPane(Composite parent) {
        return new DevicePane(parent, getSite().getService(ConnectionService.class),
                getSite().getService(PreviewService.class),
                getSite().getService(LiveMirror.class)).control();
    }
}
