package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;

/** One version of a file: the bytes that it held when it was read or written. */
public record StoredFile(Path path, byte[] bytes) {
    public static StoredFile read(Path path) throws InputException {
        return new StoredFile(path, Input.bytes(path));
    }

    /** The file as it is now, or nothing if it is gone. */
    public static Optional<StoredFile> readIfPresent(Path path) throws InputException {
        return Files.exists(path) ? Optional.of(read(path)) : Optional.empty();
    }

    public boolean hasSameBytes(StoredFile other) {
        return Arrays.equals(bytes, other.bytes);
    }

    String name() {
        return String.valueOf(path.getFileName());
    }
}
