package org.glcdstudio.ui.workspace;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.jdt.annotation.Nullable;

/** Reads resource deltas. */
public final class ChangedFiles {
    private ChangedFiles() {
    }

    /** The files that were added, removed or given other content. Markers and hidden files do not count. */
    public static Set<IFile> in(@Nullable IResourceDelta delta) {
        Set<IFile> files = new HashSet<>();
        if (delta != null) {
            collect(delta, files);
        }
        return files;
    }

    private static void collect(IResourceDelta delta, Set<IFile> files) {
        if (delta.getResource() instanceof IFile file && (delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0)) {
            files.add(file);
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            if (child.getResource() instanceof IProject || !child.getResource().getName().startsWith(".")) {
                collect(child, files);
            }
        }
    }
}
