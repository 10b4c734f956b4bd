package org.glcdstudio.panels.proton;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.glcdstudio.panels.link.BaudRaisingProtocol;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.link.Verification;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Sends a command at a time and waits for its acknowledge. An emulator follows along and says what to expect. */
final class ProtonProtocol extends BaudRaisingProtocol {
    /** Longer than the firmware waits for an argument. */
    private static final long ARGUMENT_TIME_OUT_MICROS = 1_100_000;
    /** Longer than the splash screen, and than a save. */
    private static final long CONNECT_MICROS = 8_000_000;
    private static final long POLL_MICROS = 100_000;

    private final boolean ascii;
    private final ByteArrayOutputStream expected = new ByteArrayOutputStream();
    private final ProtonEmulator model;

    ProtonProtocol(Panel panel, SerialLine line) {
        super(panel, line);
        ascii = ProtonPanel.isAscii(panel);
        model = new ProtonEmulator(panel.with(panel.setup().withOption(ProtonPanel.ACKNOWLEDGE.key(), "letter")));
        model.observe(new EmulatorObserver() {
            @Override
            public void replied(int value) {
                expected.write(value);
            }
        });
    }

    @Override
    public PanelIdentity connect(boolean search) throws LinkException {
        int first = line.baud();
        // A transfer that was cut may have left the rate raised, and a restart puts it back.
        List<Integer> rates = Stream.concat(
                baudToRestore == 0 ? Stream.of(first) : Stream.of(first, baudToRestore, ProtonCommands.FASTEST),
                search ? panel.link().bauds().stream() : Stream.of()).distinct().toList();
        for (long end = line.now() + CONNECT_MICROS; line.now() < end;) {
            for (int rate : rates) {
                if ((rate == line.baud() || trySetBaud(rate)) && answersAfterSilence()) {
                    boolean leftRaised = rate != first && rate == panel.pacing().transferBaud(first);
                    baudToRestore =
                            rate == baudToRestore ? 0 : leftRaised && baudToRestore == 0 ? first : baudToRestore;
                    return new PanelIdentity(panel.model().title(), rate, true);
                }
            }
        }
        line.baud(first);
        throw notFound(search);
    }

    @Override
    protected String advice() {
        return super.advice() + rs232Advice() + " Switching it off and on puts it back at 9600 baud.";
    }

    /** Any byte could become the location of an unfinished save, so that must time out first. */
    @Override
    protected void awaitTimeOut() throws LinkException {
        line.drain(ARGUMENT_TIME_OUT_MICROS);
    }

    @Override
    protected boolean answersAfterSilence() throws LinkException {
        awaitTimeOut();
        line.write(encode("acknowledge", 1));
        if (answer(line.now() + 3 * POLL_MICROS) != 'O') {
            return false;
        }
        model.timeOut();
        model.accept(encode("acknowledge", 1));
        return true;
    }

    /** The letter of the next acknowledge in any of its forms, or -1. */
    private int answer(long end) throws LinkException {
        StringBuilder word = new StringBuilder();
        while (line.now() < end && word.length() < 3) {
            int value = line.read(end - line.now());
            if (!ascii || value < 0) {
                return value;
            }
            if (value != '\r') {
                word.append((char) value);
            } else if (!word.isEmpty()) {
                return word.toString().matches("[0-9A-F]{2}") ? HexFormat.fromHexDigits(word)
                        : word.charAt(word.length() - 1);
            }
        }
        return word.isEmpty() ? -1 : word.charAt(0);
    }

    @Override
    public void prepare(boolean clear) throws LinkException {
        // An exported sender starts here, so it too has to turn the acknowledges on.
        send(List.of(call("acknowledge", 1), clear ? call("clear_screen") : call("set_cursor", 0, 0)));
    }

