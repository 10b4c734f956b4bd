package org.glcdstudio.ui.workspace;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Listeners;

/**
 * Finds the panel that a file is meant for, and tells when files or preferences change. A project is read once, until
 * then. Loading reads files, so it is not for the UI thread.
 */
public final class TargetService {
    private final Listeners changes = new Listeners();
    private final IResourceChangeListener resources = this::resourcesChanged;
    private final IEclipsePreferences.IPreferenceChangeListener preferences = event -> forget();
    /** Replaced, not cleared, so that a load that was under way cannot put an old target into the new one. */
    private volatile Map<Path, Target> byFolder = new ConcurrentHashMap<>();

    public void activate() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resources, IResourceChangeEvent.POST_CHANGE);
        Preferences.node().addPreferenceChangeListener(preferences);
    }

    public void deactivate() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
        Preferences.node().removePreferenceChangeListener(preferences);
    }

    /** Hears of any file being added, removed or changed, and of changed preferences. */
    public Listeners changes() {
        return changes;
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        if (!ChangedFiles.in(event.getDelta()).isEmpty()) {
            forget();
        }
    }

    private void forget() {
        byFolder = new ConcurrentHashMap<>();
        changes.post();
    }

    /** @param script the file's text if it is a script, which may name its panel */
    public Target load(IResource resource, String script) throws InputException {
        Path path = WorkspaceFiles.path(resource);
        Path folder = resource instanceof IFile ? path.getParent() : path;
        Map<Path, Target> known = byFolder;
        Target target = known.get(folder);
        if (target == null) {
            target = Target.find(path, null, script).orElse(Target.of(Preferences.panel()));
            if (target.project() != null) {
                known.put(folder, target);
            }
        }
        return target;
    }

    /** Like {@link #load}, but the usual panel if the project file is damaged, which the builder marks. */
    public Target loadOrUsual(IResource resource) {
        return loadOrUsual(resource, "");
    }

    public Target loadOrUsual(IResource resource, String script) {
        try {
            return load(resource, script);
        } catch (InputException markedByTheBuilder) {
            return Target.of(Preferences.panel());
        }
    }

    /** Loads a resource's target in the background, and hands it to the UI thread. */
    public void withTarget(String title, IResource resource, Consumer<Target> then) {
        Background.start(title, cancellation -> loadOrUsual(resource), then);
    }
}
