package org.glcdstudio.panels.trace;

import java.util.List;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Note;

/**
 * One command of a stream as the panel met it. Times are in microseconds from the first bit.
 *
 * @param work     how long the firmware was busy with it
 * @param fill     the most bytes in the receive buffer while it arrived, from a host that never pauses
 * @param baud     the rate after it
 * @param deaf     whether the firmware loses what arrives while it runs
 * @param finished false if the stream ends inside it
 */
public record Step(int offset, int length, Command command, long start, long end, long work, int fill, int baud,
        boolean deaf, boolean finished, byte[] replies, List<Note> notes) {
    /** The offset after its last byte. */
    public int limit() {
        return offset + length;
    }
}
