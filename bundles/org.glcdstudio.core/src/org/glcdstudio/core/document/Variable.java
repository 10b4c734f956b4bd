package org.glcdstudio.core.document;

import java.util.function.Consumer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;

/**
 * A value that a screen shows and a running program sets. It is a declaration together with a value, which in a file is
 * the value at the start. Names that differ only in case are the same name.
 */
public sealed interface Variable permits NumberVariable, FlagVariable, TextVariable {
    int LONGEST_NAME = 32;

    String name();

    Variable named(String other);

    /** The kind and its limits as a file spells them, such as {@code number 0 100}. */
    String kind();

    /** The value as a file spells it. */
    String spelledValue();

    /**
     * The variable with a value that a user has typed.
     *
     * @param warnings hears if the value had to be clamped or cut
     */
    Variable assigned(String typed, Place place, Consumer<Problem> warnings) throws InputException;

    default boolean isNamed(String other) {
        return name().equalsIgnoreCase(other);
    }

    /** Whether the two differ in nothing but their values. */
    default boolean isDeclaredLike(Variable other) {
        return name().equals(other.name()) && kind().equals(other.kind());
    }

    /** Why no variable can have a name, or an empty string. */
    static String nameProblem(String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*") || name.length() > LONGEST_NAME) {
            return "A variable's name is a letter and then up to " + (LONGEST_NAME - 1)
                    + " letters, digits and underscores.";
        }
        return name.equalsIgnoreCase("not") ? "A variable cannot be called 'not'." : "";
    }
}
