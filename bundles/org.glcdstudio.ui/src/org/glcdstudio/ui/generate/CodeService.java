package org.glcdstudio.ui.generate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.ui.check.ProblemMarkers;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.TargetService;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** The service that generates a project's code again after each save, if the user has asked for that. */
public final class CodeService {
    private static final int PAUSE_MILLIS = 200;

    private final TargetService targets;
    private final Job job = Job.createSystem("Generating code", (ICoreRunnable) monitor -> updateAll());
    private final Runnable filesChanged = this::update;

    public CodeService(TargetService targets) {
        this.targets = targets;
        targets.changes().add(filesChanged);
    }

    public void deactivate() {
        targets.changes().remove(filesChanged);
        job.cancel();
    }

    /** Brings all such code up to date soon. Files that would not change are not touched. */
    public void update() {
        job.schedule(PAUSE_MILLIS);
    }

    private static void updateAll() {
        CodeSettings.all().forEach((project, settings) -> ProblemMarkers.show(project, update(settings), ""));
    }

    /** Gives a warning if the code is out of date now. */
    private static List<Problem> update(CodeSettings settings) {
        if (!settings.followsSaves()) {
            return List.of();
        }
        try {
            if (!Files.isDirectory(settings.folder())) {
                throw new InputException(settings.folder(), "The folder is gone. Use File > Generate Code again.");
            }
            List<Path> written = settings.generate().writeTo(settings.folder());
            if (!written.isEmpty()) {
                WorkspaceFiles.refresh(written);
                UiThread.later(
                        () -> Workbench.showStatus("Generated the code in " + settings.folder().getFileName() + "."));
            }
            return List.of();
        } catch (InputException e) {
            Problem first = e.problems().get(0);
            String sentence = "The generated code is out of date. "
                    + Path.of(first.place().file()).getFileName() + ": " + first.message();
            UiThread.later(() -> Workbench.showStatus(sentence));
            return List.of(Problem.warning(Place.of(settings.project()), sentence));
        }
    }
}
