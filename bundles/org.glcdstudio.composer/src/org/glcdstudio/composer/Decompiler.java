package org.glcdstudio.composer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glcdstudio.composer.script.Interpreter;
import org.glcdstudio.core.InputException;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.Payload;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Turns a stream into a script that draws the same. */
public final class Decompiler {
    private static final int WIDTH = 100;

    /** One statement, and the bytes of the stream that it stands for. */
    private record DecodedStatement(Command command, int from, int to) {
    }

    private Decompiler() {
    }

    public static String script(Panel panel, Path file, byte[] bytes) throws InputException {
        Trace trace = new Composer(Target.of(panel), Goal.NONE).stream(file, bytes).trace();
        Decoder decoder = panel.codec().decoder();
        List<DecodedStatement> entries = new ArrayList<>();
        for (Step step : trace.steps()) {
            decoder.impliedBy(bytes[step.offset()] & 0xff)
                    .ifPresent(implied -> entries.add(new DecodedStatement(implied, step.offset(), step.offset())));
            for (int at = step.offset(); at < step.limit(); at++) {
                decoder.accept(bytes[at] & 0xff);
            }
            DecodedStatement last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
            if (last != null && last.command.is(CommandSpec.PRINT) && step.command().is(CommandSpec.PRINT)
                    && last.command.data().length < WIDTH / 2 && !last.command.text().endsWith("\n")) {
                entries.set(entries.size() - 1, new DecodedStatement(
                        last.command.with(last.command.text() + step.command().text()), last.from, step.limit()));
            } else {
                entries.add(new DecodedStatement(step.command(), step.offset(), step.limit()));
            }
        }
        StringBuilder out = new StringBuilder("panel " + panel.id() + "\n");
        panel.setup().options().forEach((key, value) -> out.append("# Needs the panel option ").append(key).append('=')
                .append(value).append('\n'));
        Map<Command, String> objections = new HashMap<>();
        for (DecodedStatement entry : entries) {
            boolean meaningless = entry.command.is(CommandSpec.RAW);
            String objection =
                    meaningless ? "" : objections.computeIfAbsent(entry.command,
                            command -> Interpreter.check(panel, command).orElse(""));
            if (!objection.isEmpty()) {
                out.append("# ").append(entry.command.name()).append(": ").append(objection).append('\n');
            }
            out.append(wrap((meaningless || !objection.isEmpty()
                    ? CommandSpec.RAW.call().with(Arrays.copyOfRange(bytes, entry.from, entry.to)) : entry.command)
                    .toString(), entry.command));
        }
        return out.toString();
    }

    private static String wrap(String statement, Command command) {
        if (command.spec().payload().kind() == Payload.PayloadKind.TEXT || statement.length() <= WIDTH) {
            return statement + "\n";
        }
        StringBuilder out = new StringBuilder();
        int line = 0;
        boolean inData = false;
        for (String word : statement.split(" ")) {
            if (out.length() - line + word.length() > (inData ? 84 : WIDTH) || !inData && word.startsWith("0x")) {
                line = out.append("\\\n").length();
                out.append("  ");
            }
            inData |= word.startsWith("0x");
            out.append(word).append(' ');
        }
        return out.toString().strip() + "\n";
    }
}
