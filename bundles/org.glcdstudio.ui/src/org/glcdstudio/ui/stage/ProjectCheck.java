package org.glcdstudio.ui.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.workspace.Markers;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** Checks the files of the workspace in the background, at the start and whenever something changes. */
final class ProjectCheck implements IResourceChangeListener {
    private static final Set<String> DOCUMENTS = Set.of("screen", "sprite", "font", "bdf");
    private final Targets targets;
    private final Markers markers;
    private final Collection<Subject> open;
    private final Runnable changed;
    private final Set<IResource> waiting = ConcurrentHashMap.newKeySet();
    private final Job job = Job.createSystem("Checking files", (ICoreRunnable) this::run);

    /** @param open what the editors hold, which outranks what is on disk */
    ProjectCheck(Targets targets, Markers markers, Collection<Subject> open, Runnable changed) {
        this.targets = targets;
        this.markers = markers;
        this.open = open;
        this.changed = changed;
        job.setPriority(Job.DECORATE);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        waiting.addAll(Workspace.projects());
        job.schedule(3000);
    }

    void again(IResource resource) {
        waiting.add(resource);
        job.schedule(500);
    }

    void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        job.cancel();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        Set<IResource> touched = new HashSet<>();
        collect(event.getDelta(), touched);
        if (!touched.isEmpty()) {
            changed.run();
            touched.forEach(this::again);
        }
    }

    /** Any file may be named by any other, so a change to one means checking its project. */
    private static void collect(IResourceDelta delta, Set<IResource> touched) {
        if (delta.getResource() instanceof IFile file && !file.getName().startsWith(".")
                && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
            touched.add(file.getProject());
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, touched);
        }
    }

    private void run(IProgressMonitor monitor) {
        for (IResource resource : List.copyOf(waiting)) {
            waiting.remove(resource);
            for (IFile file : resource instanceof IContainer folder ? Workspace.files(folder)
                    : List.of((IFile) resource)) {
                if (monitor.isCanceled()) {
                    return;
                }
                if (open.stream().noneMatch(subject -> subject.file().equals(file) && !subject.isScript())) {
                    check(file);
                }
            }
        }
    }

    private void check(IFile file) {
        Path path = Workspace.path(file);
        List<Problem> problems = new ArrayList<>();
        String text = "";
        try {
            if (file.getName().equals(ProjectFile.NAME)) {
                problems.addAll(targets.of(file, "").layout().problems());
            } else if (Input.extension(path).equals("glcd")) {
                Optional<Subject> edited = open.stream().filter(subject -> subject.file().equals(file)).findFirst();
                Subject subject = edited.isPresent() ? edited.get() : Subject.script(file, Input.text(path));
                text = edited.map(Subject::script).orElse("");
                Target target = Workspace.project(file).isPresent() ? targets.orDefault(file)
                        : targets.of(file, subject.script());
                problems.addAll(subject.recipe().compose(target,
                        new PictureOptimiser(target.panel(), Preferences.goal(), target.panel().baud(),
                                edited.isPresent()))
                        .problems());
            } else if (DOCUMENTS.contains(Input.extension(path))) {
                Assets assets = targets.orDefault(file).assets(path);
                if (assets.load(path) instanceof Screen screen) {
                    screen.flatten(assets, problems::add);
                }
            }
        } catch (InputException e) {
            problems.addAll(e.problems());
        }
        markers.show(file, problems, text);
    }
}
