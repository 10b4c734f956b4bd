package org.glcdstudio.ui.device;

import org.eclipse.core.runtime.CoreException;
import org.glcdstudio.core.InputException;
import org.glcdstudio.device.Progress;
import org.glcdstudio.panels.link.LinkException;

/**
 * Work with a panel, which runs in a job.
 *
 * @param title  what the status line calls it, such as "Flashing"
 * @param effect what it does to the panel, which decides what else may happen meanwhile
 */
record DeviceTask(String title, DeviceEffect effect, DeviceWork work) {
    /** What a task does to the panel. */
    enum DeviceEffect {
        /** It only looks, so nothing is lost if it stops. */
        LOOKS,
        /** It draws or stores, so stopping half way leaves the panel in an unknown state. */
        WRITES,
        /** It is one short turn of the live mirror, for which the controls stay enabled. */
        MIRRORS,
        /** It answers on a port as the panel would, until it is cancelled. */
        LISTENS
    }

    /** The work itself. It gives the status to show afterwards. */
    @FunctionalInterface
    interface DeviceWork {
        String run(Progress progress) throws LinkException, InputException, CoreException;
    }
}
