package org.glcdstudio.panels.command;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Words;

/** A command with its values. The data holds no end mark. Neither array is ever changed. */
public record Command(CommandSpec spec, int[] arguments, byte[] data) {
    public static Command raw(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return CommandSpec.RAW.call().with(bytes);
    }

    public static Command print(String text) {
        return CommandSpec.PRINT.call().with(text);
    }

    public Command with(byte[] bytes) {
        return new Command(spec, arguments, bytes);
    }

    public Command with(String text) {
        return with(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    public boolean is(CommandSpec other) {
        return spec == other;
    }

    public String name() {
        return spec.name();
    }

    public int argument(int index) {
        return arguments[index];
    }

    public int dataAt(int index) {
        return data[index] & 0xff;
    }

    public String text() {
        return new String(data, StandardCharsets.ISO_8859_1);
    }

    /** Whether every argument is within the range that its table gives. */
    public boolean isInRange() {
        return IntStream.range(0, arguments.length).allMatch(i -> spec.parameters().get(i).accepts(arguments[i]));
    }

    /** The data as the wire carries it, with its end mark. */
    public byte[] markedData() {
        Payload payload = spec.payload();
        boolean ended = payload.kind() == Payload.PayloadKind.TEXT && payload.mark() >= 0
                && data.length <= payload.length().applyAsInt(arguments);
        byte[] marked = Arrays.copyOf(data, data.length + (ended ? 1 : 0));
        if (ended) {
            marked[data.length] = (byte) payload.mark();
        } else if (payload.kind() == Payload.PayloadKind.POINTS) {
            marked[data.length - 1] |= (byte) 0x80;
        }
        return marked;
    }

    /** The usual form on the wire: the opcode, a byte for each argument, and the data. */
    public byte[] plainBytes() {
        byte[] marked = markedData();
        ByteBuffer out = ByteBuffer.allocate(1 + arguments.length + marked.length).put((byte) spec.opcode());
        for (int argument : arguments) {
            out.put((byte) argument);
        }
        return out.put(marked).array();
    }

    /** The script statement for this command. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(name());
        Payload.PayloadKind kind = spec.payload().kind();
        for (int i = 0; i < arguments.length; i++) {
            if (kind != Payload.PayloadKind.BYTES || i != spec.payload().mark()) {
                out.append(' ').append(spec.parameters().get(i).spell(arguments[i]));
            }
        }
        if (kind == Payload.PayloadKind.TEXT) {
            return out.append(' ').append(Words.quote(text())).toString();
        }
        for (int i = 0; i < data.length; i++) {
            out.append(' ')
                    .append(kind == Payload.PayloadKind.POINTS ? Integer.toString(dataAt(i)) : Words.hex(dataAt(i)));
        }
        return out.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Command that && name().equals(that.name()) && Arrays.equals(arguments, that.arguments)
                && Arrays.equals(data, that.data);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), Arrays.hashCode(arguments), Arrays.hashCode(data));
    }

    /** The statement, with a long run of data only counted. */
    public String summary() {
        return data.length <= 12 || spec.payload().kind() == Payload.PayloadKind.TEXT ? toString()
                : with(new byte[0]) + " (" + Words.count(data.length, "byte") + ")";
    }
}
