package org.glcdstudio.panels.g12864;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.panels.link.ProbeWindow;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.link.TimePacer;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Paces by the control-R probe, and waits for the panel before the bytes of a download. */
final class G12864Protocol extends Protocol {
    static final int DOWNLOAD_HEADER = 3;
    private static final int WINDOW = 60;
    private static final long QUIET = 200_000;
    private static final int BURST = 32;

    G12864Protocol(Panel panel, SerialLine line) {
        super(panel, line);
    }

    @Override
    public PanelIdentity connect(boolean search) throws LinkException {
        findBaud(search, this::recover);
        return new PanelIdentity(panel.model().title(), line.baud(), true);
    }

    /**
     * Sends enough probes to complete an unfinished download. Only then does it complete unfinished arguments, with a
     * number that is out of every range.
     */
    private boolean recover(boolean thorough) throws LinkException {
        line.drain(0);
        if (answers(1)) {
            return true;
        }
        long end = line.now() + DEAF_MICROS;
        for (int fed = 0; thorough && (fed <= G12864Commands.SCREEN_BYTES || line.now() < end); fed += BURST) {
            if (answers(BURST)) {
                return true;
            }
        }
        line.write(thorough ? Command.raw(0xff, 0xff, 0xff, 0xff).data() : new byte[0]);
        return answers(1);
    }

    private boolean answers(int probes) throws LinkException {
        byte[] burst = new byte[probes];
        Arrays.fill(burst, (byte) G12864Commands.PROBE);
        line.write(burst);
        if (line.read(line.wireMicros(probes + 2) + (probes == 1 ? QUIET : 0)) != G12864Commands.READY) {
            return false;
        }
        // That may have been an answer to whoever had the port before.
        line.drain(probes == 1 ? line.wireMicros(4) : QUIET);
        line.write(encode("probe"));
        return line.read(GRACE_MICROS) == G12864Commands.READY;
    }

    @Override
    public void prepare(boolean clear) throws LinkException {
        // Nothing resets the end of the last line but another line, here one that undoes itself.
        send(List.of(call("restore_defaults", 3), call("set_mode", 1), call("draw_line", 0, 0, 0, 0),
                call("draw_line", 0, 0, 0, 0), call("set_mode", 0), call("hide_cursor"), call("home")));
        if (clear) {
            send(panel.drawing().clear());
        }
    }

    @Override
    public byte[] send(Trace stream, IntConsumer progress) throws LinkException {
        return new ProbeWindow(line, stream, WINDOW, progress) {
            @Override
            protected Probe probe() {
                return new Probe(encode("probe"), G12864Commands.READY);
            }

            @Override
            protected int probeLength() {
                return 1;
            }

            /** A probe between a return and a line feed might make the line feed count. */
            @Override
            protected boolean isUndoneByProbe(Step step) {
                byte[] bytes = trace.program().bytes();
                return step.command().name().equals("carriage_return") && step.limit() < bytes.length
                        && bytes[step.limit()] == '\n';
            }

            /** Whether the stream stores screens, and has no use for the byte address. */
            private boolean isStored(Step download) {
                Set<String> names = trace.steps().stream().filter(step -> step.offset() > download.offset())
                        .map(step -> step.command().name()).collect(Collectors.toSet());
                return names.contains("store_screen") && !names.contains("write_byte");
            }

            /**
             * A probe stands in for the last byte, which is written afterwards. A panel that restarted on the way
             * answers it as well as the true probe behind it, and so is found out before it stores a wrong picture.
             */
            private void endWithRestartCheck(int last) throws LinkException {
                line.write(new byte[] {G12864Commands.PROBE, G12864Commands.PROBE});
                awaitAnswer(G12864Commands.READY);
                if (line.read(QUIET / 4) >= 0) {
                    throw failure(G12864Commands.READY);
                }
                line.write(encode("set_address", 127, 7));
                line.write(encode("write_byte", last));
            }

            @Override
            protected void send(Step step) throws LinkException {
                if (!step.command().name().equals("download")) {
                    super.send(step);
                    if (panel.pacing().mustWaitAfter(step.command())) {
                        awaitAllAnswers();
                    }
                    return;
                }
                awaitAllAnswers();
                int data = step.limit() - G12864Commands.SCREEN_BYTES;
                line.write(Arrays.copyOfRange(trace.program().bytes(), step.offset(), data));
                awaitAnswer(G12864Commands.READY);
                boolean guarded = isStored(step);
                new TimePacer(line, trace, WINDOW).send(data, step.limit() - (guarded ? 1 : 0), progress);
                if (guarded) {
                    endWithRestartCheck(step.command().dataAt(G12864Commands.SCREEN_BYTES - 1));
                }
                sent(new Step(step.offset(), step.length(), step.command(), step.start(), step.end(), 0, step.fill(),
                        step.baud(), false, true, new byte[0], step.notes()), 2 * WINDOW);
                // Were a byte lost, the panel would take this probe for it, and nothing would be stored.
                awaitAllAnswers();
            }
        }.run();
    }
}
