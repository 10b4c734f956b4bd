package org.glcdstudio.panels.link;

import java.io.ByteArrayOutputStream;

/** A serial line, 8N1 without flow control, and its clock. Times are in microseconds. */
public interface SerialLine {
    /** What the user calls it. */
    String name();

    /** Hands bytes to the line. They may still be on their way when this returns. */
    void write(byte[] bytes) throws LinkException;

    /** The next byte, or -1 if none comes in time. */
    int read(long timeout) throws LinkException;

    void pause(long micros) throws LinkException;

    long now();

    int baud();

    void baud(int rate) throws LinkException;

    /** Reads and drops bytes until none has come for a while, or for two seconds if the line never falls quiet. */
    default void drain(long quiet) throws LinkException {
        long end = now() + 2_000_000;
        while (now() < end) {
            if (read(quiet) < 0) {
                return;
            }
        }
    }

    /** Reads up to a number of bytes, stopping early when one is late. */
    default byte[] read(int count, long timeout) throws LinkException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (bytes.size() < count) {
            int value = read(timeout);
            if (value < 0) {
                break;
            }
            bytes.write(value);
        }
        return bytes.toByteArray();
    }

    /** The time that a number of bytes take on the wire. */
    default long wireMicros(int bytes) {
        return bytes * 10_000_000L / baud();
    }
}
