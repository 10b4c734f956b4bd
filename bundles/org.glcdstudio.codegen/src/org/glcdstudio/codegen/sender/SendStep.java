package org.glcdstudio.codegen.sender;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/**
 * A part of what a sender does: write the bytes, read so many replies, pause, and go on at a baud rate.
 *
 * @param baud the rate afterwards, or 0 if it stays
 */
record SendStep(byte[] bytes, int replies, int pauseMillis, int baud) {

    /** What a host that does not listen allows for an answer in the middle of a command. */
    private static final int ANSWER_MICROS = 500_000;

    /** What the product's own protocol does for a stream, recorded against a virtual panel. */
    static List<SendStep> conversation(Composition composition) throws InputException {
        Panel panel = composition.panel();
        try (VirtualLine line = new VirtualLine(new VirtualPanel(panel), panel.baud(), false)) {
            RecordingLine recorder = new RecordingLine(line, panel.link().pacing() == LinkSpec.Pacing.XON_XOFF);
            Protocol protocol = Panels.protocol(panel, recorder);
            protocol.connect(false);
            recorder.steps.clear();
            protocol.prepare(!composition.coversScreen());
            protocol.send(composition.trace(), taken -> {});
            return recorder.steps;
        } catch (LinkException e) {
            throw new InputException(Place.of("export"), "The stream cannot be paced: " + e.getMessage());
        }
    }

    /**
     * The stream itself, with pauses for a host that does not listen.
     *
     * @param longest     the most bytes in a packet
     * @param flowControl whether the host honours XOFF, so that only waits and resets need a pause
     */
    static List<SendStep> timed(Trace trace, int longest, boolean flowControl) {
        LinkSpec link = trace.panel().link();
        byte[] bytes = trace.program().bytes();
        NavigableMap<Integer, Long> waits = trace.program().waits();
        List<SendStep> steps =
                new ArrayList<>(List.of(new SendStep(new byte[0], 0, millis(waits.getOrDefault(0, 0L)), 0)));
        int baud = trace.panel().baud();
        int from = 0;
        double behind = 0;
        for (Step step : trace.steps()) {
            for (int at = step.offset(); at < step.limit(); at++) {
                boolean last = at + 1 == step.limit();
                boolean changesBaud = last && step.command().spec().is(CommandSpec.Trait.CHANGES_BAUD);
                behind = Math.max(0, behind - link.byteMicros(baud)) + 1.3 * trace.work(at)
                        + (last ? step.replies().length * link.byteMicros(baud) : 0);
                boolean rest = at + 1 - step.offset() == trace.panel().pacing().bytesBeforeWait(step.command());
                behind += rest ? ANSWER_MICROS : 0;
                boolean stop = rest || last && (step.deaf() || changesBaud || waits.containsKey(at + 1)
                        || trace.panel().pacing().mustWaitAfter(step.command()));
                if (stop || at + 1 - from == longest || at + 1 == bytes.length) {
                    long wait = waits.getOrDefault(at + 1, 0L);
                    steps.add(new SendStep(Arrays.copyOfRange(bytes, from, at + 1), 0,
                            millis((flowControl && !stop ? 0 : behind) + wait), changesBaud ? step.baud() : 0));
                    baud = changesBaud ? step.baud() : baud;
                    behind = 0;
                    from = at + 1;
                }
            }
        }
        return steps.stream().filter(each -> each.bytes.length > 0 || each.pauseMillis > 0).toList();
    }

    private static int millis(double micros) {
        return (int) Math.ceil(micros / 1000);
    }

    private static final class RecordingLine implements SerialLine {
        private final SerialLine line;
        private final boolean skipsFlowControl;
        private final List<SendStep> steps = new ArrayList<>();

        RecordingLine(SerialLine line, boolean skipsFlowControl) {
            this.line = line;
            this.skipsFlowControl = skipsFlowControl;
        }

        /** Joins a packet to the last one if that keeps the order of writing, reading, pausing and changing rate. */
        private void add(byte[] bytes, int replies, long micros, int baud) {
            SendStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            if (last == null || last.baud > 0 || bytes.length > 0 && last.replies + last.pauseMillis > 0
                    || replies > 0 && last.pauseMillis > 0) {
                steps.add(new SendStep(bytes, replies, millis(micros), baud));
            } else {
                steps.set(steps.size() - 1, new SendStep(
                        ByteBuffer.allocate(last.bytes.length + bytes.length).put(last.bytes).put(bytes).array(),
                        last.replies + replies, last.pauseMillis + millis(micros), baud));
            }
        }

        @Override
        public String name() {
            return line.name();
        }

        @Override
        public void write(byte[] bytes) throws LinkException {
            line.write(bytes);
            add(bytes, 0, 0, 0);
        }

        @Override
        public int read(long timeout) throws LinkException {
            long start = now();
            int value = line.read(timeout);
            boolean counts = value >= 0 && !(skipsFlowControl && (value == 0x11 || value == 0x13));
            add(new byte[0], counts ? 1 : 0, counts ? 0 : now() - start, 0);
            return value;
        }

        @Override
        public void pause(long micros) throws LinkException {
            line.pause(micros);
            add(new byte[0], 0, micros, 0);
        }

        @Override
        public long now() {
            return line.now();
        }

        @Override
        public int baud() {
            return line.baud();
        }

        @Override
        public void baud(int rate) throws LinkException {
            line.baud(rate);
            add(new byte[0], 0, 0, rate);
        }
    }
}
