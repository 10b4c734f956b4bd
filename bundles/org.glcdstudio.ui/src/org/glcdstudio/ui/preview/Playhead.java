package org.glcdstudio.ui.preview;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.core.Place;
import org.glcdstudio.ui.widgets.Listeners;

/**
 * Where in the previewed stream the views stand: normally at its end. It steps, or plays at the panel's own speed. Use
 * it on the UI thread.
 */
public final class Playhead {
    private static final int TICK_MILLIS = 20;
    private final Listeners changes = new Listeners();
    private final FrameJob frames = new FrameJob(this::show);
    private final Runnable tick = this::tick;
    private @Nullable Preview preview;
    private @Nullable Timeline timeline;
    private Optional<PanelFrame> frame = Optional.empty();
    private final Map<Widget, Predicate<Place>> breakpoints = new HashMap<>();
    private @Nullable Supplier<PanelFrame> live;
    private Optional<Place> caret = Optional.empty();
    /** How many steps have run, or -1 for all of them. */
    private int done = -1;
    private long micros;
    private long lastTick;
    private boolean playing;

    public Listeners changes() {
        return changes;
    }

    void load(@Nullable Preview next) {
        Preview before = preview;
        preview = next;
        timeline = next == null ? null : new Timeline(next.trace());
        if (next == null || before == null
                || !Arrays.equals(next.composition().bytes(), before.composition().bytes())) {
            playing = false;
            done = -1;
        }
        frames.discard();
        update();
    }

    /** The stream's steps and where they came from. Only the playhead may run this timeline's emulator. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    public int steps() {
        return timeline().map(line -> line.trace().steps().size()).orElse(0);
    }

    /** How many steps have run. */
    public int position() {
        return done < 0 ? steps() : done;
    }

    public boolean isPlaying() {
        return playing;
    }

    public boolean isAtEnd() {
        return done < 0;
    }

    public long micros() {
        return done < 0 ? timeline().map(line -> line.trace().micros()).orElse(0L) : micros;
    }

    /** The statement that runs next, while the stream is stopped part way. */
    public Optional<Place> next() {
        return done < 0 || playing ? Optional.empty() : timeline().flatMap(line -> line.origin(done));
    }

    /** What the Panel view should show. After a move it follows a moment later. */
    public Optional<PanelFrame> frame() {
        return frame;
    }

    private void show(PanelFrame ready) {
        if (!frame.equals(Optional.of(ready))) {
            frame = Optional.of(ready);
            changes.fire();
        }
    }

    /** Asks for the frame at the present position, and tells the views of that position. */
    private void update() {
        Supplier<PanelFrame> running = live;
        Timeline line = timeline;
        if (running != null) {
            frames.request(running);
        } else if (line == null || done < 0) {
            frames.discard();
            frame = Optional.ofNullable(preview).map(Preview::lastFrame);
        } else {
            int position = done;
            long time = playing ? micros : -1;
            frames.request(() -> {
                PanelFrame stopped = PanelFrame.of(line.trace().panel(), line.after(position));
                return time < 0 ? stopped
                        : new PanelFrame(stopped.panel(), line.frameAt(time).copy(), stopped.backlight(),
                                stopped.state());
            });
        }
        changes.fire();
    }

    /** Shows a running panel, which is asked off the UI thread, or the preview again if the source is null. */
    public void showLive(@Nullable Supplier<PanelFrame> source) {
        live = source;
        update();
        tick();
    }

    public boolean isLive() {
        return live != null;
    }

    /** The script line that the caret is on. */
    public Optional<Place> caret() {
        return caret;
    }

    public void moveCaret(Place place) {
        if (!caret.equals(Optional.of(place))) {
            caret = Optional.of(place);
            changes.fire();
        }
    }

    /** Tells which lines have a breakpoint, for as long as a widget lives. */
    public void stopAt(Widget owner, Predicate<Place> lines) {
        if (breakpoints.put(owner, lines) == null) {
            owner.addListener(SWT.Dispose, event -> breakpoints.remove(owner));
        }
    }

    /** Pauses with a number of steps done, and shows the preview again if a running panel had its place. */
    public void seek(int steps) {
        live = null;
        playing = false;
        done = steps >= steps() ? -1 : Math.max(0, steps);
        micros = timeline().filter(line -> done > 0).map(line -> line.trace().steps().get(done - 1).end()).orElse(0L);
        update();
    }

    public void playOrPause() {
        if (playing) {
            seek(position());
            return;
        }
        boolean fromStart = done < 0;
        seek(fromStart ? 0 : done);
        if (done >= 0 && !(fromStart && isBreak(0))) {
            playing = true;
            lastTick = System.nanoTime();
            tick();
        }
    }

    /** Whether a step is the first of a line with a breakpoint. */
    private boolean isBreak(int step) {
        return timeline().flatMap(line -> line.origin(step).filter(place -> line.startsStatement(step)))
                .filter(place -> breakpoints.values().stream().anyMatch(lines -> lines.test(place))).isPresent();
    }

    private void tick() {
        Timeline line = timeline;
        Supplier<PanelFrame> running = live;
        if (playing && line != null) {
            long now = System.nanoTime();
            micros += (now - lastTick) / 1000;
            lastTick = now;
            while (playing && done < steps() && line.trace().steps().get(done).end() <= micros) {
                done++;
                if (done == steps() || isBreak(done)) {
                    seek(done);
                }
            }
            update();
        } else if (running != null) {
            // The views hear only of a frame that differs, so a panel at rest costs no painting.
            frames.request(running);
        }
        if (playing || live != null) {
            Display.getCurrent().timerExec(TICK_MILLIS, tick);
        }
    }
}
