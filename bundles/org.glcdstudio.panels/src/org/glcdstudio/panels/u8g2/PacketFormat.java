package org.glcdstudio.panels.u8g2;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * How commands and answers travel. A packet is a body and its check, escaped, and then an end mark, so the bridge is
 * in step again at the next end mark whatever went wrong. An answer is a status, any data, and a check that goes on
 * from the packet's, so it fits no other packet.
 */
final class PacketFormat {
    static final int END = 0xa9;
    static final int CHECK_BYTES = 2;
    /** The status of a command that was run. */
    static final int DONE = 'K';
    /** As {@link #DONE}, from a bridge that had not been asked to identify itself since it started. */
    static final int DONE_AFTER_START = 'S';
    /** The status of a packet that arrived whole, but cannot be run. */
    static final int REFUSED = 'X';
    /** The whole answer to a damaged packet. */
    static final int DAMAGED = '?';

    private static final int ESCAPE = 0xad;
    private static final int ESCAPE_FLIP = 0x20;
    private static final int FIRST_CHECK = 0xffff;
    private static final int POLYNOMIAL = 0x1021;

    private PacketFormat() {
    }

    /** CRC-16/CCITT-FALSE, going on from an earlier check. */
    private static int check(int from, byte[] bytes) {
        int check = from;
        for (byte value : bytes) {
            check ^= (value & 0xff) << 8;
            for (int bit = 0; bit < 8; bit++) {
                check = (check << 1 ^ (check >= 0x8000 ? POLYNOMIAL : 0)) & 0xffff;
            }
        }
        return check;
    }

    private static byte[] checked(int from, byte[] bytes) {
        int check = check(from, bytes);
        byte[] all = Arrays.copyOf(bytes, bytes.length + CHECK_BYTES);
        all[bytes.length] = (byte) (check >> 8);
        all[bytes.length + 1] = (byte) check;
        return all;
    }

    static byte[] packet(byte[] body) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte each : checked(FIRST_CHECK, body)) {
            int value = each & 0xff;
            if (value == END || value == ESCAPE) {
                out.write(ESCAPE);
                value ^= ESCAPE_FLIP;
            }
            out.write(value);
        }
        out.write(END);
        return out.toByteArray();
    }

    /** The body of a packet that is given with its end mark, or nothing if it is damaged. */
    static Optional<byte[]> body(byte[] packet) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < packet.length - 1; at++) {
            out.write((packet[at] & 0xff) == ESCAPE ? packet[++at] ^ ESCAPE_FLIP : packet[at]);
        }
        byte[] body = Arrays.copyOf(out.toByteArray(), Math.max(0, out.size() - CHECK_BYTES));
        return body.length > 0 && Arrays.equals(packet(body), packet) ? Optional.of(body) : Optional.empty();
    }

    /** The answer to a packet's body. */
    static byte[] answer(byte[] body, int status, byte[] data) {
        byte[] answer = new byte[1 + data.length];
        answer[0] = (byte) status;
        System.arraycopy(data, 0, answer, 1, data.length);
        return checked(check(FIRST_CHECK, body), answer);
    }
}
