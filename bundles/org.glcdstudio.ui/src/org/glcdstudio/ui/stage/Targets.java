package org.glcdstudio.ui.stage;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** Finds the panel that a file is meant for. A project is read once, until something in the workspace changes. */
public final class Targets {
    private final Map<Path, Target> byFolder = new ConcurrentHashMap<>();

    void forget() {
        byFolder.clear();
    }

    public Target of(IResource resource, String script) throws InputException {
        Path path = Workspace.path(resource);
        Path folder = resource instanceof IFile ? path.getParent() : path;
        Target target = byFolder.get(folder);
        if (target == null) {
            target = Target.find(path, null, script).orElse(Target.of(Preferences.panel()));
            if (target.project() != null) {
                byFolder.put(folder, target);
            }
        }
        return target;
    }

    /** Like {@link #of}, but the default panel if the project file is damaged. */
    public Target orDefault(IResource resource) {
        try {
            return of(resource, "");
        } catch (InputException reportedAsAMarker) {
            return Target.of(Preferences.panel());
        }
    }
}
