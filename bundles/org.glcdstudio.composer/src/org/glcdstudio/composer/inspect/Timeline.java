package org.glcdstudio.composer.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Moves back and forth in a traced stream. Going back replays from power-on, which is fast enough. Not thread-safe. */
public final class Timeline {
    /** One picture of an animation inside a command, and when it shows, in microseconds after the command's start. */
    private record TimedFrame(double micros, Bitmap frame) {
    }

    private final Trace trace;
    private final List<Step> steps;
    private @Nullable Emulator emulator;
    private int done;
    private int animatedStep = -1;
    private List<TimedFrame> timedFrames = List.of();

    public Timeline(Trace trace) {
        this.trace = trace;
        steps = trace.steps();
    }

    public Trace trace() {
        return trace;
    }

    /** The emulator when a number of steps have run. It is good until the next call. */
    public Emulator after(int count) {
        if (count >= steps.size()) {
            return trace.emulator();
        }
        Emulator running = emulator;
        if (running == null || count < done) {
            running = trace.panel().powerOn();
            emulator = running;
            done = 0;
        }
        for (; done < count; done++) {
            run(running, done, () -> {});
        }
        return running;
    }

    /** Runs one step, and tells after each byte. A step that ended in a time-out ends in one here too. */
    private void run(Emulator target, int index, Runnable afterByte) {
        Step step = steps.get(index);
        for (int at = step.offset(); at < step.limit(); at++) {
            target.accept(trace.program().bytes()[at] & 0xff);
            afterByte.run();
        }
        if (target.timeOutMicros() > 0) {
            target.timeOut();
        }
    }

    /** What the glass shows at a time, which may be in the middle of an upload or a scroll. */
    public Bitmap frameAt(long micros) {
        int index = 0;
        for (int high = steps.size(); index < high;) {
            int middle = index + high >>> 1;
            if (steps.get(middle).end() <= micros) {
                index = middle + 1;
            } else {
                high = middle;
            }
        }
        Bitmap frame = after(index).frame();
        if (index < steps.size() && steps.get(index).end() - steps.get(index).start() > 30_000) {
            for (TimedFrame timed : timedFrames(index)) {
                frame = steps.get(index).start() + timed.micros() <= micros ? timed.frame() : frame;
            }
        }
        return frame;
    }

    private List<TimedFrame> timedFrames(int index) {
        if (index != animatedStep) {
            Step step = steps.get(index);
            List<TimedFrame> found = new ArrayList<>();
            Emulator running = new Timeline(trace).after(index);
            double perByte = step.length() > 16 ? (double) (step.end() - step.start()) / step.length() : 0;
            int[] taken = {0};
            running.observe(new EmulatorObserver() {
                @Override
                public boolean watchesAnimation() {
                    return true;
                }

                @Override
                public void animated(double micros) {
                    found.add(new TimedFrame(taken[0] * perByte + micros, running.frame().copy()));
                }
            });
            run(running, index, () -> {
                if (++taken[0] % 16 == 0) {
                    found.add(new TimedFrame(taken[0] * perByte, running.frame().copy()));
                }
            });
            timedFrames = found;
            animatedStep = index;
        }
        return timedFrames;
    }

    /** The statement that a step came from. */
    public Optional<Place> origin(int step) {
        return step < steps.size() ? trace.program().origin(steps.get(step).limit() - 1) : Optional.empty();
    }

    /** Whether a step is the first of one run of its statement. */
    public boolean startsStatement(int step) {
        return step == 0 || !origin(step - 1).equals(origin(step))
                || steps.get(step - 1).command().is(steps.get(step).command().spec())
                        && !steps.get(step).command().is(CommandSpec.PRINT);
    }

    /** The steps that one line of a script made. */
    public int[] stepsOf(Place line) {
        return IntStream.range(0, steps.size())
                .filter(step -> origin(step)
                        .filter(place -> place.line() == line.line() && place.file().equals(line.file())).isPresent())
                .toArray();
    }

    /** The pixels that some steps, given in order, change. */
    public Bitmap changedBy(int[] chosen) {
        Bitmap changed = new Bitmap(trace.panel().width(), trace.panel().height());
        Timeline own = new Timeline(trace);
        for (int step : chosen) {
            changed.draw(own.before(step).with(own.after(step + 1).frame(), Ink.XOR), 0, 0, Ink.SET);
        }
        return changed;
    }

    /** The last of the first {@code count} steps that changed a pixel. */
    public OptionalInt lastToDraw(Pixel pixel, int count) {
        Timeline own = new Timeline(trace);
        OptionalInt last = OptionalInt.empty();
        boolean on = own.before(0).get(pixel.x(), pixel.y());
        for (int step = 0; step < count; step++) {
            if (own.after(step + 1).frame().get(pixel.x(), pixel.y()) != on) {
                on = !on;
                last = OptionalInt.of(step);
            }
        }
        return last;
    }

    /** The frame before a step. Clearing the splash screen is not the first statement's doing. */
    private Bitmap before(int step) {
        return step == 0 && !trace.panel().drawing().keepsStartScreen()
                ? new Bitmap(trace.panel().width(), trace.panel().height()) : after(step).frame().copy();
    }

    /** The stream as an animation at the panel's speed, which rests on its last picture. */
    public Sprite film() {
        int millis = (int) Math.max(20, (trace.micros() / 1000 / (Limits.FRAMES / 2) + 9) / 10 * 10);
        List<Sprite.Frame> frames = new ArrayList<>();
        for (long time = millis * 1000L; frames.isEmpty() || time - millis * 1000L < trace.micros();
                time += millis * 1000L) {
            Bitmap frame = frameAt(time);
            int last = frames.size() - 1;
            if (last >= 0 && frames.get(last).pixels().equals(frame)) {
                frames.set(last, new Sprite.Frame(frames.get(last).pixels(), frames.get(last).millis() + millis));
            } else {
                frames.add(new Sprite.Frame(frame.copy(), millis));
            }
        }
        Sprite.Frame end = frames.remove(frames.size() - 1);
        frames.add(new Sprite.Frame(end.pixels(),
                end.millis() + (trace.program().waits().containsKey(trace.program().bytes().length) ? 0 : 1000)));
        return new Sprite(frames);
    }
}
