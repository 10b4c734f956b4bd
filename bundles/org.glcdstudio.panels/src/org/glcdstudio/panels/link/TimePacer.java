package org.glcdstudio.panels.link;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntConsumer;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.trace.Trace;

/** Sends bytes no faster than a slowed-down model of the firmware takes them, for where no answer can pace them. */
public final class TimePacer {
    /** Clocks and glass differ from the model's, and a computer's pauses are not exact. */
    private static final double MARGIN = 1.5;
    /** With no answer at all, the wire needs a margin too: bytes that queue up in an adapter lose their pauses. */
    private static final double BLIND_MARGIN = 2;
    private static final int CHUNK = 32;
    private static final long RATE_CHANGE_MICROS = 50_000;
    private final SerialLine line;
    private final Trace trace;
    private final int window;
    private final double workMargin;
    private final double wireMargin;
    /** When the model takes each of the last bytes, by offset modulo the window. */
    private final double[] taken;
    private double arrival;
    private double free;

    /** @param window the most bytes to let wait in the panel's buffer */
    public TimePacer(SerialLine line, Trace trace, int window) {
        this(line, trace, window, MARGIN, 1);
    }

    private TimePacer(SerialLine line, Trace trace, int window, double workMargin, double wireMargin) {
        this.workMargin = workMargin;
        this.wireMargin = wireMargin;
        this.line = line;
        this.trace = trace;
        this.window = window;
        taken = new double[window];
    }

    /** Sends a whole stream with its pauses and changes of rate, and waits until it should be done. */
    public static void run(SerialLine line, Trace trace, int window, IntConsumer progress) throws LinkException {
        NavigableMap<Integer, Long> stops = trace.program().waits();
        Map<Integer, Integer> rates = new HashMap<>();
        trace.steps().stream().filter(step -> step.command().spec().is(CommandSpec.Trait.CHANGES_BAUD))
                .forEach(step -> {
                    rates.put(step.limit(), step.baud());
                    stops.merge(step.limit(), RATE_CHANGE_MICROS, Math::max);
                });
        stops.putIfAbsent(trace.program().bytes().length, 0L);
        TimePacer pacer = new TimePacer(line, trace, window, BLIND_MARGIN, BLIND_MARGIN);
        int from = 0;
        for (Map.Entry<Integer, Long> stop : stops.entrySet()) {
            pacer.send(from, stop.getKey(), progress);
            pacer.finish();
            from = stop.getKey();
            progress.accept(from);
            line.pause(stop.getValue());
            int rate = rates.getOrDefault(from, line.baud());
            if (rate != line.baud()) {
                line.baud(rate);
            }
        }
    }

    /** Sends part of the stream. Parts must come in order. */
    public void send(int from, int to, IntConsumer progress) throws LinkException {
        double byteTime = wireMargin * 1e7 / line.baud();
        int start = from;
        while (start < to) {
            int end = Math.min(to, start + Math.min(CHUNK, window));
            // The chunk may wait in the port while earlier bytes are on the wire, if there is room when it arrives.
            double room = taken[(end - 1) % window];
            if (room > Math.max(arrival, line.now())) {
                waitUntil(room);
            } else {
                waitUntil(arrival - line.wireMicros(window));
            }
            line.write(Arrays.copyOfRange(trace.program().bytes(), start, end));
            arrival = Math.max(arrival, line.now());
            for (int at = start; at < end; at++) {
                arrival += byteTime;
                taken[at % window] = Math.max(arrival, free);
                free = taken[at % window] + workMargin * trace.work(at);
            }
            progress.accept(Math.max(from, end - window));
            start = end;
        }
    }

    /** Waits until the model has finished with everything that was sent. */
    public void finish() throws LinkException {
        waitUntil(free);
    }

    private void waitUntil(double time) throws LinkException {
        if (time > line.now()) {
            line.pause((long) time - line.now());
        }
    }
}
