package org.glcdstudio.project;

import org.glcdstudio.composer.script.VariableRename;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Variable;

/**
 * Another name, range or starting value for a variable. It applies to any version of a screen or a script.
 *
 * @param name the name that it has had
 */
public record VariableChange(String name, Variable changed) {
    /** Whether a screen has another variable of the new name. */
    public boolean clashesIn(Screen screen) {
        return !changed.isNamed(name) && screen.variable(name).isPresent()
                && screen.variable(changed.name()).isPresent();
    }

    /** A screen stays as it is if the name is taken there, or if its layers need the variable to be of another kind. */
    public Screen apply(Screen screen) {
        boolean suits = screen.users(name).isEmpty()
                || screen.variable(name).filter(old -> old.getClass() == changed.getClass()).isPresent();
        if (!suits || clashesIn(screen)) {
            return screen;
        }
        // A layer that was named after the variable that it shows keeps in step.
        return screen.withLayers(screen.layers().stream().map(layer -> layer.name().equals(name)
                && screen.users(name).contains(layer) ? layer.withName(changed.name()) : layer).toList())
                .mapVariables(old -> old.isNamed(name) ? changed : old);
    }

    public String apply(String script) {
        return name.equals(changed.name()) ? script : VariableRename.inScript(script, name, changed.name());
    }
}
