package org.glcdstudio.ui.job;

import org.eclipse.core.runtime.CoreException;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;

/** Work that runs off the UI thread, and can fail in a way that the user should hear of. */
@FunctionalInterface
public interface Task<T> {
    T run(Cancellation cancellation) throws InputException, CoreException;
}
