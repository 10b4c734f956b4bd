package org.glcdstudio.panels.alt;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Trace;
import org.glcdstudio.panels.link.Identity;
import org.glcdstudio.panels.link.Line;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.Verdict;
import org.glcdstudio.panels.storage.SlotWrite;

/** Recovers, identifies and feeds the panel. */
final class AltProtocol extends Protocol {
    /** Below the factory's XOFF mark, so that replies are never mixed with flow control. */
    private static final int WINDOW = 160;
    private static final int LEAST_WINDOW = 16;
    private static final int LONGEST_BLIT = 160 * 16;
    private static final int FILLER_BYTES = 128;
    private static final long ECHO_MICROS = 40_000;
    private static final int[] IDENTITY = {0x20, 0x21, 0x40, 0x41, Settings.BAUD, Settings.BACKLIGHT, Settings.SPLASH,
            Settings.REVERSE, Settings.CRLF, Settings.XON, Settings.XOFF, Settings.SCROLL, Settings.FONT};
    private final AltCodec codec;
    private int window = LEAST_WINDOW;

    AltProtocol(Panel panel, AltCodec codec, Line line) {
        super(panel, line);
        this.codec = codec;
    }

    @Override
    public Identity connect(boolean search) throws LinkException {
        findBaud(search, this::recover);
        window = LEAST_WINDOW;
        Map<Integer, Integer> facts = query(IDENTITY);
        IntUnaryOperator fact = id -> facts.getOrDefault(id, 0);
        String size = fact.applyAsInt(0x40) + "x" + fact.applyAsInt(0x41);
        if (!size.equals(panel.width() + "x" + panel.height())) {
            throw new LinkException("The panel on " + line.name() + " is " + size + ", not " + panel.id()
                    + ". Choose sparkfun-alt-" + size + ".");
        }
        window = Math.max(LEAST_WINDOW, Math.min(WINDOW, fact.applyAsInt(Settings.XOFF)));
        return new Identity(
                "SparkFun backpack " + size + ", firmware " + fact.applyAsInt(0x20) + "." + fact.applyAsInt(0x21),
                line.baud(), true, SplashScreen.describe(fact));
    }

    /** Sends echoes until one comes back, with pixels off the screen between them to finish any open command. */
    private boolean recover(boolean thorough) throws LinkException {
        line.drain(0);
        long end = line.now() + (thorough ? SETTLE : 0);
        int fed = 0;
        for (int round = 0; line.now() < end || fed <= (thorough ? LONGEST_BLIT : 0); round++) {
            if (round > 0) {
                ByteArrayOutputStream filler = new ByteArrayOutputStream();
                while (filler.size() < (thorough ? FILLER_BYTES : 8)) {
                    filler.writeBytes(encode("quick_pixel", 0xff, 0xff));
                }
                line.write(filler.toByteArray());
                fed += filler.size();
            }
            if (echoes(EchoWindow.TOKENS[0], ECHO_MICROS + line.wireMicros(thorough ? FILLER_BYTES : 16))) {
                // Earlier echoes may still be on their way, and so may answers meant for whoever had the port before.
                if (round == 0 ? echoes(EchoWindow.TOKENS[1], GRACE) : echoes(EchoWindow.TOKENS[1], GRACE) && quiet()) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean quiet() throws LinkException {
        line.drain(ECHO_MICROS);
        return echoes(EchoWindow.TOKENS[2], GRACE);
    }

    private boolean echoes(int token, long timeout) throws LinkException {
        line.write(encode("echo", token));
        long end = line.now() + timeout;
        while (line.now() < end) {
            if (line.read(end - line.now()) == token) {
                return true;
            }
        }
        return false;
    }

    private Map<Integer, Integer> query(int... ids) throws LinkException {
        byte[] answers = send(IntStream.of(ids).mapToObj(id -> call("query", id)).toList());
        Map<Integer, Integer> values = new HashMap<>();
        for (int i = 0; i < ids.length; i++) {
            if (answers[2 * i] != 'Q') {
                throw new LinkException.NoAnswer("The panel on " + line.name() + " gave a garbled answer to a query.");
            }
            values.put(ids[i], answers[2 * i + 1] & 0xff);
        }
        return values;
    }

    @Override
    public void prepare(boolean clear) throws LinkException {
        List<Command> commands = new ArrayList<>(panel.powerOn().modes());
        commands.add(call("draw_mode", Mode.NORMAL));
        commands.add(clear ? call("clear_screen") : call("set_xy", 0, 0));
        commands.add(call("query", Settings.REVERSE));
        // Inverting takes 20 ms, so ask first.
        if (send(commands)[1] == 0) {
            send(List.of(call("use_reverse", 1)));
        }
    }

    @Override
    public byte[] send(Program program, IntConsumer progress) throws LinkException {
        return new EchoWindow(line, Trace.of(panel, program), window, progress, codec).run();
    }

    @Override
    public Verdict verify(SlotWrite write) throws LinkException {
        if (write.slot().ram()) {
            return Verdict.UNVERIFIED;
        }
        int id = AltSprites.EEPROM + 2 * write.slot().number();
        if (!query(id, id + 1).equals(Map.of(id, write.picture().width(), id + 1, write.picture().height()))) {
            throw new LinkException.NoAnswer(write.slot().title() + " reads back with another size than was written.");
        }
        return Verdict.SIZE_READ_BACK;
    }
}
