package org.glcdstudio.ui.editing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;
import org.glcdstudio.project.ProjectTree;
import org.glcdstudio.project.RecoverOperation;
import org.glcdstudio.project.RecoveryCopy;
import org.glcdstudio.project.StoredFile;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** The service that keeps copies of unsaved work on disk, so that the work comes back after the program is killed. */
public final class RecoveryService {
    private static final int DELAY_MILLIS = 700;

    /** For each key, how to make its copy, or nothing if its copy is to go. */
    private final Map<String, Optional<Supplier<RecoveryCopy>>> waiting = new ConcurrentHashMap<>();
    private final Job writer = Job.createSystem("Keeping unsaved work", (ICoreRunnable) monitor -> flush());
    private final Queue<String> notices = new ConcurrentLinkedQueue<>();
    private final Path folder = Preferences.state("unsaved");
    private boolean warned;

    public void deactivate() {
        writer.cancel();
        flush();
    }

    private static String key(IFile file) {
        return file.getFullPath().toString();
    }

    /** Writes the work soon. The supplier is asked on another thread. */
    void keep(IFile file, StoredFile base, Supplier<String> text) {
        waiting.put(key(file), Optional.of(() -> RecoveryCopy.of(key(file), base, text.get())));
        writer.schedule(DELAY_MILLIS);
    }

    /** The work was saved or given up. */
    void drop(IFile file) {
        waiting.put(key(file), Optional.empty());
        writer.schedule();
        writer.wakeUp();
    }

    private synchronized void flush() {
        for (String key : waiting.keySet()) {
            try {
                Optional<Supplier<RecoveryCopy>> copy = Objects.requireNonNull(waiting.remove(key));
                if (copy.isPresent()) {
                    copy.get().get().writeInto(folder);
                } else if (Files.exists(RecoveryCopy.path(folder, key))) {
                    new Output().delete(RecoveryCopy.path(folder, key)).commit();
                }
            } catch (InputException e) {
                ILog.get().warn("Unsaved work cannot be kept: " + e.getMessage());
                if (!warned) {
                    warned = true;
                    tell(List.of("Copies of unsaved work cannot be kept, so save often. " + e.getMessage()));
                }
            }
        }
    }

    /** The unsaved work that can go back into a file's editor. The user hears of any that cannot. */
    synchronized Optional<String> recover(IFile file) {
        flush();
        return recover(RecoveryCopy.path(folder, key(file))).map(RecoverOperation.UnsavedWork::text);
    }

    /** Deals with every copy that was left behind, and gives the files whose editors should open. Reads files. */
    public synchronized List<IFile> recoverAll() throws InputException {
        List<IFile> files = new ArrayList<>();
        for (Path copy : ProjectTree.files(folder)) {
            Optional<IFile> file = recover(copy).flatMap(work -> WorkspaceFiles.find(work.file()));
            if (file.isPresent()) {
                // The file may be reached another way now, and its editor will look for the copy under that key.
                Path sought = RecoveryCopy.path(folder, key(file.get()));
                if (!Files.exists(sought)) {
                    new Output().move(copy, sought).commit();
                }
                files.add(file.get());
            }
        }
        return files;
    }

    private synchronized Optional<RecoverOperation.UnsavedWork> recover(Path copy) {
        if (!Files.exists(copy)) {
            return Optional.empty();
        }
        try {
            RecoverOperation operation = new RecoverOperation(copy, RecoveryService::locate,
                    WorkspaceFiles.path(WorkspaceFiles.root()).resolve("Recovered"));
            operation.run();
            if (!operation.cautions().isEmpty()) {
                tell(operation.cautions());
                Job.createSystem("Refreshing", (ICoreRunnable) monitor -> WorkspaceFiles.refresh(operation.paths()))
                        .schedule();
            }
            return operation.work();
        } catch (InputException e) {
            tell(List.of("Unsaved work could not be recovered, and its copy stays in " + copy + ". " + e.getMessage()));
            return Optional.empty();
        }
    }

    private static Optional<Path> locate(String key) {
        IPath path = IPath.fromPortableString(key);
        IProject project = path.segmentCount() < 2 ? null : WorkspaceFiles.root().getProject(path.segment(0));
        if (project == null || !project.isOpen()) {
            return Optional.empty();
        }
        IFile file = WorkspaceFiles.root().getFile(path);
        IContainer root = ProjectRoots.of(project);
        if (project.equals(ProjectRoots.looseFiles())) {
            return Optional.of(file).filter(IFile::isLinked).map(WorkspaceFiles::path);
        }
        // The project may have been opened anew through a link since the copy was made.
        return Optional.of(WorkspaceFiles
                .path(root.getFullPath().isPrefixOf(path) ? file : root.getFile(path.removeFirstSegments(1))));
    }

    /** Shows sentences about recovery soon, together with any others that come up meanwhile. */
    public void tell(List<String> sentences) {
        notices.addAll(sentences);
        UiThread.later(() -> Display.getCurrent().timerExec(400, () -> {
            List<String> all = Stream.generate(() -> Optional.ofNullable(notices.poll())).takeWhile(Optional::isPresent)
                    .map(Optional::get).distinct().toList();
            if (!all.isEmpty() && Workbench.hasPage()) {
                Dialogs.inform("Work Recovered", all);
            }
        }));
    }
}
