package org.glcdstudio.panels.command;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.glcdstudio.core.Place;

/** The bytes for one panel, with the pauses between them and the statements that they came from. */
public record Program(byte[] bytes, List<CommandSpan> spans) {
    /** The bytes that one command became, or a pause before the byte at its offset. */
    public record CommandSpan(int offset, int length, int waitMillis, Place origin) {
    }

    public static Program of(byte[] bytes) {
        return new Program(bytes, List.of());
    }

    public static Program of(Codec codec, List<Command> commands) {
        return of(codec, commands, Collections.nCopies(commands.size(), Place.of("")), true);
    }

    public static Program of(Codec codec, List<Command> commands, List<Place> origins, boolean batch) {
        List<byte[]> encoded = codec.encodeAll(commands, batch);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<CommandSpan> spans = new ArrayList<>();
        for (int i = 0; i < encoded.size(); i++) {
            Command command = commands.get(i);
            spans.add(new CommandSpan(out.size(), encoded.get(i).length,
                    command.is(CommandSpec.WAIT) ? command.argument(0) : 0, origins.get(i)));
            out.writeBytes(encoded.get(i));
        }
        return new Program(out.toByteArray(), spans);
    }

    /** The pauses in microseconds, by the offset of the byte that each comes before. */
    public NavigableMap<Integer, Long> waits() {
        NavigableMap<Integer, Long> waits = new TreeMap<>();
        spans.stream().filter(span -> span.waitMillis > 0)
                .forEach(span -> waits.merge(span.offset, span.waitMillis * 1000L, Long::sum));
        return waits;
    }

    /** The statement that made the byte at an offset, if the bytes came from statements. */
    public Optional<Place> origin(int offset) {
        int low = 0;
        for (int high = spans.size(); low < high;) {
            int middle = low + high >>> 1;
            if (spans.get(middle).offset + spans.get(middle).length <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < spans.size() ? Optional.of(spans.get(low).origin) : Optional.empty();
    }
}
