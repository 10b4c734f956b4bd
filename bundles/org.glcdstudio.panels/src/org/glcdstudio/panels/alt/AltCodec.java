package org.glcdstudio.panels.alt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.emulation.Step;
import org.glcdstudio.panels.emulation.Trace;

/** Encodes commands, with the prefix unless graphics mode is on. */
record AltCodec(CommandTable table) implements Codec {
    @Override
    public AltDecoder decoder() {
        return new AltDecoder(table);
    }

    @Override
    public byte[] encode(Command command) {
        return command.is(CommandSpec.PRINT) ? command.with(command.text().replace("|", "||")).data()
                : Backpack.prefixed(command);
    }

    @Override
    public List<byte[]> encodeAll(List<Command> commands, boolean batch) {
        return new BatchEncoder(this, batch).encode(commands);
    }

    @Override
    public int unprintable(Command command) {
        for (int i = 0; i < command.data().length; i++) {
            int value = command.dataAt(i);
            if (!AltDecoder.isText(value)
                    || !command.is(CommandSpec.PRINT) && (value == Backpack.PREFIX || value == AltCommands.TEXT_END)) {
                return i;
            }
        }
        return -1;
    }

    /** A prefix in graphics mode ends that mode. */
    @Override
    public Map<Integer, Command> implied(Trace trace) {
        Map<Integer, Command> implied = new HashMap<>();
        AltDecoder decoder = decoder();
        byte[] bytes = trace.program().bytes();
        for (int i = 0; i < trace.steps().size(); i++) {
            Step step = trace.steps().get(i);
            if (decoder.isGraphics() && bytes[step.offset()] == Backpack.PREFIX) {
                implied.put(i, table.call("graphics_off"));
            }
            for (int at = step.offset(); at < step.limit(); at++) {
                decoder.accept(bytes[at] & 0xff);
            }
        }
        return implied;
    }
}
