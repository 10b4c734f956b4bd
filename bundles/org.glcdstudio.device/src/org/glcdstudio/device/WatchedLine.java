package org.glcdstudio.device;

import org.glcdstudio.panels.link.ForwardingLine;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.SerialLine;

/** A line that tells of its traffic, and that notices a cancel within a twentieth of a second however long it waits. */
public final class WatchedLine extends ForwardingLine {
    private static final long SLICE = 50_000;
    private final Traffic traffic;
    private Progress progress = Progress.NONE;

    public WatchedLine(SerialLine line, Traffic traffic) {
        super(line);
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
    public void write(byte[] bytes) throws LinkException {
        check();
        super.write(bytes);
        traffic.crossed(true, bytes);
    }

    @Override
    public int read(long timeout) throws LinkException {
        long end = now() + timeout;
        int value;
        do {
            check();
            value = super.read(Math.max(0, Math.min(SLICE, end - now())));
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
            super.pause(Math.min(SLICE, end - now()));
        }
    }
}
