package org.glcdstudio.panels.holt;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.panels.link.ProbeWindow;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.link.TimePacer;
import org.glcdstudio.panels.link.Verification;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Uses Read Block as an acknowledgement, and to look at the screen. */
final class HoltProtocol extends Protocol {
    /** Below the XOFF mark, so that replies are never mixed with flow control. */
    private static final int WINDOW = 160;
    private static final int WIDEST_BLIT = 64;
    private static final long QUIET = 40_000;
    private static final int LONGEST_BLIT = 1024;
    /** The prefix and a number that is no command, which do nothing however they are paired. */
    private static final byte[] FILLER = "|\t".repeat(64).getBytes(StandardCharsets.US_ASCII);

    private boolean debugging;
    /** Whether reverse and the font, which can only be toggled, are known to be as at power-on. */
    private boolean plain;

    HoltProtocol(Panel panel, SerialLine line) {
        super(panel, line);
    }

    @Override
    public PanelIdentity connect(boolean search) throws LinkException {
        plain = false;
        debugging = false;
        // A byte during the splash screen would reset another stored rate to the usual one.
        line.pause(line.baud() == panel.baud() && !search ? 0 : DEAF_MICROS);
        findBaud(search, this::recover);
        return new PanelIdentity(panel.model().title(), line.baud(), true);
    }

    private boolean recover(boolean thorough) throws LinkException {
        long end = line.now() + (thorough ? DEAF_MICROS + 500_000 : 0);
        for (int fed = 0; line.now() < end || fed <= (thorough ? 2 * LONGEST_BLIT : 0); fed += FILLER.length) {
            line.drain(fed == 0 ? 0 : QUIET);
            line.write(encode("debug_level", 0));
            if (answers(2) && answers(5)) {
                return true;
            }
            line.write(FILLER);
            line.pause(line.wireMicros(FILLER.length));
        }
        return false;
    }

    private boolean answers(int count) throws LinkException {
        line.write(encode("read_block", 0, 0, count));
        return line.read(count, 5 * QUIET + line.wireMicros(8)).length == count
                && line.read(line.wireMicros(4) + 2000) < 0;
    }

    @Override
    public void prepare(boolean clear) throws LinkException {
        send(List.of(call("font_mode", HoltCommands.COPY), call("set_x", 0), call("set_y", 0)));
        if (!plain) {
            // Reading a cleared screen shows whether reverse is on. The area that a space erases shows the font.
            if (send(List.of(call("reset_lcd"), call("read_block", 0, 0, 1)))[0] != 0) {
                send(List.of(call("toggle_reverse")));
            }
            List<Command> test = List.of(call("fill_box", 0, 0, 32, 32, 0xff), Command.print(" "),
                    call("read_block", 0, 0, 32), call("read_block", 0, 1, 1));
            List<Command> toggled = Stream.concat(Stream.of(call("toggle_font")), test.stream()).toList();
            byte[] seen = send(test);
            if (!Arrays.equals(seen, expected(test)) && Arrays.equals(seen, expected(toggled))) {
                send(List.of(call("toggle_font")));
            }
        }
        if (clear || !plain) {
            send(List.of(call("clear_screen")));
        }
        plain = true;
    }

    private byte[] expected(List<Command> commands) {
        return Trace.of(panel, Program.of(panel.codec(), commands)).replies();
    }

