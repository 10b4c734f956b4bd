package org.glcdstudio.ui.preview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.ui.widgets.Listeners;

/**
 * The service that holds the values which the user tries on live screens. They are in no file. All screens of a
 * project share them, as they share their variables. Use it on the UI thread.
 */
public final class TriedValues {
    private final Map<IProject, Map<String, Variable>> byProject = new HashMap<>();
    private final Listeners changes = new Listeners();

    public Listeners changes() {
        return changes;
    }

    public List<Variable> of(IResource screen) {
        return List.copyOf(byProject.getOrDefault(screen.getProject(), Map.of()).values());
    }

    public void set(IResource screen, List<Variable> values) {
        values.forEach(value -> byProject.computeIfAbsent(screen.getProject(), project -> new HashMap<>())
                .put(value.name(), value));
        changes.fire();
    }

    /** Lets some variables show their starting values again. */
    public void reset(IResource screen, List<Variable> variables) {
        variables.forEach(each -> byProject.getOrDefault(screen.getProject(), new HashMap<>()).remove(each.name()));
        changes.fire();
    }
}
