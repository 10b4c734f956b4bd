package org.glcdstudio.device.virtual;

import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.glcdstudio.device.port.Port;

/** A line to a virtual panel in this process, in real time or in simulated time that never has to be waited for. */
public final class VirtualLine implements Port {
    /** The name of this port wherever a port is asked for. */
    public static final String NAME = "Emulator";
    private final VirtualPanel panel;
    private final boolean realTime;
    private long simulated;
    private int baud;

    public VirtualLine(VirtualPanel panel, int baud, boolean realTime) {
        this.panel = panel;
        this.baud = baud;
        this.realTime = realTime;
    }

    /** The clock that real-time lines and their panels share. */
    public static long wallClock() {
        return WallClock.now();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void write(byte[] bytes) {
        long now = now();
        for (byte value : bytes) {
            panel.send(now, value & 0xff, baud);
        }
    }

    @Override
    public int read(long timeout) {
        long end = now() + timeout;
        while (true) {
            Optional<VirtualPanel.Timed> reply = panel.reply(now());
            if (reply.isEmpty()) {
                if (now() >= end) {
                    return -1;
                }
                pause((long) Math.ceil(Math.min(end, panel.nextEvent())) - now());
            } else if (reply.get().baud() == baud) {
                return reply.get().value();
            }
        }
    }

    @Override
    public void pause(long micros) {
        long end = now() + Math.max(0, micros);
        while (realTime && now() < end) {
            LockSupport.parkNanos((end - now()) * 1000);
        }
        simulated = end;
        panel.advance(now());
    }

    @Override
    public long now() {
        return realTime ? wallClock() : simulated;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public void baud(int rate) {
        baud = rate;
    }

    @Override
    public void close() {
        panel.advance(now());
    }

    /** Counts from its first use, because the JVM's own clock may be negative. */
    private static final class WallClock {
        private static final long START = System.nanoTime();

        static long now() {
            return (System.nanoTime() - START) / 1000;
        }
    }
}
