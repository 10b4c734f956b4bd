package org.glcdstudio.device;

import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.SerialLine;

/** A line that tells of its traffic, and that notices a cancel within a twentieth of a second however long it waits. */
public final class WatchedLine implements SerialLine {
    private static final long SLICE = 50_000;
    private final SerialLine line;
    private final Traffic traffic;
    private Progress progress = Progress.NONE;

    public WatchedLine(SerialLine line, Traffic traffic) {
        this.line = line;
        this.traffic = traffic;
    }

    void watch(Progress other) {
        progress = other;
    }

    private void check() throws LinkException {
        if (progress.isCancelled()) {
            throw new LinkException.Cancelled("Cancelled.");
        }
    }

    @Override
    public String name() {
        return line.name();
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        check();
        line.write(bytes);
        traffic.crossed(true, bytes);
    }

    @Override
    public int read(long timeout) throws LinkException {
        long end = now() + timeout;
        int value;
        do {
            check();
            value = line.read(Math.max(0, Math.min(SLICE, end - now())));
        } while (value < 0 && now() < end);
        if (value >= 0) {
            traffic.crossed(false, new byte[] {(byte) value});
        }
        return value;
    }

    @Override
    public void pause(long micros) throws LinkException {
        for (long end = now() + micros; now() < end;) {
            check();
            line.pause(Math.min(SLICE, end - now()));
        }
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
    }
}
