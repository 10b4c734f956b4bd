package org.glcdstudio.ui.check;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.FileChecker;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.ChangedFiles;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Checks the files that changed and those that depend on them. It writes nothing but markers. */
public final class ProjectBuilder extends IncrementalProjectBuilder {
    /** For each file whose markers are current, the paths that they depend on. */
    private final Map<IFile, Set<Path>> checked = new HashMap<>();

    @Override
    protected @NonNullByDefault({}) IProject[] build(int kind, Map<String, String> arguments,
            IProgressMonitor monitor) {
        // A file may name one in any other project, so their changes are asked for too.
        IProject[] projects = Stream.of(WorkspaceFiles.root().getProjects()).filter(IProject::isOpen)
                .toArray(IProject[]::new);
        if (!PlatformUI.isWorkbenchRunning()) {
            forgetLastBuiltState();
            return projects;
        }
        CheckService checks = Workbench.service(CheckService.class);
        if (kind == FULL_BUILD || getDelta(getProject()) == null) {
            checked.clear();
        }
        Set<Path> changed = Stream.of(projects).flatMap(project -> ChangedFiles.in(getDelta(project)).stream())
                .map(WorkspaceFiles::path).collect(Collectors.toSet());
        // Unsaved edits may name files that the saved version does not.
        checks.unsaved().forEach(
                document -> checked.keySet().removeIf(file -> WorkspaceFiles.path(file).equals(document.file())));
        // A project file's check compares the variables of all screens, and a new one is not among its dependencies.
        if (changed.stream().anyMatch(path -> Input.extension(path).equals("screen"))) {
            checked.keySet().removeIf(file -> file.getName().equals(ProjectFile.NAME));
        }
        checked.entrySet().removeIf(file -> !file.getKey().exists() || !Collections.disjoint(file.getValue(), changed));
        List<IFile> due = WorkspaceFiles.files(getProject()).stream()
                .filter(file -> !checked.containsKey(file) && FileChecker.checks(WorkspaceFiles.path(file))).toList();
        SubMonitor progress = SubMonitor.convert(monitor, "Checking files", due.size());
        FileChecker checker = checks.checker(() -> progress.isCanceled() || isInterrupted());
        try {
            for (IFile file : due) {
                checked.put(file, checks.check(file, checker));
                progress.worked(1);
            }
        } catch (CancellationException e) {
            // The next build gets the same changes again, and goes on with what is not checked yet.
            rememberLastBuiltState();
            throw new OperationCanceledException();
        }
        return projects;
    }

    @Override
    protected void clean(IProgressMonitor monitor) {
        checked.clear();
    }
}