    @Override
    public byte[] send(Trace stream, IntConsumer progress) throws LinkException {
        if (!model.acknowledges()) {
            exchange(encode("acknowledge", 1), false, 0, 0, 0, progress);
        }
        byte[] bytes = stream.program().bytes();
        NavigableMap<Integer, Long> waits = stream.program().waits();
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        for (Step step : stream.steps()) {
            line.pause(waits.getOrDefault(step.offset(), 0L));
            int size = step.finished() && step.command().is(CommandSpec.RAW) ? 1 : step.length();
            for (int at = step.offset(); at < step.limit(); at += size) {
                boolean changesBaud = step.command().spec().is(CommandSpec.Trait.CHANGES_BAUD);
                byte[] heard = exchange(Arrays.copyOfRange(bytes, at, at + size), changesBaud,
                        waits.getOrDefault(at + size, 0L), at, bytes.length, progress);
                replies.write(heard, 0, Math.min(heard.length, step.replies().length));
            }
            progress.accept(step.limit());
        }
        line.pause(waits.getOrDefault(bytes.length, 0L));
        return replies.toByteArray();
    }

    /**
     * Sends one command, which starts at an offset of its stream, and gives the answer.
     *
     * @param pauseAfter the stream's own pause that follows, in which an unfinished command may time out
     */
    private byte[] exchange(byte[] command, boolean changesBaud, long pauseAfter, int offset, int total,
            IntConsumer progress) throws LinkException {
        expected.reset();
        double work = 0;
        for (byte value : command) {
            work += model.accept(value & 0xff);
        }
        long timeOut = model.timeOutMicros();
        work += timeOut + model.timeOut();
        long start = line.now();
        long wire = line.wireMicros(command.length);
        line.write(command);
        while (line.now() + 2 * POLL_MICROS < start + wire) {
            line.pause(POLL_MICROS);
            progress.accept(offset + (int) (command.length * Math.min(1, (double) (line.now() - start) / wire)));
        }
        byte[] answer = expected.toByteArray();
        if (answer.length == 0) {
            long rest = (long) (2 * work) - Math.min(2 * timeOut, pauseAfter);
            line.pause(start + wire + rest + ProtonEmulator.ASCII_DELAY - line.now());
            return answer;
        }
        int mark = ascii ? 3 : changesBaud ? 2 : 1;
        boolean acknowledged = model.acknowledges() || answer.length == mark;
        int length = answer.length - (acknowledged ? mark : 0);
        byte[] data = line.read(length, GRACE_MICROS);
        System.arraycopy(data, 0, answer, 0, data.length);
        int wanted = answer[answer.length - (ascii ? 2 : 1)];
        int got = data.length < length ? -1
                : acknowledged ? answer(Math.max(line.now(), start + wire) + (long) (3 * work) + GRACE_MICROS) : wanted;
        if (got != wanted) {
            throw new LinkException.NoAnswer("The panel on " + line.name()
                    + (got < 0 ? " stopped answering" : " answered " + Words.hex(got) + " out of turn") + ". "
                    + (offset + command.length) + " of " + Words.count(Math.max(total, command.length), "byte")
                    + " were sent and " + offset + " confirmed.");
        }
        if (changesBaud) {
            line.baud(model.baud());
            line.drain(POLL_MICROS / 2);
        }
        return answer;
    }

    @Override
    protected void changeBaud(int rate) throws LinkException {
        send(List.of(call("use_baud", rate), call("acknowledge", 1)));
    }

    @Override
    public Optional<Bitmap> screenshot() throws LinkException {
        byte[] answer = send(List.of(call("download")));
        if (ascii) {
            answer = HexFormat.of().parseHex(
                    Pattern.compile("\\$([0-9A-F]{2})").matcher(new String(answer, StandardCharsets.ISO_8859_1))
                            .results().map(match -> match.group(1)).collect(Collectors.joining()));
        }
        if (answer.length < ProtonCommands.SCREEN_BYTES) {
            throw new LinkException.NoAnswer("The panel on " + line.name() + " garbled its screen on the way back.");
        }
        return Optional.of(Packing.PAGES.unpack(answer, 128, 64));
    }

    @Override
    public Optional<Bitmap> read(Slot slot) throws LinkException {
        send(panel.storage().show(slot, 0, 0));
        return screenshot();
    }

    @Override
    public Verification verify(SlotWrite write) throws LinkException {
        if (!read(write.slot()).equals(Optional.of(write.picture()))) {
            throw new LinkException.NoAnswer(
                    write.slot().title() + " reads back other than it was written. " + write.slot().caution());
        }
        return Verification.READ_BACK;
    }
}
