package org.glcdstudio.ui.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.glcdstudio.ui.job.UiThread;

/** Those who want to hear of a change. One that fails is logged, and the others still hear. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean posted = new AtomicBoolean();

    public void add(Runnable listener) {
        listeners.add(listener);
    }

    /** Adds a listener for as long as a widget lives. */
    public void add(Widget owner, Runnable listener) {
        add(listener);
        owner.addListener(SWT.Dispose, event -> remove(listener));
    }

    public void remove(Runnable listener) {
        listeners.remove(listener);
    }

    /** Tells them all. Call it on the UI thread. */
    public void fire() {
        for (Runnable listener : listeners) {
            if (listeners.contains(listener)) {
                SafeRunner.run(listener::run);
            }
        }
    }

    /** Tells them all soon, from any thread, and once however often this is called before then. */
    public void post() {
        if (PlatformUI.isWorkbenchRunning() && !posted.getAndSet(true)) {
            UiThread.later(() -> {
                posted.set(false);
                fire();
            });
        }
    }
}
