package org.glcdstudio.ui.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;

/** Keeps a copy of one editor's unsaved work, so that it comes back after the program is killed. */
public final class Recovery {
    private static final int DELAY_MILLIS = 700;
    private final IFile file;
    private final Path copy;
    private final Job job = Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> write());
    private @Nullable Supplier<String> content;

    public Recovery(IFile file) {
        this.file = file;
        copy = Preferences.state("unsaved")
                .resolve(UUID.nameUUIDFromBytes(Output.utf8(file.getFullPath().toString())).toString());
    }

    /** The files whose unsaved work was left behind. */
    public static List<IFile> abandoned() {
        File[] copies = Preferences.state("unsaved").toFile().listFiles((folder, name) -> !name.startsWith("."));
        return Stream.of(copies == null ? new File[0] : copies).flatMap(each -> read(each.toPath()).stream())
                .map(text -> Workspace.root().findMember(text.lines().findFirst().orElse("")))
                .filter(IFile.class::isInstance).map(IFile.class::cast).toList();
    }

    private static Optional<String> read(Path copy) {
        try {
            return Optional.of(Files.readString(copy));
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    public Optional<String> find() {
        return read(copy).map(text -> text.substring(text.indexOf('\n') + 1));
    }

    /** Writes the work soon. The supplier is asked on another thread. */
    public synchronized void keep(Supplier<String> unsaved) {
        content = unsaved;
        job.schedule(DELAY_MILLIS);
    }

    private synchronized void write() {
        Supplier<String> unsaved = content;
        try {
            if (unsaved != null) {
                Output.write(copy, Output.utf8(file.getFullPath() + "\n" + unsaved.get()));
            }
        } catch (InputException e) {
            ILog.get().warn("Unsaved work cannot be kept: " + e.getMessage());
        }
    }

    /** The work was saved or given up. */
    public synchronized void drop() {
        content = null;
        copy.toFile().delete();
    }
}
