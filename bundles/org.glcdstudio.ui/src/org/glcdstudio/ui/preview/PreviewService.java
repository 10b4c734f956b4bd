package org.glcdstudio.ui.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;
import org.glcdstudio.ui.check.CheckService;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.widgets.Listeners;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.TargetService;

/**
 * The service that follows the active editor and keeps its preview current: a quick one at once, and a fully optimised
 * one when the user pauses. Use it on the UI thread.
 */
public final class PreviewService {
    private static final int PAUSE_MILLIS = 300;

    private final TargetService targets;
    private final CheckService checks;
    private final Listeners changes = new Listeners();
    private final Map<IEditorPart, PreviewSource> sources = new HashMap<>();
    private final Map<List<Object>, Trace> plainUploads = new ConcurrentHashMap<>();
    private final Job quick = Job.createSystem("Previewing", (ICoreRunnable) monitor -> compile(false, monitor));
    private final Job thorough = Job.createSystem("Optimising", (ICoreRunnable) monitor -> compile(true, monitor));
    private final LatestResult selectedTarget = new LatestResult("Reading the project");
    private final Playhead playhead = new Playhead();
    private final Runnable filesChanged = this::filesChanged;
    private volatile @Nullable PreviewSource wanted;
    private @Nullable IEditorPart editor;
    private @Nullable Preview preview;
    private Target targetWithoutPreview = Target.of(Preferences.panel());
    private String failure = "";

    public PreviewService(TargetService targets, CheckService checks) {
        this.targets = targets;
        this.checks = checks;
        quick.setPriority(Job.INTERACTIVE);
        targets.changes().add(filesChanged);
    }

    public void deactivate() {
        wanted = null;
        targets.changes().remove(filesChanged);
        quick.cancel();
        thorough.cancel();
    }

    /** Hears of each new preview, and of a new target. */
    public Listeners changes() {
        return changes;
    }

    public Playhead playhead() {
        return playhead;
    }

    public Optional<Preview> preview() {
        return Optional.ofNullable(preview);
    }

    /** What the active editor holds now, which the preview may not have caught up with. */
    public Optional<PreviewSource> source() {
        return Optional.ofNullable(wanted);
    }

    public Optional<IEditorPart> editor() {
        return Optional.ofNullable(editor);
    }

    /** The panel of what the user is working on: the preview's, or else that of the selected project. */
    public Target target() {
        return preview().map(Preview::target).orElse(targetWithoutPreview);
    }

    /** Why the source has no preview, or an empty string. */
    public String failure() {
        return failure;
    }

    /** An editor tells what it holds now. */
    public void offer(IEditorPart from, PreviewSource source) {
        sources.put(from, source);
        if (from == editor || editor == null || from == from.getSite().getPage().getActiveEditor()) {
            follow(from);
        }
    }

    /** Makes an editor the one that is shown, if it has offered anything. */
    public void follow(IEditorPart other) {
        PreviewSource source = sources.get(other);
        if (source != null && source != wanted) {
            leave(source.file());
            editor = other;
            wanted = source;
            checks.setPreviewed(Optional.of(source.file()));
            thorough.cancel();
            quick.schedule();
        }
    }

    /** Hands the previewed file back to the builder, as its last changes may not have been marked yet. */
    private void leave(@Nullable IFile next) {
        source().map(PreviewSource::file).filter(file -> !file.equals(next)).ifPresent(file -> {
            checks.setPreviewed(Optional.empty());
            quick.cancel();
            checks.checkAgain(file);
        });
    }

    public void forget(IEditorPart closed) {
        sources.remove(closed);
        if (closed == editor) {
            leave(null);
            editor = null;
            wanted = null;
            thorough.cancel();
            publish(null, "");
        }
    }

    /** Looks for the target anew, if no preview gives one. */
    public void selectionChanged() {
        if (preview == null && Workbench.hasPage()) {
            Optional<IResource> selected = Selections.current();
            selectedTarget.compute(cancellation -> selected.map(targets::loadOrUsual)
                    .orElse(Target.of(Preferences.panel())), target -> {
                        targetWithoutPreview = target;
                        changes.fire();
                    });
        }
    }

    private void filesChanged() {
        thorough.cancel();
        quick.schedule();
        selectionChanged();
    }

    private void compile(boolean refined, IProgressMonitor monitor) {
        PreviewSource source = wanted;
        if (source == null) {
            return;
        }
        try {
            Preview result = compose(source, refined, monitor::isCanceled);
            // While the user drags, a quick preview of a moment ago is better than none.
            UiThread.later(() -> {
                if (refined ? source == wanted && !monitor.isCanceled() : isShown(source)) {
                    publish(result, "");
                }
            });
            if (!refined) {
                thorough.cancel();
                thorough.schedule(PAUSE_MILLIS);
            } else if (source == wanted) {
                checks.showPreviewProblems(source.file(), result.composition().problems(), source.script());
            }
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        } catch (InputException e) {
            fail(source, e.getMessage());
            checks.showPreviewProblems(source.file(), e.problems(), source.script());
        } catch (RuntimeException e) {
            fail(source, Background.logged("Previewing " + source.file().getName(), e));
        }
    }

    private Preview compose(PreviewSource source, boolean refined, Cancellation cancellation) throws InputException {
        Target target = targets.load(source.file(), source.script());
        Panel panel = target.panel();
        Composition composition = source.recipe().compose(target,
                new PictureOptimiser(panel, Preferences.goal(), panel.baud(), refined, cancellation));
        PanelFrame last = PanelFrame.of(composition.trace().panel(), composition.trace().emulator());
        Supplier<Trace> upload =
                () -> Trace.of(panel, Program.of(panel.codec(), panel.drawing().upload(last.pixels())));
        return new Preview(source, target, composition, last, source.isScript() ? Optional.empty()
                : Optional.of(panel.drawing().isUploadFixed()
                        ? plainUploads.computeIfAbsent(List.of(panel.id(), panel.setup().options()),
                                key -> upload.get())
                        : upload.get()));
    }

    private void fail(PreviewSource source, String reason) {
        UiThread.later(() -> {
            if (isShown(source)) {
                publish(null, reason);
            }
        });
    }

    private boolean isShown(PreviewSource source) {
        return source().filter(now -> now.file().equals(source.file())).isPresent();
    }

    private void publish(@Nullable Preview result, String why) {
        targetWithoutPreview = target();
        preview = result;
        failure = why;
        playhead.load(result);
        changes.fire();
        selectionChanged();
    }
}
