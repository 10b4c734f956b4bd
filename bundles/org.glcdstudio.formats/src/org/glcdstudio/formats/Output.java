package org.glcdstudio.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;

/**
 * A set of changes to files that is made whole or not at all. New content goes to temporary files first. Then files are
 * replaced, deleted and moved, in that order, and if one step fails those before it are undone.
 */
public final class Output {
    private final Map<Path, byte[]> writes = new LinkedHashMap<>();
    private final List<Path> deletions = new ArrayList<>();
    private final Map<Path, Path> moves = new LinkedHashMap<>();
    private final Map<Path, Optional<byte[]>> expected = new LinkedHashMap<>();

    public static void write(Path file, byte[] content) throws InputException {
        new Output().add(file, content).commit();
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Writes a file, whether or not it exists. */
    public Output add(Path file, byte[] content) throws InputException {
        if (writes.putIfAbsent(file.normalize(), content) != null) {
            throw new InputException(file, "Two inputs would be written to this one file. Rename one of them.");
        }
        return this;
    }

    /** Writes a file that must not exist yet. */
    public Output create(Path file, byte[] content) throws InputException {
        expected.put(file, Optional.empty());
        return add(file, content);
    }

    /** Writes a file that must still hold what it held when the new content was worked out. */
    public Output replace(Path file, byte[] old, byte[] content) throws InputException {
        expected.put(file, Optional.of(old));
        return add(file, content);
    }

    /** Deletes a file, or a folder with all that is in it. */
    public Output delete(Path path) {
        deletions.add(path);
        return this;
    }

    /** Moves a file or a folder to a path that must be free. */
    public Output move(Path from, Path to) {
        moves.put(from, to);
        return this;
    }

    /** Every path that is written, deleted, left or moved to. */
    public List<Path> paths() {
        return Stream.of(writes.keySet(), deletions, moves.keySet(), moves.values()).flatMap(Collection::stream)
                .distinct().toList();
    }

    public void commit() throws InputException {
        for (Map.Entry<Path, Optional<byte[]>> file : expected.entrySet()) {
            checkUnchanged(file.getKey(), file.getValue());
        }
        FileSteps steps = new FileSteps(writes.size() + deletions.size() + moves.size() > 1);
        Path current = Path.of("");
        String verb = "write";
        try {
            for (Map.Entry<Path, byte[]> file : writes.entrySet()) {
                current = file.getKey();
                steps.stage(current, file.getValue());
            }
            for (Path file : writes.keySet()) {
                current = file;
                steps.replace(file);
            }
            verb = "delete";
            for (Path path : deletions) {
                current = path;
                steps.delete(path);
            }
            verb = "rename";
            for (Map.Entry<Path, Path> move : moves.entrySet()) {
                current = move.getKey();
                steps.move(current, move.getValue());
            }
        } catch (IOException e) {
            throw new InputException(current, "Cannot " + verb + " the file: " + Input.reason(e) + "." + steps.undo());
        }
        steps.finish();
    }

    private static void checkUnchanged(Path file, Optional<byte[]> old) throws InputException {
        if (old.isEmpty() && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file, "This file exists already.");
        }
        if (old.isPresent() && !Arrays.equals(old.get(), Input.bytes(file))) {
            throw new InputException(file, "The file has just been changed by something else, so nothing was done.");
        }
    }
}
