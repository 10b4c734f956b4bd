package org.glcdstudio.core;

import java.util.concurrent.CancellationException;

/** Tells long work that its result is no longer wanted. It may be asked from any thread. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isCancelled();

    /** Ends the work with a {@link CancellationException} if it was cancelled. */
    default void check() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }
}
