package org.glcdstudio.ui.device;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.glcdstudio.ui.widgets.Dialogs;

/** Asks before the workbench closes while something is being written to the panel. */
final class QuitGuard implements IWorkbenchListener {
    private final ConnectionService connection;

    QuitGuard(ConnectionService connection) {
        this.connection = connection;
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        Optional<DeviceTask> writing =
                connection.running().filter(task -> task.effect() == DeviceTask.DeviceEffect.WRITES);
        return forced || writing.isEmpty() || Dialogs.confirm("Quit", List.of(writing.get().title() + " is still under "
                + "way. Quitting stops it half done, and a picture that is being stored may be damaged."),
                "Quit Anyway");
    }

    /** The task goes on until now, as the user can still call off the quit when asked about unsaved files. */
    @Override
    public void postShutdown(IWorkbench workbench) {
        connection.shutDown();
    }
}
