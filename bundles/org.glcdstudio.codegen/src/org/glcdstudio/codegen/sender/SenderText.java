package org.glcdstudio.codegen.sender;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.codegen.Template;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.DriverSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;

/** Fills the senders' templates, which lie beside this class, with what all languages need to know of a panel. */
final class SenderText {
    /** How long a sender goes on greeting a panel whose splash screen has not ended. */
    static final int START_MILLIS = 30_000;

    /** A panel that cannot say when it has started is given this much longer than it should need. */
    private static final double BOOT_MARGIN = 1.25;

    /** The bridge's answer to its greeting starts with a status, and then its version, width and height. */
    private static final int IDENTITY_BYTES = 5;

    private final Map<String, Object> values = new HashMap<>();

    SenderText(Trace stream) {
        Panel panel = stream.panel();
        values.putAll(panel.driver().constants());
        with("BAUD", panel.baud()).with("WIDTH", panel.width()).with("HEIGHT", panel.height())
                .with("BOOT", SendStep.millis(BOOT_MARGIN * panel.link().bootMicros())).with("START", START_MILLIS)
                .with("FLOW", Conversation.meetsFlowControl(panel) ? 1 : 0);
        // Holt's debug messages come unasked.
        with("STRICT", stream.steps().stream().anyMatch(step -> step.command().name().equals("debug_level")) ? 0 : 1);
        CommandTable commands = panel.commands();
        switch (panel.driver().kind()) {
            case ALT -> withHello(panel, commands.call("echo", 1), true);
            case HOLT -> withHello(panel, commands.call("read_block", 0, 0, 1), false);
            case G12864 -> withHello(panel, commands.call("probe"), true);
            case PROTON -> withHello(panel, commands.call("acknowledge", 1), false);
            case U8G2 -> {
                byte[] answer = withHello(panel, commands.call("identify"), false);
                with("IDENTITY", list(Arrays.copyOfRange(answer, 1, 1 + IDENTITY_BYTES)));
            }
            case SMART -> with("GET_SIZE", commands.call("get_size").spec().opcode())
                    .with("GET_FONT_HEIGHT", commands.call("get_font_height").spec().opcode())
                    .with("ADDRESS", Words.hex(panel.adapter().i2cAddress().orElseThrow()));
            default -> {
                // The stock firmware answers nothing.
            }
        }
    }

    /** Sets the question that shows whether the panel has started, and gives its answer. */
    private byte[] withHello(Panel panel, Command hello, boolean fixedAnswer) {
        byte[] bytes = Program.of(panel.codec(), List.of(CommandSpec.RAW.call().with(SendPlan.filler(panel)), hello))
                .bytes();
        byte[] answer = Trace.of(panel, Program.of(bytes)).replies();
        with("HELLO", list(bytes)).with("HELLO_ANSWER", fixedAnswer && answer.length == 1 ? answer[0] & 0xff : -1);
        return answer;
    }

    private static String list(byte[] bytes) {
        return IntStream.range(0, bytes.length).mapToObj(at -> Integer.toString(bytes[at] & 0xff))
                .collect(Collectors.joining(", "));
    }

    /** Whether the panel's input is RS-232, which idles low, and not a logic level, which idles high. */
    static boolean isRs232(Panel panel) {
        return Set.of(DriverSpec.DriverKind.G12864, DriverSpec.DriverKind.PROTON).contains(panel.driver().kind());
    }

    /** The first lines of an export, each after what starts a comment. */
    static String heading(String comment, String first, Panel panel) {
        return comment + first + (isRs232(panel) ? "\n" + comment
                + "The panel has RS-232 polarity, so a hardware UART needs a transceiver (a MAX232) or an inverter."
                : "");
    }

    SenderText with(String key, Object value) {
        values.put(key, value);
        return this;
    }

    String fill(String template) {
        return Template.filled(SenderText.class, template, values);
    }
}
