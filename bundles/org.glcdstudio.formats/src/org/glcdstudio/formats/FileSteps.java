package org.glcdstudio.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;

/** The single steps of an {@link Output}. Each leaves behind a way to undo it. */
final class FileSteps {
    @FunctionalInterface
    private interface Reversal {
        void run() throws IOException;
    }

    private final boolean keepsOldContent;
    private final Map<Path, Path> staged = new HashMap<>();
    private final Deque<Reversal> reversals = new ArrayDeque<>();
    /** Old content and deleted files, under hidden names until every step has succeeded. */
    private final List<Path> setAside = new ArrayList<>();

    /** @param keepsOldContent false for a single step, after which nothing can fail */
    FileSteps(boolean keepsOldContent) {
        this.keepsOldContent = keepsOldContent;
    }

    private static Path hiddenSibling(Path file) {
        return file.toAbsolutePath()
                .resolveSibling(".glcd-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Writes the content to a temporary file beside its place. */
    void stage(Path file, byte[] content) throws IOException {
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
        Path temporary = hiddenSibling(file);
        createFolder(temporary.getParent());
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            reversals.push(() -> Files.deleteIfExists(temporary));
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            if (exists) {
                channel.force(true);
            }
        }
        if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
        }
        staged.put(file, temporary);
    }

    private void createFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            if (folder.getParent() != null) {
                createFolder(folder.getParent());
            }
            Files.createDirectories(folder);
            reversals.push(() -> Files.delete(folder));
        }
    }

    /** Puts what was staged in its place. A link is replaced, so that one planted in a project leads nowhere else. */
    void replace(Path file) throws IOException {
        Path temporary = staged.get(file);
        if (temporary == null) {
            return;
        }
        boolean existed = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
        Path old = hiddenSibling(file);
        if (existed && keepsOldContent) {
            reversals.push(() -> Files.deleteIfExists(old));
            Files.copy(file, old, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            setAside.add(old);
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        reversals.push(existed ? () -> Files.move(old, file, StandardCopyOption.ATOMIC_MOVE,
                StandardCopyOption.REPLACE_EXISTING) : () -> Files.delete(file));
    }

    void delete(Path path) throws IOException {
        // The content goes only when nothing can be undone any more, so what would stop that is looked for now.
        try (Stream<Path> paths = Files.walk(path)) {
            Optional<Path> fixed = paths.filter(each -> !each.equals(path) && !Files.isWritable(each.getParent()))
                    .findFirst();
            if (fixed.isPresent()) {
                throw new IOException("the folder " + fixed.get().getParent() + " is read-only");
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getCause().getMessage() + " cannot be read", e);
        }
        Path hidden = hiddenSibling(path);
        rename(path, hidden);
        setAside.add(hidden);
    }

    void move(Path from, Path to) throws IOException {
        createFolder(to.toAbsolutePath().getParent());
        // Where case does not count in names, a change of case alone works only by way of another name.
        Path source = from;
        if (from.toString().equalsIgnoreCase(to.toString())) {
            source = hiddenSibling(from);
            rename(from, source);
        }
        if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException("the new name is taken");
        }
        rename(source, to);
        Path left = from.toAbsolutePath();
        setAside.replaceAll(kept -> kept.startsWith(left) ? to.resolve(left.relativize(kept)) : kept);
    }

    private void rename(Path from, Path to) throws IOException {
        Files.move(from, to);
        reversals.push(() -> Files.move(to, from));
    }

    /** Undoes every step. Gives an empty string, or a sentence to append to the error if that failed too. */
    String undo() {
        try {
            while (!reversals.isEmpty()) {
                reversals.pop().run();
            }
            return "";
        } catch (IOException e) {
            return " The steps before could not all be undone (" + e.getMessage()
                    + "). The old content is in the hidden files named .glcd-*.tmp.";
        }
    }

    /** Removes what was kept for undoing. */
    void finish() throws InputException {
        for (Path root : setAside) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            } catch (IOException | UncheckedIOException e) {
                throw new InputException(root, "The change was made, but this leftover cannot be removed.");
            }
        }
    }
}
