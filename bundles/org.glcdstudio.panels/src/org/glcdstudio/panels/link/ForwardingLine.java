package org.glcdstudio.panels.link;

/** A line that passes everything on to another. A subclass overrides what it wants to watch. */
public abstract class ForwardingLine implements SerialLine {
    private final SerialLine line;

    protected ForwardingLine(SerialLine line) {
        this.line = line;
    }

    @Override
    public String name() {
        return line.name();
    }

    @Override
    public void write(byte[] bytes) throws LinkException {
        line.write(bytes);
    }

    @Override
    public int read(long timeout) throws LinkException {
        return line.read(timeout);
    }

    @Override
    public void pause(long micros) throws LinkException {
        line.pause(micros);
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
