package org.glcdstudio.panels.u8g2;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Optional;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.SerialLine;

/** Sends one packet and picks its answer out of whatever comes back, such as noise and answers to earlier packets. */
final class PacketExchange {
    /** After word of a damaged packet, how long the right answer may still follow, if that word was old or noise. */
    private static final long DAMAGED_MICROS = 30_000;

    /** What the bridge said to a packet. */
    record PacketAnswer(int status, byte[] data) {
    }

    private final SerialLine line;
    /** Whether the bridge may hold the start of a packet, which an end mark has to close. */
    private boolean unsettled = true;

    PacketExchange(SerialLine line) {
        this.line = line;
    }

    /** Writes bytes that are no command, and that may stop anywhere. */
    void writeRaw(byte[] bytes) throws LinkException {
        line.write(bytes);
        unsettled = (bytes[bytes.length - 1] & 0xff) != PacketFormat.END;
    }

    /** Sets the line's rate. The change can reach the bridge as a stray byte. */
    void baud(int rate) throws LinkException {
        unsettled = true;
        line.baud(rate);
    }

    /** @param patience how long to wait for the answer, beyond the packet's time on the wire */
    Optional<PacketAnswer> attempt(Command command, long patience) throws LinkException {
        byte[] body = U8g2Codec.body(command);
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        boolean closesOld = unsettled;
        if (closesOld) {
            packet.write(PacketFormat.END);
        }
        packet.writeBytes(PacketFormat.packet(body));
        unsettled = true;
        line.write(packet.toByteArray());
        int dataBytes = command.name().equals("identify") ? U8g2Commands.IDENTITY_BYTES : 0;
        byte[] last = new byte[1 + dataBytes + PacketFormat.CHECK_BYTES];
        long end = line.now() + line.wireMicros(packet.size() + last.length) + patience;
        for (int count = 1; line.now() < end; count++) {
            int value = line.read(Math.max(1, end - line.now()));
            if (value < 0) {
                break;
            }
            System.arraycopy(last, 1, last, 0, last.length - 1);
            last[last.length - 1] = (byte) value;
            byte[] data = Arrays.copyOfRange(last, 1, 1 + dataBytes);
            if (count >= last.length && isStatus(last[0])
                    && Arrays.equals(last, PacketFormat.answer(body, last[0], data))) {
                unsettled = false;
                return Optional.of(new PacketAnswer(last[0], data));
            }
            if (count == 1 && value == PacketFormat.DAMAGED && !closesOld) {
                end = Math.min(end, line.now() + DAMAGED_MICROS);
            }
        }
        return Optional.empty();
    }

    private static boolean isStatus(int value) {
        return value == PacketFormat.DONE || value == PacketFormat.DONE_AFTER_START || value == PacketFormat.REFUSED;
    }
}