    @Override
    public byte[] send(Trace stream, IntConsumer progress) throws LinkException {
        if (debugging) {
            connect(false);
        }
        Set<String> names = stream.steps().stream().map(step -> step.command().name()).collect(Collectors.toSet());
        plain &= Collections.disjoint(names, Set.of("toggle_reverse", "toggle_font", "write_command"));
        debugging = stream.steps().stream()
                .anyMatch(step -> step.command().name().equals("debug_level") && step.command().argument(0) != 0);
        if (debugging) {
            // Probes would be lost among messages whose length is not known.
            TimePacer.run(line, stream, WINDOW / 4, progress);
            return line.read(2 * stream.replies().length, 5 * QUIET);
        }
        byte[] probe = encode("read_block", 0, 0, 1);
        Trace fitted = withNarrowBlits(stream);
        double scale = (double) stream.program().bytes().length / Math.max(1, fitted.program().bytes().length);
        line.drain(0);
        byte[] replies = new ProbeWindow(line, fitted, WINDOW, taken -> progress.accept((int) (scale * taken))) {
            @Override
            protected Probe probe() {
                return new Probe(probe, ANY);
            }

            @Override
            protected int probeLength() {
                return probe.length;
            }

            /** A probe moves the registers. */
            @Override
            protected boolean isUndoneByProbe(Step step) {
                return HoltEmulator.RAW.contains(step.command().name());
            }
        }.run();
// Any byte passes for an answer, so noise shows only as bytes left over.
        if (line.read(replies.length > 0 ? QUIET : line.wireMicros(8)) >= 0) {
            throw new LinkException.NoAnswer(
                    "The panel on " + line.name() + " sent more than it was asked for. Check the cable for noise.");
        }
        return replies;
    }

    /** The stream with each long bitblt cut into columns that fit the window, as this firmware's speed is a guess. */
    private Trace withNarrowBlits(Trace stream) {
        List<Command> commands = new ArrayList<>();
        NavigableMap<Integer, Long> waits = stream.program().waits();
        for (Step step : stream.steps()) {
            waits.subMap(step.offset(), step.limit()).values()
                    .forEach(micros -> commands.add(CommandSpec.WAIT.call((int) (micros / 1000))));
            int[] a = step.command().arguments();
            if (!step.command().name().equals("bitblt") || step.command().data().length <= WIDEST_BLIT) {
                commands.add(CommandSpec.RAW.call()
                        .with(Arrays.copyOfRange(stream.program().bytes(), step.offset(), step.limit())));
                continue;
            }
            int pages = (a[4] + 7) / 8;
            Bitmap picture = Packing.PAGES.unpack(step.command().data(), a[3], 8 * pages);
            for (int x = 0; x < a[3]; x += WIDEST_BLIT / pages) {
                int width = Math.min(WIDEST_BLIT / pages, a[3] - x);
                commands.add(call("bitblt", a[0] + x, a[1], a[2], width, a[4])
                        .with(Packing.PAGES.pack(picture.crop(new Rect(x, 0, width, 8 * pages)))));
            }
        }
        commands.add(CommandSpec.WAIT.call((int) (waits.getOrDefault(stream.program().bytes().length, 0L) / 1000)));
        return Trace.of(stream.panel(), Program.of(panel.codec(), commands));
    }

    /** Draws the sprite in a corner that is borrowed for a moment, and reads it there. */
    @Override
    public Verification verify(SlotWrite write) throws LinkException {
        int width = write.picture().width();
        int height = (write.picture().height() + 7) / 8 * 8;
        List<Command> read =
                IntStream.range(0, height / 8).mapToObj(page -> call("read_block", 0, page, width)).toList();
        Command blit = call("bitblt", 0, 0, HoltCommands.COPY, width, height);
        byte[] borrowed = send(read);
        send(List.of(blit.with(new byte[borrowed.length]),
                call("draw_sprite", 0, 0, write.slot().number(), HoltCommands.OR)));
        byte[] seen = send(read);
        send(List.of(blit.with(borrowed)));
        if (!Arrays.equals(seen, Packing.PAGES.pack(write.picture()))) {
            throw new LinkException.NoAnswer(write.slot().title() + " reads back other than it was written.");
        }
        return Verification.READ_BACK;
    }

    @Override
    public Optional<Bitmap> screenshot() throws LinkException {
        return Optional.of(Packing.PAGES.unpack(
                send(IntStream.range(0, 8).mapToObj(page -> call("read_block", 0, page, 128)).toList()), 128, 64));
    }
}
