package org.glcdstudio.ui.pixel.canvas;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.font.Typeface;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.workspace.Workspace;

/** The fonts that text can be set in: the panel's by number, and then the project's files. */
public record FontChoices(Map<String, String> titles) {
    public static FontChoices of(IFile file) {
        Map<String, String> titles = new LinkedHashMap<>();
        for (Typeface typeface : Stage.get().targets().orDefault(file).panel().typefaces()) {
            titles.put(Integer.toString(titles.size()), typeface.title());
        }
        files(file, Set.of("font", "bdf")).forEach(name -> titles.put(name, name));
        return new FontChoices(titles);
    }

    /** The other files of a project that have one of some extensions, as the given file would name them. */
    public static List<String> files(IFile file, Set<String> extensions) {
        Path owner = Workspace.path(file);
        return Workspace.files(file.getProject()).stream().map(Workspace::path)
                .filter(path -> !path.equals(owner) && extensions.contains(Input.extension(path)))
                .map(path -> Workspace.relative(owner.getParent(), path))
                .sorted(Comparator.comparing((String name) -> name.contains("/")).thenComparing(name -> name)).toList();
    }

    public List<String> names() {
        return List.copyOf(titles.keySet());
    }

    public String title(String name) {
        return titles.getOrDefault(name, name);
    }
}
