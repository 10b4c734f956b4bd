package org.glcdstudio.ui.job;

import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.glcdstudio.core.InputException;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;

/** Runs a task as a job that the user can cancel, and tells the user if it fails. Call it on the UI thread. */
public final class Background {
    private static final int QUIET_MILLIS = 500;
    private static final int POLL_MILLIS = 20;

    private Background() {
    }

    /** Starts a task, and hands its result to the UI thread. */
    public static <T> void start(String title, Task<T> task, Consumer<T> then) {
        CompletableFuture<Optional<T>> result = new CompletableFuture<>();
        result.thenAccept(done -> done.ifPresent(value -> UiThread.later(() -> then.accept(value))));
        schedule(title, task, result);
    }

    /**
     * Waits for a task. The result is empty if it failed or was cancelled. The user can change nothing meanwhile: keys
     * and clicks wait their turn, and if the task takes long, a modal dialog offers to cancel it.
     */
    public static <T> Optional<T> waitFor(String title, Task<T> task) {
        CompletableFuture<Optional<T>> result = new CompletableFuture<>();
        Job job = schedule(title, task, result);
        if (!endsWithin(result, QUIET_MILLIS)) {
            try {
                new ProgressMonitorDialog(Workbench.shell()).run(true, true, monitor -> {
                    monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                    while (!endsWithin(result, POLL_MILLIS)) {
                        if (monitor.isCanceled()) {
                            job.cancel();
                        }
                    }
                });
            } catch (InvocationTargetException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
        return result.join();
    }

    private static boolean endsWithin(CompletableFuture<?> result, int millis) {
        return result.thenApply(any -> true).completeOnTimeout(false, millis, TimeUnit.MILLISECONDS).join();
    }

    private static <T> Job schedule(String title, Task<T> task, CompletableFuture<Optional<T>> result) {
        AtomicReference<Optional<T>> value = new AtomicReference<>(Optional.empty());
        Job job = Job.create(title, monitor -> {
            try {
                value.set(Optional.of(task.run(monitor::isCanceled)));
            } catch (CancellationException | OperationCanceledException e) {
                return Status.CANCEL_STATUS;
            } catch (InputException | CoreException e) {
                UiThread.later(() -> Dialogs.complain(title, e.getMessage()));
            } catch (RuntimeException e) {
                String sentence = logged(title, e);
                UiThread.later(() -> Dialogs.complain(title, sentence));
            }
            return Status.OK_STATUS;
        });
        // The listener also hears of a job that is cancelled before it starts.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> result.complete(value.get())));
        job.setPriority(Job.SHORT);
        job.schedule();
        return job;
    }

    /** Logs a failure that is the program's own fault, and gives the sentence that tells the user. */
    public static String logged(String title, RuntimeException failure) {
        ILog.get().error(title + " failed", failure);
        return "This is a fault in GLCD Studio: " + failure + ". The details are in " + Platform.getLogFileLocation()
                + ".";
    }
}
