package org.glcdstudio.ui.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;

/**
 * Works something out in the background each time that its input changes, and shows only the newest result. Asking
 * again cancels the work under way. Use it on the UI thread.
 */
public final class LatestResult {
    private final String title;
    private final AtomicReference<Runnable> next = new AtomicReference<>(() -> {});
    private final AtomicInteger asked = new AtomicInteger();
    private final Job job;

    public LatestResult(String title) {
        this.title = title;
        job = Job.createSystem(title, (ICoreRunnable) monitor -> next.getAndSet(() -> {}).run());
        job.setPriority(Job.INTERACTIVE);
    }

    /** Results stop when the widget is disposed of. */
    public LatestResult(String title, Widget owner) {
        this(title);
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    public <T> void compute(Task<T> task, Consumer<T> done, Consumer<InputException> failed) {
        int ticket = asked.incrementAndGet();
        Cancellation outdated = () -> ticket != asked.get();
        next.set(() -> {
            Runnable answer = run(task, outdated, done, failed);
            UiThread.later(() -> {
                if (!outdated.isCancelled()) {
                    answer.run();
                }
            });
        });
        job.schedule();
    }

    /** For a task that has no input to fail on, so that a failure is logged. */
    public <T> void compute(Task<T> task, Consumer<T> done) {
        compute(task, done, failure -> ILog.get().warn(title + ": " + failure.getMessage()));
    }

    private <T> Runnable run(Task<T> task, Cancellation outdated, Consumer<T> done, Consumer<InputException> failed) {
        try {
            T result = task.run(outdated);
            return () -> done.accept(result);
        } catch (CancellationException e) {
            return () -> {};
        } catch (InputException e) {
            return () -> failed.accept(e);
        } catch (CoreException e) {
            return () -> failed.accept(new InputException(Place.of(title), e.getMessage()));
        } catch (RuntimeException e) {
            InputException fault = new InputException(Place.of(title), Background.logged(title, e));
            return () -> failed.accept(fault);
        }
    }

    public void cancel() {
        asked.incrementAndGet();
    }
}
