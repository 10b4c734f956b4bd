package org.glcdstudio.ui.job;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.ui.widgets.Workbench;

/** The way from a job back to the window. */
public final class UiThread {
    private UiThread() {
    }

    /** Runs something on the UI thread, unless the window has closed by then. */
    public static void later(Runnable runnable) {
        Display display = PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (PlatformUI.isWorkbenchRunning() && Workbench.hasPage()) {
                    runnable.run();
                }
            });
        }
    }

    /** Asks a question on the UI thread and waits for the answer. A cancel ends the wait. */
    public static boolean ask(BooleanSupplier question, Cancellation cancellation) {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        later(() -> {
            try {
                answer.complete(question.getAsBoolean());
            } catch (RuntimeException e) {
                answer.completeExceptionally(e);
            }
        });
        while (!answer.isDone()) {
            cancellation.check();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return answer.join();
    }
}
