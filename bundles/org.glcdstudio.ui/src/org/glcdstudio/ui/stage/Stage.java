package org.glcdstudio.ui.stage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.services.IDisposable;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.ui.widgets.Listeners;
import org.glcdstudio.ui.widgets.Services;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Markers;
import org.glcdstudio.ui.workspace.Preferences;

/**
 * Follows the active editor and keeps its preview current: a quick one at once, and a fully optimised one when the
 * user pauses. A workbench service; use it on the UI thread.
 */
public final class Stage implements IDisposable {
    private static final int PAUSE_MILLIS = 300;
    private final Targets targets = new Targets();
    private final Markers markers = new Markers();
    private final Listeners listeners = new Listeners();
    private final Listeners fileListeners = new Listeners();
    private final Map<IEditorPart, Subject> subjects = new ConcurrentHashMap<>();
    private final ProjectCheck check = new ProjectCheck(targets, markers, subjects.values(), this::filesChanged);
    private final Job quick = Job.createSystem("Previewing", (ICoreRunnable) monitor -> compile(false));
    private final Job thorough = Job.createSystem("Optimising", (ICoreRunnable) monitor -> compile(true));
    private final Playhead playhead = new Playhead();
    private final IEclipsePreferences.IPreferenceChangeListener preferences = event -> filesChanged();
    private volatile @Nullable Subject wanted;
    private @Nullable IEditorPart editor;
    private @Nullable Preview preview;
    private String failure = "";

    private Stage() {
        quick.setPriority(Job.INTERACTIVE);
        Preferences.node().addPreferenceChangeListener(preferences);
    }

    public static Stage get() {
        return Services.get(Stage.class, Stage::new);
    }

    public Targets targets() {
        return targets;
    }

    public Playhead playhead() {
        return playhead;
    }

    public Optional<Preview> preview() {
        return Optional.ofNullable(preview);
    }

    /** What the active editor holds now, which the preview may not have caught up with. */
    public Optional<Subject> subject() {
        return Optional.ofNullable(wanted);
    }

    public Optional<IEditorPart> editor() {
        return Optional.ofNullable(editor);
    }

    /** Why the subject has no preview, or an empty string. */
    public String failure() {
        return failure;
    }

    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    /** Listens for changes to files and preferences, after which targets are read anew. */
    public void listenToFiles(Widget owner, Runnable listener) {
        fileListeners.add(owner, listener);
    }

    /** An editor tells what it holds now. */
    public void offer(IEditorPart source, Subject subject) {
        subjects.put(source, subject);
        if (source == editor || editor == null || source == source.getSite().getPage().getActiveEditor()) {
            follow(source);
        }
    }

    /** Makes an editor the one that is shown, if it has offered anything. */
    public void follow(IEditorPart source) {
        Subject subject = subjects.get(source);
        if (subject != null && subject != wanted) {
            editor = source;
            wanted = subject;
            quick.schedule();
        }
    }

    public void forget(IEditorPart source) {
        Subject last = subjects.remove(source);
        if (last != null) {
            check.again(last.file());
        }
        if (source == editor) {
            editor = null;
            wanted = null;
            publish(null, "");
        }
    }

    private void filesChanged() {
        targets.forget();
        quick.schedule();
        fileListeners.post();
    }

    private void compile(boolean refined) {
        Subject subject = wanted;
        if (subject == null) {
            return;
        }
        List<Problem> problems;
        try {
            Target target = targets.of(subject.file(), subject.script());
            Preview result =
                    new Preview(subject, target,
                            subject.recipe().compose(target,
                                    new PictureOptimiser(target.panel(), Preferences.goal(), target.panel().baud(),
                                            refined)),
                            refined);
            Tasks.later(() -> {
                if (refined ? subject == wanted : isShown(subject)) {
                    publish(result, "");
                }
            });
            problems = result.composition().problems();
            if (!refined) {
                thorough.cancel();
                thorough.schedule(PAUSE_MILLIS);
            }
        } catch (InputException e) {
            Tasks.later(() -> {
                if (isShown(subject)) {
                    publish(null, e.getMessage());
                }
            });
            problems = e.problems();
            markers.show(subject.file(), problems, subject.script());
        }
        if (refined && subject == wanted) {
            markers.show(subject.file(), problems, subject.script());
        }
    }

    private boolean isShown(Subject subject) {
        return subject().filter(now -> now.file().equals(subject.file())).isPresent();
    }

    private void publish(@Nullable Preview result, String why) {
        preview = result;
        failure = why;
        playhead.load(result);
        listeners.fire();
    }

    @Override
    public void dispose() {
        wanted = null;
        Preferences.node().removePreferenceChangeListener(preferences);
        check.dispose();
    }

}
