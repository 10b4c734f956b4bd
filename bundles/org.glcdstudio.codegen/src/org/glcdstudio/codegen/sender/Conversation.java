package org.glcdstudio.codegen.sender;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.DriverSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.link.ForwardingLine;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;

/** What the product's own protocol says and hears, recorded against a virtual panel. */
final class Conversation extends ForwardingLine {
    private static final int XON = 0x11;
    private static final int XOFF = 0x13;

    /** A wait for flow control is replayed as a pause, which has to allow for a slower panel. */
    private static final double FLOW_MARGIN = 1.5;

    /**
     * Bytes written, then bytes heard, then a pause from when the wire fell idle, then a new baud rate or 0.
     *
     * @param waitedMicros how long the hearing took
     */
    record Turn(byte[] said, byte[] heard, long waitedMicros, long pauseMicros, int baud) {
    }

    /** What a protocol is to do once it has connected. */
    @FunctionalInterface
    interface Errand {
        void run(Protocol protocol) throws LinkException;
    }

    private final boolean skipsFlowControl;
    private final List<Turn> turns = new ArrayList<>();
    private long idleAt;

    private Conversation(SerialLine line, boolean skipsFlowControl) {
        super(line);
        this.skipsFlowControl = skipsFlowControl;
    }

    /** Only Jon Green's firmware is ever sent enough at once to make it send XOFF. In the others that byte is data. */
    static boolean meetsFlowControl(Panel panel) {
        return panel.driver().kind() == DriverSpec.DriverKind.ALT;
    }

    /** Connecting is left out, as a sender has a greeting of its own. */
    static List<Turn> record(Panel panel, Errand errand) throws InputException {
        try (VirtualLine line = new VirtualLine(new VirtualPanel(panel), panel.baud(), false)) {
            Conversation recorder = new Conversation(line, meetsFlowControl(panel));
            Protocol protocol = Panels.protocol(panel, recorder);
            protocol.connect(false);
            recorder.turns.clear();
            errand.run(protocol);
            return recorder.turns;
        } catch (LinkException e) {
            throw new InputException(Place.of("export"), "The stream cannot be paced: " + e.getMessage());
        }
    }

    /** Joins a turn to the last one if that keeps the order of writing, hearing, pausing and changing rate. */
    private void add(Turn turn) {
        Turn last = turns.isEmpty() ? null : turns.get(turns.size() - 1);
        if (last == null || last.baud > 0 || turn.said.length > 0 && last.heard.length + last.pauseMicros > 0
                || turn.heard.length > 0 && last.pauseMicros > 0) {
            turns.add(turn);
        } else {
            turns.set(turns.size() - 1, new Turn(joined(last.said, turn.said), joined(last.heard, turn.heard),
                    last.waitedMicros + turn.waitedMicros, last.pauseMicros + turn.pauseMicros, turn.baud));
        }
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
    }

    /** Time in which the wire was still busy is no pause, since a sender's pauses start when it is idle. */
    private void addPause(long start, double margin) {
        long micros = (long) (margin * (now() - Math.max(start, idleAt)));
        if (micros > 0) {
            add(new Turn(new byte[0], new byte[0], 0, micros, 0));
        }
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        super.write(bytes);
        idleAt = Math.max(idleAt, now()) + wireMicros(bytes.length);
        add(new Turn(bytes, new byte[0], 0, 0, 0));
    }

    @Override
    public int read(long timeout) throws LinkException {
        long start = now();
        int value = super.read(timeout);
        if (value < 0 || skipsFlowControl && (value == XON || value == XOFF)) {
            addPause(start, value < 0 ? 1 : FLOW_MARGIN);
        } else {
            add(new Turn(new byte[0], new byte[] {(byte) value}, now() - start, 0, 0));
        }
        return value;
    }

    @Override
    public void pause(long micros) throws LinkException {
        long start = now();
        super.pause(micros);
        addPause(start, 1);
    }

    @Override
    public void baud(int rate) throws LinkException {
        super.baud(rate);
        add(new Turn(new byte[0], new byte[0], 0, 0, rate));
    }
}
