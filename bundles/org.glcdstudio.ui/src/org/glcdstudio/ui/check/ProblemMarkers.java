package org.glcdstudio.ui.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.Input;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Turns problems into markers, which the Problems view, the explorer and the editors show. */
public final class ProblemMarkers {
    public static final String TYPE = "org.glcdstudio.ui.problem";
    /** The file whose check found the problem, which may lie in a file that it includes. */
    private static final String OWNER = "owner";

    private record Mark(IResource file, Map<String, Object> attributes) {
    }

    private ProblemMarkers() {
    }

    /**
     * Replaces the problems that checking one file gave. Markers that stay the same are left alone, so none flickers.
     *
     * @param text the file's text as it was checked, or empty if it is not a script
     */
    public static synchronized void show(IResource owner, List<Problem> problems, String text) {
        int[] lineStarts = Input.lineStarts(text);
        Set<Mark> wanted = problems.stream().map(problem -> mark(owner, problem, text, lineStarts))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        try {
            List<IMarker> outdated = new ArrayList<>();
            for (IMarker old : owner.getProject().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
                IPath finder = IPath.fromPortableString(old.getAttribute(OWNER, ""));
                if (finder.equals(owner.getFullPath())
                        ? !wanted.remove(new Mark(old.getResource(), old.getAttributes()))
                        : !WorkspaceFiles.root().exists(finder)) {
                    outdated.add(old);
                }
            }
            if (!outdated.isEmpty() || !wanted.isEmpty()) {
                owner.getWorkspace().run(monitor -> {
                    owner.getWorkspace().deleteMarkers(outdated.toArray(IMarker[]::new));
                    for (Mark mark : wanted) {
                        mark.file().createMarker(TYPE, mark.attributes());
                    }
                }, null, IWorkspace.AVOID_UPDATE, null);
            }
        } catch (CoreException e) {
            if (e.getStatus().getCode() != IResourceStatus.MARKER_NOT_FOUND) {
                WorkspaceFiles.logUnlessGone(owner, e);
            }
        }
    }

    private static Mark mark(IResource owner, Problem problem, String text, int[] lineStarts) {
        Place place = problem.place();
        boolean own = place.file().equals(WorkspaceFiles.path(owner).toString());
        Optional<IResource> file = own ? Optional.of(owner) : WorkspaceFiles.find(Path.of(place.file()))
                .filter(other -> place.line() > 0 && other.getProject().equals(owner.getProject()))
                .map(IResource.class::cast);
        Map<String, Object> attributes = new HashMap<>(Map.of(OWNER, owner.getFullPath().toPortableString(),
                IMarker.SEVERITY, IMarker.SEVERITY_ERROR - problem.severity().ordinal(), IMarker.MESSAGE,
                (file.isPresent() ? "" : Path.of(place.file()).getFileName() + ": ") + problem.message()));
        if (file.isPresent() && place.line() > 0) {
            attributes.put(IMarker.LINE_NUMBER, place.line());
        }
        if (own && place.line() > 0 && place.line() <= lineStarts.length && !text.isEmpty()
                && problem.severity() != Problem.Severity.NOTE) {
            int start = Math.min(text.length(), lineStarts[place.line() - 1] + place.column() - 1);
            attributes.put(IMarker.CHAR_START, start);
            attributes.put(IMarker.CHAR_END, Math.min(text.length(), start + place.length()));
        }
        return new Mark(file.orElse(owner), attributes);
    }

    /** The worst severity of a marker at or below a resource, or -1. */
    public static int worst(IResource resource) {
        try {
            return resource.findMaxProblemSeverity(TYPE, false, IResource.DEPTH_INFINITE);
        } catch (CoreException e) {
            WorkspaceFiles.logUnlessGone(resource, e);
            return -1;
        }
    }
}
