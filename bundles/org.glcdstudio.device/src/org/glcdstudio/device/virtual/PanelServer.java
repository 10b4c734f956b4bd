package org.glcdstudio.device.virtual;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.SerialLine;

/** Lets a virtual panel answer on a real serial port, in real time. */
public final class PanelServer {
    private static final long IDLE_MICROS = 20_000;
    /** Beyond this many bytes not yet on the virtual wire, the sender is left waiting, as it would be by a real one. */
    private static final int BACKLOG = 1 << 16;
    private final SerialLine line;
    private final VirtualPanel panel;

    public PanelServer(SerialLine line, VirtualPanel panel) {
        this.line = line;
        this.panel = panel;
    }

    /** Serves until told to stop or until the line fails. Either way, the panel then finishes what has arrived. */
    public void run(BooleanSupplier stop) throws LinkException {
        try {
            while (!stop.getAsBoolean()) {
                take((long) Math.max(0, Math.min(IDLE_MICROS, panel.nextEvent() - VirtualLine.wallClock())));
                answer();
            }
            take(0);
        } finally {
            panel.advance(Math.scalb(1.0, 50));
        }
    }

    private void take(long timeout) throws LinkException {
        if (panel.backlog() >= BACKLOG) {
            line.pause(IDLE_MICROS);
            return;
        }
        int value = line.read(timeout);
        long now = VirtualLine.wallClock();
        for (; value >= 0; value = line.read(0)) {
            panel.send(now, value, 0);
        }
    }

    private void answer() throws LinkException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long now = VirtualLine.wallClock();
        for (Optional<VirtualPanel.Timed> reply = panel.reply(now); reply.isPresent(); reply = panel.reply(now)) {
            bytes.write(reply.get().value());
        }
        if (bytes.size() > 0) {
            line.write(bytes.toByteArray());
        }
        if (line.baud() != panel.baud() && panel.isDone(now) && panel.nextEvent() > now + IDLE_MICROS) {
            line.pause(line.wireMicros(4));
            line.baud(panel.baud());
        }
    }
}
