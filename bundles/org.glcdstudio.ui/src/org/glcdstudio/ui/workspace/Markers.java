package org.glcdstudio.ui.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;

/** Shows problems in the Problems view and in editors. */
public final class Markers {
    private static final String TYPE = "org.glcdstudio.ui.problem";
    private static final String OWNER = "owner";
    /** What was last shown for each file, so that unchanged problems do not flicker. */
    private final Map<IFile, List<Object>> shown = new HashMap<>();

    /**
     * Replaces the problems that checking one file gave. They may lie in files that it includes.
     *
     * @param text the file's text as it was checked, or empty if it is not a script
     */
    public synchronized void show(IFile owner, List<Problem> problems, String text) {
        List<Object> state = problems.isEmpty() ? List.of() : List.of(problems, text);
        List<Object> before = shown.put(owner, state);
        if (state.equals(before == null ? List.of() : before) || !owner.exists()) {
            return;
        }
        try {
            owner.getWorkspace().run(monitor -> replace(owner, problems, text), null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException deletedMeanwhile) {
            shown.remove(owner);
        }
    }

    private static void replace(IFile owner, List<Problem> problems, String text) throws CoreException {
        String key = owner.getFullPath().toString();
        for (IMarker old : owner.getProject().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
            if (key.equals(old.getAttribute(OWNER))
                    || !Workspace.root().exists(IPath.fromPortableString(old.getAttribute(OWNER, key)))) {
                old.delete();
            }
        }
        int[] starts =
                IntStream
                        .concat(IntStream.of(0),
                                Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(MatchResult::end))
                        .toArray();
        for (Problem problem : problems) {
            Place place = problem.place();
            boolean own = place.file().equals(Workspace.path(owner).toString());
            Optional<IFile> file = own ? Optional.of(owner) : Workspace.find(Path.of(place.file()))
                    .filter(other -> place.line() > 0 && other.getProject().equals(owner.getProject()));
            Map<String, Object> attributes = new HashMap<>(Map.of(OWNER, key, IMarker.SEVERITY,
                    IMarker.SEVERITY_ERROR - problem.severity().ordinal(), IMarker.MESSAGE,
                    (file.isPresent() ? "" : Path.of(place.file()).getFileName() + ": ") + problem.message()));
            if (file.isPresent() && place.line() > 0) {
                attributes.put(IMarker.LINE_NUMBER, place.line());
            }
            if (own && place.line() > 0 && place.line() <= starts.length && !text.isEmpty()
                    && problem.severity() != Problem.Severity.NOTE) {
                int start = Math.min(text.length(), starts[place.line() - 1] + place.column() - 1);
                attributes.put(IMarker.CHAR_START, start);
                attributes.put(IMarker.CHAR_END, Math.min(text.length(), start + place.length()));
            }
            file.orElse(owner).createMarker(TYPE, attributes);
        }
    }
}
