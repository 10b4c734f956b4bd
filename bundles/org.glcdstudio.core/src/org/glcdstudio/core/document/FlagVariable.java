package org.glcdstudio.core.document;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;

/** Something that is on or off. */
public record FlagVariable(String name, boolean value) implements Variable {
    @Override
    public FlagVariable named(String other) {
        return new FlagVariable(other, value);
    }

    @Override
    public String kind() {
        return "flag";
    }

    @Override
    public String spelledValue() {
        return value ? "1" : "0";
    }

    @Override
    public FlagVariable assigned(String typed, Place place, Consumer<Problem> warnings) throws InputException {
        String word = typed.strip().toLowerCase(Locale.ROOT);
        if (!Set.of("0", "1", "off", "on", "false", "true").contains(word)) {
            throw new InputException(place,
                    name + " is a flag, which takes 0 or 1, off or on, or false or true, and not " + Words.quote(typed)
                            + ".");
        }
        return new FlagVariable(name, Set.of("1", "on", "true").contains(word));
    }
}
