package org.glcdstudio.panels.trace;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Payload;
import org.glcdstudio.panels.command.PendingCommand;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.glcdstudio.panels.emulation.Note;

/** A stream played through an emulator from power-on, by a host that sends as fast as the panel's link allows. */
public final class Trace {
    /** Runs of text and of meaningless bytes make one step up to this length, which any receive buffer holds. */
    private static final int LONGEST_RUN = 24;
    private final Panel panel;
    private final Program program;
    private final Emulator emulator;
    private final List<Step> steps = new ArrayList<>();
    private final float[] work;
    private int overrun = -1;
    private long micros;

    private Trace(Panel panel, Program program) {
        this.panel = panel;
        this.program = program;
        emulator = panel.powerOn();
        work = new float[program.bytes().length];
    }

    public static Trace of(Panel panel, Program program) {
        return of(panel, program, panel.baud());
    }

    public static Trace of(Panel panel, Program program, int baud) {
        Trace trace = new Trace(panel, program);
        trace.new StepRecorder(panel.link(), baud).play();
        return trace;
    }

    /** The panel as it was before the first byte. */
    public Panel panel() {
        return panel;
    }

    public Program program() {
        return program;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** The emulator after the last byte. */
    public Emulator emulator() {
        return emulator;
    }

    public Bitmap frame() {
        return emulator.frame();
    }

    /** From the first bit to the last pixel. */
    public long micros() {
        return micros;
    }

    /** The same, or at least how long it takes where commands must go one at a time with a pause after each. */
    public long pacedMicros() {
        long pause = panel.pacing().pauseMicros();
        return pause == 0 ? micros : steps.stream()
                .mapToLong(step -> (long) (step.length() * panel.link().byteMicros(step.baud())) + step.work() + pause)
                .sum();
    }

    /** How long the firmware is busy after taking the byte at an offset. */
    public double work(int offset) {
        return work[offset];
    }

    /** The offset of the first byte that a host without flow control would lose. */
    public OptionalInt overrun() {
        return overrun < 0 ? OptionalInt.empty() : OptionalInt.of(overrun);
    }

    public byte[] replies() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        steps.forEach(step -> all.writeBytes(step.replies()));
        return all.toByteArray();
    }

    /** Keeps two clocks: one for a host that honours the link, and one for a host that floods it. */
    private final class StepRecorder implements EmulatorObserver {
        private final LinkSpec link;
        private final ByteArrayOutputStream replies = new ByteArrayOutputStream();
        private final Set<Note> notes = new LinkedHashSet<>();
        private final double[] taken = new double[work.length];
        private final double[] floodTaken = new double[work.length];
        /** How many of the bytes before each offset take a place in the buffer. */
        private final int[] kept = new int[work.length + 1];
        private final Optional<Emulator.FlowMarks> marks = emulator.flowMarks();
        private @Nullable Command completed;
        private int baud;
        private double arrival;
        private double free;
        private double floodArrival;
        private double floodFree;
        private double floodDeafUntil;
        private int oldest;
        private int fill;

        StepRecorder(LinkSpec link, int baud) {
            this.link = link;
            this.baud = baud;
        }

        @Override
        public void completed(Command command) {
            completed = command;
        }

        @Override
        public void noted(Note note) {
            notes.add(note);
        }

        @Override
        public void replied(int value) {
            replies.write(value);
        }

        void play() {
            emulator.observe(this);
            byte[] bytes = program.bytes();
            NavigableMap<Integer, Long> waits = program.waits();
            int first = 0;
            for (int at = 0; at <= bytes.length; at++) {
                long wait = waits.isEmpty() ? 0 : waits.getOrDefault(at, 0L);
                if (wait > 0) {
                    arrival = Math.max(arrival, free) + wait;
                    floodArrival += wait;
                }
                if (emulator.timeOutMicros() > 0 && (at == bytes.length || wait >= emulator.timeOutMicros())) {
                    PendingCommand pending = emulator.decoder().pending();
                    completed = pending != null && isEndedBySilence(pending, wait) ? pending.command() : null;
                    free += emulator.timeOutMicros();
                    free += emulator.timeOut();
                    first = first < at ? close(first, at, false) : first;
                }
                if (at < bytes.length) {
                    take(at);
                    if (completed != null) {
                        first = close(first, at + 1, !waits.containsKey(first));
                    }
                }
            }
            if (first < bytes.length) {
                close(first, bytes.length, false);
            }
            micros = Math.round(Math.max(free, arrival));
            emulator.observe(EmulatorObserver.NONE);
        }

