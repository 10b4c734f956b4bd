package org.glcdstudio.ui.widgets;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;

/** Works something out in the background each time a form changes, and shows only the newest result. */
public final class Latest {
    private final Widget owner;
    private final AtomicReference<Runnable> next = new AtomicReference<>(() -> {});
    private final Job job = Job.createSystem("Previewing", (ICoreRunnable) monitor -> next.getAndSet(() -> {}).run());
    private int asked;

    public Latest(Widget owner) {
        this.owner = owner;
        job.setPriority(Job.INTERACTIVE);
    }

    public <T> void compute(Tasks.Work<T> work, Consumer<T> done, Consumer<String> failed) {
        int ticket = ++asked;
        Consumer<Runnable> answer = show -> Tasks.later(() -> {
            if (ticket == asked && !owner.isDisposed()) {
                show.run();
            }
        });
        next.set(() -> {
            try {
                T result = work.run();
                answer.accept(() -> done.accept(result));
            } catch (InputException e) {
                answer.accept(() -> failed.accept(e.reason()));
            } catch (CoreException e) {
                answer.accept(() -> failed.accept(e.getMessage()));
            }
        });
        job.schedule();
    }

    /** The path that was typed into a field. */
    public static Path path(String typed) throws InputException {
        try {
            Path path = Path.of(typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed);
            if (path.isAbsolute()) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw new InputException(Place.of(typed), "A file cannot have that name.");
        }
        throw new InputException(Place.of(typed), "Give the whole path of a file.");
    }
}
