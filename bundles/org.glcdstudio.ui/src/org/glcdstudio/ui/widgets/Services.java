package org.glcdstudio.ui.widgets;

import java.util.function.Supplier;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IDisposable;

/** Keeps objects that all parts share in the workbench's context, and disposes of them when it closes. */
public final class Services {
    private Services() {
    }

    public static <T extends IDisposable> T get(Class<T> type, Supplier<T> maker) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IEclipseContext context = workbench.getService(IEclipseContext.class);
        if (!context.containsKey(type)) {
            T service = maker.get();
            context.set(type, service);
            workbench.getDisplay().disposeExec(service::dispose);
        }
        return context.get(type);
    }
}
