package org.glcdstudio.formats.image;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.glcdstudio.core.InputException;

/**
 * Waits for a library's work for only so long. Work that is given up ends at its next {@link #stopIfGivenUp}, on a
 * thread that does not keep the program alive.
 */
final class TimeLimit {
    private TimeLimit() {
    }

    /** The result, or nothing if it came too late or the waiting was interrupted. */
    static <T> Optional<T> run(Duration limit, Callable<T> work) throws InputException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = new Thread(task, "Image reader");
        worker.setDaemon(true);
        worker.setPriority(Thread.MIN_PRIORITY);
        worker.start();
        try {
            return Optional.ofNullable(task.get(limit.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            task.cancel(true);
        }
    }

    /** For the work to call often. */
    static void stopIfGivenUp() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
