package org.glcdstudio.core.document;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Spelling;

/** A value for a variable as a user typed it, which means something only once the variable's kind is known. */
public record TypedValue(String name, String value, Place place) {
    /** Reads {@code name=value}. The value is all that follows the first equals sign, spaces included. */
    public static Optional<TypedValue> parse(String text, Place place) {
        int sign = text.indexOf('=');
        String name = text.substring(0, Math.max(0, sign)).strip();
        return name.isEmpty() ? Optional.empty() : Optional.of(new TypedValue(name, text.substring(sign + 1), place));
    }

    /** The error for a name that is none of these variables. */
    public Problem unknownAmong(Collection<Variable> known) {
        List<String> names = known.stream().map(Variable::name).distinct().toList();
        return Problem.error(place, "There is no variable '" + name + "'." + Spelling.hint(name, names)
                + (names.isEmpty() ? " There are none to set."
                        : " The variables are: " + String.join(", ", names) + "."));
    }
}
