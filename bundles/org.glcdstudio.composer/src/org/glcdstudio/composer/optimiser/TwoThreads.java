package org.glcdstudio.composer.optimiser;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.IntConsumer;

/** Does two things at once. Neither may depend on the other, so the results are the same on any number of cores. */
final class TwoThreads {
    private TwoThreads() {
    }

    /**
     * Calls a task with 0 on this thread and with 1 on another, and waits for both. It throws what either throws. A
     * cancel of one never hides a fault in the other.
     */
    static void run(IntConsumer task) {
        FutureTask<Boolean> other = new FutureTask<>(() -> task.accept(1), true);
        Thread thread = new Thread(other, "Optimiser");
        thread.setDaemon(true);
        thread.start();
        try {
            task.accept(0);
        } catch (RuntimeException | Error failure) {
            try {
                join(other);
            } catch (CancellationException alsoEnded) {
                failure.addSuppressed(alsoEnded);
            }
            throw failure;
        }
        join(other);
    }

    /** The other task is short and is cancelled with this one, so an interrupt is only passed on. */
    private static void join(FutureTask<Boolean> other) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    other.get();
                    return;
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
