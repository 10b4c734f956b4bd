package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.TypedValue;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.core.document.VariableValues;
import picocli.CommandLine.Option;

/** The option that gives values to the variables of live screens. */
final class ValueOptions {
    private static final Place OPTION = Place.of("--set");
    /** What Java makes of an argument's bytes that the locale's encoding does not have. */
    private static final char UNDECODED = '\ufffd';
    @Option(names = "--set", paramLabel = "NAME=VALUE",
            description = "Sets a variable of a live screen. Setting a number again adds a sample to its chart.")
    private List<String> given = new ArrayList<>();
    /** The variables of all inputs so far. */
    private final List<Variable> seen = new ArrayList<>();

    List<TypedValue> typed() {
        if (given.stream().anyMatch(each -> each.indexOf(UNDECODED) >= 0)) {
            throw new Usage("A value of --set is not text in this locale. Use a UTF-8 one, such as LC_ALL=C.UTF-8.");
        }
        return given.stream().map(each -> TypedValue.parse(each, OPTION).orElseThrow(
                () -> new Usage("--set takes NAME=VALUE, such as temperature=215, but got '" + each + "'."))).toList();
    }

    /** The values that one input starts with. */
    VariableValues start() {
        return new VariableValues(typed());
    }

    /** Hears which variables an input turned out to have, and refuses one that has none to set. */
    void used(Path input, VariableValues values) throws InputException {
        if (!given.isEmpty() && values.all().isEmpty()) {
            throw new InputException(input, "This has no variables, so --set has nothing to set. It is for a live "
                    + "screen, or a script that shows one with 'screen'.");
        }
        seen.addAll(values.all());
    }

    /** Refuses each name that none of the inputs has. */
    void checkNames() throws InputException {
        List<Problem> unknown = typed().stream()
                .filter(value -> seen.stream().noneMatch(variable -> variable.isNamed(value.name())))
                .map(value -> value.unknownAmong(seen)).distinct().toList();
        if (!unknown.isEmpty()) {
            throw new InputException(unknown);
        }
    }
}
