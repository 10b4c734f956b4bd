package org.glcdstudio.panels.smart;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.PendingCommand;

/** The bytes that go over I2C, without any framing: a code and its arguments, of which a value takes two. */
record SmartCodec(CommandTable table) implements Codec {
    private static boolean startsWide(CommandSpec spec) {
        return !spec.parameters().isEmpty() && spec.parameters().get(0).max() > 0xff;
    }

    @Override
    public Decoder decoder() {
        return new Decoder() {
            /** How many bytes of a wide first argument are still to come. */
            private int missing;
            private int high;

            @Override
            public @Nullable Command accept(int value) {
                PendingCommand pending = pending();
                if (pending == null) {
                    CommandSpec spec = table.withOpcode(value);
                    missing = spec != null && startsWide(spec) ? 2 : 0;
                    return spec == null ? Command.raw(value) : begin(spec);
                }
                if (missing == 0) {
                    return add(pending, value);
                }
                if (--missing == 1) {
                    high = pending.spec().parameters().get(0).min() < 0 ? (byte) value : value;
                    return null;
                }
                return add(pending, high << 8 | value);
            }
        };
    }

    @Override
    public byte[] encode(Command command) {
        int[] a = command.arguments();
        if (command.spec().opcode() < 0) {
            ByteArrayOutputStream dots = new ByteArrayOutputStream();
            for (int x = Math.min(a[1], a[2]); x <= Math.max(a[1], a[2]); x += a[3] + 1) {
                dots.writeBytes(encode(table.call("draw_pixel", x, a[0], a[4])));
            }
            return dots.toByteArray();
        }
        return startsWide(command.spec()) ? Command.raw(command.spec().opcode(), a[0] >> 8, a[0], a[1], a[2]).data()
                : command.plainBytes();
    }

    @Override
    public int unprintable(Command command) {
        String controls = command.name().equals("print") ? "\r\b" : "";
        return IntStream.range(0, command.data().length).filter(
                i -> (command.dataAt(i) < ' ' || command.dataAt(i) > 127) && controls.indexOf(command.dataAt(i)) < 0)
                .findFirst().orElse(-1);
    }
}
