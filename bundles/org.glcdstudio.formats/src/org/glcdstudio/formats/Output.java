package org.glcdstudio.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.glcdstudio.core.InputException;

/** Writes files so that a failure leaves the old ones whole: all go to temporary files first, and are then renamed. */
public final class Output {
    private final Map<Path, byte[]> files = new LinkedHashMap<>();

    public static void write(Path file, byte[] content) throws InputException {
        new Output().add(file, content).commit();
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public Output add(Path file, byte[] content) throws InputException {
        if (files.putIfAbsent(file.normalize(), content) != null) {
            throw new InputException(file, "Two inputs would be written to this one file. Rename one of them.");
        }
        return this;
    }

    public void commit() throws InputException {
        Map<Path, Path> staged = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                current = file.getKey();
                stage(current, file.getValue(), staged);
            }
            for (Map.Entry<Path, Path> move : staged.entrySet()) {
                current = move.getValue();
                Files.move(move.getKey(), current, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            staged.keySet().forEach(temporary -> temporary.toFile().delete());
            throw new InputException(current, "Cannot write the file: " + Input.reason(e) + ".");
        }
    }

    private static void stage(Path file, byte[] content, Map<Path, Path> staged) throws IOException {
        boolean exists = Files.exists(file);
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder");
        }
        if (exists && !Files.isRegularFile(file)) {
            // A pipe or a device, such as standard output, cannot be replaced.
            Files.write(file, content);
            return;
        }
        // A rename needs no right to the file itself, so read-only has to be asked for.
        if (exists && !Files.isWritable(file)) {
            throw new IOException("it is read-only");
        }
        // A link is replaced, not followed: one planted in a project must not lead a write elsewhere.
        Path target = file.toAbsolutePath();
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        Path temporary =
                target.resolveSibling(".glcd-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            staged.put(temporary, target);
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            if (exists) {
                channel.force(true);
            }
        }
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
    }
}