        /** Text may always end so. An upload of a screen may if a pause leaves no doubt of the time-out. */
        private boolean isEndedBySilence(PendingCommand pending, long wait) {
            Payload.PayloadKind kind = pending.spec().payload().kind();
            return kind == Payload.PayloadKind.TEXT
                    || kind == Payload.PayloadKind.SCREEN && wait >= 2 * emulator.timeOutMicros();
        }

        private void take(int at) {
            double byteTime = link.byteMicros(baud);
            // After XOFF the host waits for XON, which comes when the buffer is nearly empty.
            int stop = marks.map(flow -> Math.min(flow.xoff() + 1, link.buffer())).orElse(link.buffer());
            if (at >= stop && taken[at - stop] > arrival) {
                arrival = taken[at - marks.map(flow -> Math.max(1, Math.min(flow.xon(), stop))).orElse(stop)];
            }
            arrival += byteTime;
            floodArrival += byteTime;
            while (oldest < at && floodTaken[oldest] <= floodArrival) {
                oldest++;
            }
            kept[at + 1] = kept[at] + (emulator.discards(program.bytes()[at] & 0xff) ? 0 : 1);
            int level = kept[at + 1] - kept[oldest] + emulator.heldBytes();
            fill = Math.max(fill, level);
            if (overrun < 0 && (level > link.buffer() || floodArrival < floodDeafUntil)) {
                overrun = at;
            }
            work[at] = (float) emulator.accept(program.bytes()[at] & 0xff);
            taken[at] = Math.max(arrival, free);
            floodTaken[at] = Math.max(floodArrival, floodFree);
            free = taken[at] + work[at];
            floodFree = floodTaken[at] + work[at];
            if (emulator.isDeaf()) {
                arrival = free;
                floodDeafUntil = floodFree;
            }
        }

        /** Makes a step of the bytes from {@code first} up to {@code limit}, and gives the limit. */
        private int close(int first, int limit, boolean mayJoin) {
            Command command = completed;
            boolean finished = command != null;
            if (command == null) {
                PendingCommand pending = emulator.decoder().pending();
                notes.add(new Note(Note.NoteKind.MISTAKE,
                        "The stream stops inside " + (pending == null ? "a command" : pending.spec().name())
                                + ", so the panel is left waiting for the rest."));
                command = CommandSpec.RAW.call().with(Arrays.copyOfRange(program.bytes(), first, limit));
            }
            if (command.spec().is(CommandSpec.Trait.CHANGES_BAUD)) {
                baud = emulator.baud();
            }
            if (link.pacing() == LinkSpec.Pacing.ACKNOWLEDGED) {
                free += replies.size() > 0 ? replies.size() * link.byteMicros(baud)
                        : panel.pacing().acknowledgeMicros(baud);
                arrival = Math.max(arrival, free);
            }
            int from = first;
            Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            if (mayJoin && last != null && joins(last, command, limit)) {
                steps.remove(steps.size() - 1);
                from = last.offset();
                fill = Math.max(fill, last.fill());
                notes.addAll(last.notes());
                command = command.with(last.command().text() + command.text());
            }
            double total = 0;
            for (int at = from; at < limit; at++) {
                total += work[at];
            }
            steps.add(
                    new Step(from, limit - from, command, Math.round(taken[from]), Math.round(free), Math.round(total),
                            fill, baud, emulator.isDeaf(), finished, replies.toByteArray(), List.copyOf(notes)));
            replies.reset();
            notes.clear();
            completed = null;
            fill = 0;
            return limit;
        }

        private boolean joins(Step last, Command command, int limit) {
            return (command.is(CommandSpec.PRINT) || command.is(CommandSpec.RAW)) && last.command().is(command.spec())
                    && last.finished()
                    && (command.is(CommandSpec.PRINT)
                            || last.length() == last.command().data().length && command.data().length == 1)
                    && limit - last.offset() <= LONGEST_RUN
                    && last.replies().length + replies.size() == 0
                    && program.origin(last.offset()).equals(program.origin(limit - 1));
        }
    }
}
