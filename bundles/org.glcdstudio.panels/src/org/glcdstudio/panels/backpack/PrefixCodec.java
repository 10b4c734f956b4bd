package org.glcdstudio.panels.backpack;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.PendingCommand;

/**
 * For firmwares whose every command is the prefix, an opcode and its arguments, and whose text is all the rest.
 *
 * @param controls the control characters that text may hold
 */
public record PrefixCodec(CommandTable table, String controls) implements Codec {
    @Override
    public Decoder decoder() {
        return new Decoder() {
            private boolean prefixed;

            @Override
            public boolean isIdle() {
                return super.isIdle() && !prefixed;
            }

            @Override
            public @Nullable Command accept(int value) {
                PendingCommand pending = pending();
                if (pending != null) {
                    return add(pending, value);
                }
                if (prefixed) {
                    prefixed = false;
                    CommandSpec spec = table.withOpcode(value);
                    return spec == null ? Command.raw(Backpack.PREFIX, value) : begin(spec);
                }
                prefixed = value == Backpack.PREFIX;
                return prefixed ? null : isText(value) ? Command.print(Character.toString(value)) : Command.raw(value);
            }
        };
    }

    private boolean isText(int value) {
        return value >= ' ' && value <= '~' && value != Backpack.PREFIX || controls.indexOf(value) >= 0;
    }

    @Override
    public byte[] encode(Command command) {
        return command.is(CommandSpec.PRINT) ? command.data() : Backpack.prefixed(command);
    }

    @Override
    public int unprintable(Command command) {
        return IntStream.range(0, command.data().length).filter(i -> !isText(command.dataAt(i))).findFirst().orElse(-1);
    }
}
