package org.glcdstudio.ui.widgets;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Those who want to hear of a change, each for as long as its control lives. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean posted = new AtomicBoolean();

    public void add(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** Tells them all. Call it on the UI thread. */
    public void fire() {
        for (Runnable listener : listeners) {
            if (listeners.contains(listener)) {
                listener.run();
            }
        }
    }

    /** Tells them all soon, from any thread, and once however often this is called before then. */
    public void post() {
        if (!posted.getAndSet(true)) {
            Tasks.later(() -> {
                posted.set(false);
                fire();
            });
        }
    }
}
