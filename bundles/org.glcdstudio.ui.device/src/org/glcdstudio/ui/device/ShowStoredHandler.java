package org.glcdstudio.ui.device;

import org.glcdstudio.composer.Target;
import org.glcdstudio.panels.storage.SlotWrite;

/** Draws what the project's slots hold on the panel, each for a moment. */
public final class ShowStoredHandler extends DeviceHandler {
    @Override
    protected boolean canRun() {
        return super.canRun() && !previews.target().layout().entries().isEmpty();
    }

    @Override
    void run(Target target) {
        new Sender(connection).stored(target, target.layout().writes().stream().map(SlotWrite::slot).toList());
    }
}
