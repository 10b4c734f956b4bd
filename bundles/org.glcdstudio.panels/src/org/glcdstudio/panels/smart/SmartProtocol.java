package org.glcdstudio.panels.smart;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.BaudRaisingProtocol;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Sends short I2C writes through the bridge, checks that each was acknowledged, and allows time for the work. */
final class SmartProtocol extends BaudRaisingProtocol {
    static final long BRIDGE_TIME_OUT = 655_000;
    static final int FASTEST = 115_200;
    /** What an Arduino's I2C buffer holds. */
    static final int PACKET = 32;
    private static final byte[] ASK_STATUS = {'R', BridgeFraming.STATUS, 'P'};
    private static final long STATUS_MICROS = 250_000;
    private static final int LONGEST_COMMAND = 260;

    private int address;

    SmartProtocol(Panel panel, SerialLine line) {
        super(panel, line);
        address = panel.adapter().i2cAddress().orElseThrow();
    }

    @Override
    public PanelIdentity connect(boolean search) throws LinkException {
        findBaud(search || baudToRestore != 0, this::bridgeAnswers);
        baudToRestore = line.baud() == baudToRestore ? 0 : baudToRestore;
        long end = line.now() + panel.link().bootMicros();
        while (status(frame(address, new byte[0]), GRACE_MICROS) != BridgeFraming.ACKNOWLEDGED) {
            if (line.now() > end) {
                throw new LinkException.NoAnswer("The bridge on " + line.name() + " finds nothing at address "
                        + Words.hex(address) + ". " + describeOtherAddresses());
            }
            line.pause(STATUS_MICROS);
        }
        byte[] size = size(1);
        if (size[1] != 63) {
            size = size(LONGEST_COMMAND);
        }
        int width = (size[0] & 0xff) + 1;
        if (size[1] != 63 || width != 128 && width != 192) {
            throw new LinkException.NoAnswer("The device at address " + Words.hex(address) + " on " + line.name()
                    + " does not answer as a Smart I2C panel.");
        }
        if (width != panel.width()) {
            throw new LinkException("The panel on " + line.name() + " is " + width + "x64, not " + panel.id()
                    + ". Choose smart-i2c-" + width + "x64.");
        }
        return new PanelIdentity(panel.model().title() + " at " + Words.hex(address), line.baud(), true);
    }

    private boolean bridgeAnswers(boolean thorough) throws LinkException {
        long end = line.now() + (thorough ? DEAF_MICROS : 0);
        do {
            line.drain(0);
            if (status(new byte[0], STATUS_MICROS) >= BridgeFraming.ACKNOWLEDGED) {
                line.drain(line.wireMicros(4));
                return true;
            }
            line.pause(BRIDGE_TIME_OUT);
        } while (line.now() < end);
        return status(new byte[0], STATUS_MICROS) >= BridgeFraming.ACKNOWLEDGED;
    }

    private String describeOtherAddresses() throws LinkException {
        List<String> found = new ArrayList<>();
        for (int other = 8; other < 128; other++) {
            if (status(frame(other, new byte[0]), STATUS_MICROS) == BridgeFraming.ACKNOWLEDGED) {
                found.add(Words.hex(other));
            }
        }
        return found.isEmpty() ? "Check SDA, SCL and their pull-up resistors."
                : "Something answers at " + String.join(", ", found) + ": set the panel's option 'address'.";
    }

    /** Asks for the size after some Display On codes, which are harmless as arguments, and a zero that ends text. */
    private byte[] size(int filler) throws LinkException {
        byte[] question = new byte[filler + 1];
        Arrays.fill(question, (byte) 1);
        question[filler / 2] = (byte) (filler > 1 ? 0 : 1);
        question[filler] = encode("get_size")[0];
        for (int at = 0; at < question.length; at += PACKET) {
            write(Arrays.copyOfRange(question, at, Math.min(question.length, at + PACKET)), 30_000, "");
        }
        return read(2, "");
    }

    private static byte[] frame(int device, byte[] data) {
        return ByteBuffer.allocate(data.length + 4).put((byte) 'S').put((byte) (2 * device)).put((byte) data.length)
                .put(data).put((byte) 'P').array();
    }

