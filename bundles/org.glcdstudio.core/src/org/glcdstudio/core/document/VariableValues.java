package org.glcdstudio.core.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;

/** The values that variables have while screens are shown one after another. Not thread-safe. */
public final class VariableValues {
    private final List<TypedValue> starting;
    /** Each variable as the first screen declared it, by its name in lower case. */
    private final Map<String, Variable> declared = new HashMap<>();
    private final Map<String, Variable> present = new LinkedHashMap<>();
    private boolean assigned;

    /** @param starting values that are set in order, each as soon as its variable is declared */
    public VariableValues(List<TypedValue> starting) {
        this.starting = List.copyOf(starting);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /**
     * Takes in the variables of a screen. Those that are known already keep their values.
     *
     * @param place what to blame if the screen declares a known variable in another way
     */
    public void declare(Screen screen, Place place, Consumer<Problem> warnings) throws InputException {
        List<Problem> errors = new ArrayList<>();
        for (Variable variable : screen.variables()) {
            Variable known = declared.putIfAbsent(key(variable.name()), variable);
            if (known == null) {
                start(variable, warnings, errors);
            } else if (!known.equals(variable)) {
                errors.add(Problem.error(place, "This screen declares '" + spelled(variable)
                        + "', but an earlier one declares '" + spelled(known)
                        + "'. Make the two agree, or rename one."));
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
    }

    private static String spelled(Variable variable) {
        return variable.name() + " " + variable.kind() + " = " + variable.spelledValue();
    }

    private void start(Variable variable, Consumer<Problem> warnings, List<Problem> errors) {
        present.put(key(variable.name()), variable);
        for (TypedValue typed : starting.stream().filter(each -> variable.isNamed(each.name())).toList()) {
            try {
                set(typed, warnings);
            } catch (InputException e) {
                errors.addAll(e.problems());
            }
        }
    }

    /** Sets a declared variable. For a number that adds a sample. */
    public void set(TypedValue typed, Consumer<Problem> warnings) throws InputException {
        Variable variable = present.get(key(typed.name()));
        if (variable == null) {
            throw new InputException(List.of(typed.unknownAmong(all())));
        }
        present.put(key(typed.name()), variable.assigned(typed.value(), typed.place(), warnings));
        assigned = true;
    }

    /** The variables that have been declared so far, with their present values. */
    public List<Variable> all() {
        return List.copyOf(present.values());
    }

    /** Whether there are variables, and none of them was ever set. */
    public boolean areAllAtStart() {
        return !assigned && !present.isEmpty();
    }
}
