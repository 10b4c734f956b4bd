package org.glcdstudio.ui.job;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.BusyIndicator;
import org.glcdstudio.core.InputException;
import org.glcdstudio.ui.widgets.Dialogs;

/** Runs a task as a job that the user can cancel, and tells the user if it fails. Call it on the UI thread. */
public final class Background {
    private Background() {
    }

    /** Starts a task, and hands its result to the UI thread. */
    public static <T> void start(String title, Task<T> task, Consumer<T> then) {
        schedule(title, task).thenAccept(result -> result.ifPresent(value -> UiThread.later(() -> then.accept(value))));
    }

    /** Waits for a task while the window stays alive. The result is empty if it failed or was cancelled. */
    public static <T> Optional<T> waitFor(String title, Task<T> task) {
        CompletableFuture<Optional<T>> result = schedule(title, task);
        BusyIndicator.showWhile(result);
        return result.join();
    }

    private static <T> CompletableFuture<Optional<T>> schedule(String title, Task<T> task) {
        AtomicReference<Optional<T>> value = new AtomicReference<>(Optional.empty());
        Job job = Job.create(title, monitor -> {
            try {
                value.set(Optional.of(task.run(monitor::isCanceled)));
            } catch (CancellationException | OperationCanceledException e) {
                return Status.CANCEL_STATUS;
            } catch (InputException | CoreException e) {
                UiThread.later(() -> Dialogs.complain(title, e.getMessage()));
            } catch (RuntimeException e) {
                UiThread.later(() -> Dialogs.complain(title, logged(title, e)));
            }
            return Status.OK_STATUS;
        });
        CompletableFuture<Optional<T>> result = new CompletableFuture<>();
        // The listener also hears of a job that is cancelled before it starts.
        job.addJobChangeListener(IJobChangeListener.onDone(event -> result.complete(value.get())));
        job.setPriority(Job.SHORT);
        job.schedule();
        return result;
    }

    /** Logs a failure that is the program's own fault, and gives the sentence that tells the user. */
    public static String logged(String title, RuntimeException failure) {
        ILog.get().error(title + " failed", failure);
        return "This is a fault in GLCD Studio: " + failure + ". The details are in " + Platform.getLogFileLocation()
                + ".";
    }
}