    private int status(byte[] frame, long timeout) throws LinkException {
        line.write(ByteBuffer.allocate(frame.length + ASK_STATUS.length).put(frame).put(ASK_STATUS).array());
        return line.read(timeout + line.wireMicros(frame.length + 4));
    }

    private void write(byte[] data, double work, String sent) throws LinkException {
        long done = line.now() + line.wireMicros(data.length + 4) + (long) (1.5 * work);
        int status = status(frame(address, data), GRACE_MICROS + 3 * (long) work);
        if (status != BridgeFraming.ACKNOWLEDGED) {
            throw new LinkException.NoAnswer((status < 0 ? "The bridge on " + line.name() + " stopped answering."
                    : "The panel behind " + line.name() + " did not acknowledge.") + sent);
        }
        if (done > line.now()) {
            line.pause(done - line.now());
        }
    }

    private byte[] read(int count, String sent) throws LinkException {
        line.write(new byte[] {'S', (byte) (2 * address + 1), (byte) count, 'P'});
        byte[] answer = line.read(count, GRACE_MICROS);
        if (answer.length < count) {
            throw new LinkException.NoAnswer("The panel behind " + line.name() + " stopped answering." + sent);
        }
        return answer;
    }

    @Override
    public void prepare(boolean clear) throws LinkException {
        send(List.of(call("display_on"), call("use_font", 0), clear ? call("clear_screen", 0) : Command.raw(),
                call("set_cursor", 0, 0)));
    }

    @Override
    public byte[] send(Trace stream, IntConsumer progress) throws LinkException {
        byte[] bytes = stream.program().bytes();
        NavigableMap<Integer, Long> waits = stream.program().waits();
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        int from = 0;
        String sent = "";
        line.pause(waits.getOrDefault(0, 0L));
        for (Step step : stream.steps()) {
            boolean stop = step.replies().length > 0 || step.deaf() || waits.containsKey(step.limit())
                    || step.limit() == bytes.length;
            while (step.limit() - from >= (stop ? 1 : PACKET)) {
                // An EEPROM command is never split: if the link failed between its parts, it would store a stray byte.
                int to = Math
                        .min(panel.rules().writesEeprom(step.command()) && step.limit() > from + PACKET ? step.offset()
                                : step.limit(), from + PACKET);
                sent = " " + to + " of " + Words.count(bytes.length, "byte") + " were sent and " + from + " confirmed.";
                write(Arrays.copyOfRange(bytes, from, to), IntStream.range(from, to).mapToDouble(stream::work).sum(),
                        sent);
                from = to;
                progress.accept(from);
            }
            if (step.replies().length > 0) {
                replies.writeBytes(read(step.replies().length, sent));
            }
            address = step.deaf() ? step.command().argument(0) : address;
            line.pause(waits.getOrDefault(step.limit(), 0L));
        }
        // The bus acknowledges any bytes. Only an answer shows that the panel took them as they were meant.
        if (stream.emulator().decoder().isIdle()) {
            write(encode("get_size"), 1000, sent);
            if (!Arrays.equals(read(2, sent), Command.raw(panel.width() - 1, 63).data())) {
                throw new LinkException.NoAnswer("The panel behind " + line.name() + " answered out of turn." + sent);
            }
        }
        return replies.toByteArray();
    }

    /** The bridge changes its rate as soon as it has the high byte, so the closing P goes at the new one. */
    @Override
    protected void changeBaud(int rate) throws LinkException {
        int divisor = BridgeFraming.CLOCK / rate - 16;
        line.write(Command.raw('W', 0, divisor, 1, divisor >> 8).data());
        line.pause(line.wireMicros(5) + 50_000);
        line.baud(rate);
        if (status(new byte[] {'P'}, STATUS_MICROS) < BridgeFraming.ACKNOWLEDGED) {
            throw new LinkException.NoAnswer(
                    "The bridge on " + line.name() + " stopped answering at " + rate + " baud.");
        }
    }
}
