package org.glcdstudio.codegen.sender;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.code.ByteLines;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.CommandSpec;

/** Writes the programs. */
final class SenderPrograms {
    private static final int I2C_PACKET = 30;
    private static final int BASIC_PACKET = 16;

    private SenderPrograms() {
    }

    private static String template(String name, Panel panel, Map<String, Object> values) {
        try (InputStream in = Objects.requireNonNull(SenderPrograms.class.getResourceAsStream(name))) {
            Map<String, Object> all = new HashMap<>(values);
            all.putAll(Map.of("PANEL", panel.id(), "BAUD", panel.baud(), "BOOT",
                    (panel.link().bootMicros() + 999) / 1000));
            return Pattern.compile("@([A-Z_]+)@").matcher(Input.text(in.readAllBytes()))
                    .replaceAll(key -> Matcher.quoteReplacement(String.valueOf(all.get(key.group(1))).stripTrailing()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String python(Composition composition) throws InputException {
        Panel panel = composition.panel();
        StringBuilder steps = new StringBuilder();
        for (SendStep each : SendStep.conversation(composition)) {
            steps.append("    (\n"
                    + (each.bytes().length == 0 ? "    b\"\"" : ByteLines.python(each.bytes()).stripTrailing())
                    + ", " + each.replies() + ", " + each.pauseMillis() + ", " + each.baud() + "),\n");
        }
        return template("sender.py", panel, Map.of("PACKETS", steps, "FLOW",
                panel.link().pacing() == LinkSpec.Pacing.XON_XOFF ? "b\"\\x11\\x13\"" : "b\"\""));
    }

    static String arduino(Composition composition) throws InputException {
        Panel panel = composition.panel();
        LinkSpec.Pacing pacing = panel.link().pacing();
        boolean i2c = panel.adapter().i2cAddress().isPresent();
        boolean flow = pacing == LinkSpec.Pacing.XON_XOFF;
        List<SendStep> steps = i2c || flow || pacing == LinkSpec.Pacing.TIMED
                ? SendStep.timed(composition.trace(), i2c ? I2C_PACKET : flow ? 0xffff : panel.link().buffer() / 2,
                        flow)
                : SendStep.conversation(composition);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        steps.forEach(each -> bytes.writeBytes(each.bytes()));
        String table = steps.stream().map(each -> "    {" + each.bytes().length + ", " + each.replies() + ", "
                + each.pauseMillis() + ", " + each.baud() + "},\n").collect(Collectors.joining());
        return template(i2c ? "i2c.ino" : "serial.ino", panel, Map.of("BYTES", ByteLines.c(bytes.toByteArray()),
                "PACKETS", table, "FLOW", flow, "ADDRESS", Words.hex(panel.adapter().i2cAddress().orElse(0))));
    }

    /** These hosts cannot listen while they send, so they pause for as long as the panel works. */
    static String basic(Path file, Composition composition, boolean stamp) throws InputException {
        Panel panel = composition.panel();
        if (composition.trace().steps().stream()
                .anyMatch(step -> step.command().spec().is(CommandSpec.Trait.CHANGES_BAUD))) {
            throw new InputException(file, "BASIC lines are sent at one baud rate, and this stream changes it.");
        }
        int baud = stamp ? Math.min(9600, panel.baud()) : panel.baud();
        OptionalInt address = panel.adapter().i2cAddress();
        StringBuilder out = new StringBuilder("' A stream for " + panel.id()
                + (address.isPresent() ? ", over I2C" : ", which must be set to " + baud + " baud") + "\n");
        String send;
        if (stamp) {
            out.append(address.isPresent() ? "' {$STAMP BS2p}\nLCD CON 0\n" : "' {$STAMP BS2}\nLCD CON 0\nMODE CON "
                    + (1_000_000 / baud - 20) + " ' add $4000 for an RS-232 input\n");
            send = address.isPresent() ? "I2COUT LCD, " + 2 * address.getAsInt() + ", [" : "SEROUT LCD, MODE, [";
        } else {
            out.append(address.isPresent() ? "" : "Declare Hserial_Baud = " + baud + "\n");
            send = address.isPresent() ? "HBusOut " + 2 * address.getAsInt() + ", [" : "HSerOut [";
        }
        String pause = stamp ? "PAUSE " : "DelayMS ";
        out.append(pause + (panel.link().bootMicros() + 999) / 1000 + "\n");
        for (SendStep each : SendStep.timed(composition.trace(), BASIC_PACKET, false)) {
            out.append(ByteLines.basic(each.bytes(), send, "]"));
            for (int left = each.pauseMillis(); left > 0; left -= 0xffff) {
                out.append(pause + Math.min(left, 0xffff) + "\n");
            }
        }
        return out.toString();
    }
}
