package org.glcdstudio.ui.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.ui.PlatformUI;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Problem;
import org.glcdstudio.project.FileChecker;
import org.glcdstudio.project.OpenDocument;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/**
 * The service that decides whose findings a file's markers show. The previewed file's come from the preview, which sees
 * every keystroke. Every other file's come from the builder.
 */
public final class CheckService {
    private final OpenEditors editors;
    private final IEclipsePreferences.IPreferenceChangeListener preferences = event -> {
        if (!event.getKey().equals(Preferences.BACKLIGHT)) {
            checkEverything();
        }
    };
    private final Job fullBuild = Job.createSystem("Checking files", (ICoreRunnable) monitor -> ResourcesPlugin
            .getWorkspace().build(IncrementalProjectBuilder.CLEAN_BUILD, monitor));
    private volatile Optional<IFile> previewed = Optional.empty();

    public CheckService(OpenEditors editors) {
        this.editors = editors;
    }

    public void activate() {
        Preferences.node().addPreferenceChangeListener(preferences);
    }

    public void deactivate() {
        Preferences.node().removePreferenceChangeListener(preferences);
        fullBuild.cancel();
    }

    /** Has the builder start afresh. Markers are not kept between runs, and preferences change what is found. */
    public void checkEverything() {
        fullBuild.schedule();
    }

    public void setPreviewed(Optional<IFile> file) {
        previewed = file;
    }

    public void showPreviewProblems(IFile file, List<Problem> problems, String script) {
        if (previewed.equals(Optional.of(file))) {
            ProblemMarkers.show(file, problems, script);
        }
    }

    /** The editors with changes that are not on disk. */
    List<OpenDocument<?>> unsaved() {
        return editors.documents().stream().filter(OpenDocument::unsaved).toList();
    }

    FileChecker checker(Cancellation cancellation) {
        return new FileChecker(Preferences.panel(), Preferences.goal(), editors.documents(), cancellation);
    }

    /** Checks and marks a file, and gives the paths that the result depends on. */
    Set<Path> check(IFile file, FileChecker checker) {
        FileChecker.Findings findings = checker.check(WorkspaceFiles.path(file));
        if (!previewed.equals(Optional.of(file))) {
            ProblemMarkers.show(file, findings.problems(), findings.script());
        }
        return findings.dependencies();
    }

    /** Checks a file that has not changed on disk, but whose markers came from changes that were given up. */
    public void checkAgain(IFile file) {
        Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> {
            if (file.exists() && PlatformUI.isWorkbenchRunning()) {
                check(file, checker(monitor::isCanceled));
            }
        }).schedule();
    }
}
