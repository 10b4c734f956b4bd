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
public record Program(byte[] bytes, List<Piece> pieces) {
    /** The bytes that one command became, or a pause before the byte at its offset. */
    public record Piece(int offset, int length, int waitMillis, Place origin) {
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
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < encoded.size(); i++) {
            Command command = commands.get(i);
            pieces.add(new Piece(out.size(), encoded.get(i).length,
                    command.is(CommandSpec.WAIT) ? command.argument(0) : 0, origins.get(i)));
            out.writeBytes(encoded.get(i));
        }
        return new Program(out.toByteArray(), pieces);
    }

    /** The pauses in microseconds, by the offset of the byte that each comes before. */
    public NavigableMap<Integer, Long> waits() {
        NavigableMap<Integer, Long> waits = new TreeMap<>();
        pieces.stream().filter(piece -> piece.waitMillis > 0)
                .forEach(piece -> waits.merge(piece.offset, piece.waitMillis * 1000L, Long::sum));
        return waits;
    }

    /** The statement that made the byte at an offset, if the bytes came from statements. */
    public Optional<Place> origin(int offset) {
        int low = 0;
        for (int high = pieces.size(); low < high;) {
            int middle = low + high >>> 1;
            if (pieces.get(middle).offset + pieces.get(middle).length <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < pieces.size() ? Optional.of(pieces.get(low).origin) : Optional.empty();
    }
}
