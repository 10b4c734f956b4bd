package org.glcdstudio.panels.command;

import java.util.Arrays;

/** A command whose opcode has arrived and whose arguments are arriving. */
public final class PendingCommand {
    private static final int FIRST_TWO_POINTS = 4;
    private final CommandSpec spec;
    private final int[] arguments;
    private int filled;
    private byte[] data = {};
    private int length;
    private boolean ended;

    public PendingCommand(CommandSpec spec) {
        this.spec = spec;
        arguments = new int[spec.parameters().size()];
    }

    public CommandSpec spec() {
        return spec;
    }

    public boolean wantsArgument() {
        return filled < arguments.length;
    }

    public int argument(int index) {
        return arguments[index];
    }

    /** The data bytes so far. */
    public int length() {
        return length;
    }

    public int dataAt(int index) {
        return data[index] & 0xff;
    }

    public byte[] data(int from, int to) {
        return Arrays.copyOfRange(data, from, to);
    }

    /** Takes the next argument or data byte. */
    public void add(int value) {
        Payload.PayloadKind kind = spec.payload().kind();
        if (wantsArgument()) {
            arguments[filled++] = value;
        } else if (kind == Payload.PayloadKind.TEXT && value == spec.payload().mark()) {
            ended = true;
        } else {
            if (length == data.length) {
                data = Arrays.copyOf(data, 2 * length + 16);
            }
            ended = kind == Payload.PayloadKind.POINTS && length % 2 == 1 && length + 1 >= FIRST_TWO_POINTS
                    && value >= 0x80;
            data[length++] = (byte) (ended ? value & 0x7f : value);
        }
    }

    public boolean isComplete() {
        if (wantsArgument()) {
            return false;
        }
        int most = spec.payload().length().applyAsInt(arguments);
        return ended || (spec.payload().kind() == Payload.PayloadKind.TEXT ? length > most : length >= most);
    }

    /** The command with what has arrived. */
    public Command command() {
        return new Command(spec, arguments, length == data.length ? data : data(0, length));
    }
}
