package org.glcdstudio.ui.preview;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.glcdstudio.ui.job.UiThread;

/** Runs the emulator for the playhead, off the UI thread. While it works, only the newest request waits. */
final class FrameJob {
    private final AtomicReference<Runnable> next = new AtomicReference<>(() -> {});
    private final Job job = Job.createSystem("Stepping", (ICoreRunnable) monitor -> next.getAndSet(() -> {}).run());
    private final Consumer<PanelFrame> show;
    private int generation;

    FrameJob(Consumer<PanelFrame> show) {
        this.show = show;
        job.setPriority(Job.INTERACTIVE);
    }

    /** Asks for a frame. Frames that were asked for earlier are still shown, so that playing never stalls. */
    void request(Supplier<PanelFrame> maker) {
        int asked = generation;
        next.set(() -> {
            PanelFrame frame = maker.get();
            UiThread.later(() -> {
                if (asked == generation) {
                    show.accept(frame);
                }
            });
        });
        job.schedule();
    }

    /** Drops every frame that has been asked for and not yet shown. */
    void discard() {
        generation++;
    }
}
