package org.glcdstudio.formats.document;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Condition;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.LineReader;

/** The {@code var} lines of a screen file, and the names by which its layers refer to them. */
final class VariableDeclarations {
    private final LineReader in;
    private final List<Variable> declared = new ArrayList<>();

    VariableDeclarations(LineReader in) {
        this.in = in;
    }

    List<Variable> all() {
        return declared;
    }

    static String line(Variable variable) {
        return "var " + variable.name() + " " + variable.kind() + " = " + variable.spelledValue();
    }

    /** Reads what follows {@code var}. The value may be left out. */
    void read() throws InputException {
        String name = in.wordAsWritten();
        if (!Variable.nameProblem(name).isEmpty()) {
            throw in.error(Variable.nameProblem(name));
        }
        if (declared.stream().anyMatch(other -> other.isNamed(name))) {
            throw in.error("There is a variable '" + name + "' already.");
        }
        if (declared.size() == Limits.VARIABLES) {
            throw in.error("A screen has at most " + Words.count(Limits.VARIABLES, "variable") + ".");
        }
        declared.add(switch (in.word()) {
            case "number" -> number(name);
            case "flag" -> new FlagVariable(name, hasValue() && in.number("a flag", 0, 1) == 1);
            case "text" -> text(name);
            default -> throw in.error("Expected the kind of variable: number, flag or text.");
        });
        in.end();
    }

    private boolean hasValue() throws InputException {
        if (!in.hasMore()) {
            return false;
        }
        in.expect("=");
        return true;
    }

    private NumberVariable number(String name) throws InputException {
        int low = in.number("the lowest value", -NumberVariable.LARGEST, NumberVariable.LARGEST - 1);
        int high = in.number("the highest value", low + 1, NumberVariable.LARGEST);
        if (!hasValue()) {
            return new NumberVariable(name, low, high, 0);
        }
        List<Integer> samples = new ArrayList<>();
        do {
            if (samples.size() == NumberVariable.MOST_SAMPLES) {
                throw in.error("A number has at most " + Words.count(NumberVariable.MOST_SAMPLES, "sample") + ".");
            }
            samples.add(in.number("the value of " + name, low, high));
        } while (in.hasMore());
        return new NumberVariable(name, low, high, samples);
    }

    private TextVariable text(String name) throws InputException {
        int length = in.number("the length", 1, TextVariable.LONGEST);
        String characters = in.accept("only") ? in.string("the characters") : "";
        String value = hasValue() ? in.string("the text") : "";
        TextVariable variable = new TextVariable(name, length, characters, value);
        if (!variable.value().equals(value)) {
            throw in.error("This text does not fit " + variable.kind() + ", which would make it "
                    + variable.spelledValue() + ".");
        }
        return variable;
    }

    /** Reads the name of a variable of any kind. */
    Variable use() throws InputException {
        String name = in.wordAsWritten();
        return declared.stream().filter(variable -> variable.isNamed(name)).findFirst().orElseThrow(() -> in.error(
                name.isEmpty() ? "Expected the name of a variable." : "There is no variable '" + name
                        + "'. Declare it above with 'var'."
                        + Spelling.hint(name, declared.stream().map(Variable::name).toList())));
    }

    NumberVariable useNumber() throws InputException {
        return use(NumberVariable.class, "a number");
    }

    <V extends Variable> V use(Class<V> kind, String wanted) throws InputException {
        Variable variable = use();
        if (!kind.isInstance(variable)) {
            throw in.error("This needs " + wanted + ", and '" + variable.name() + "' is a "
                    + variable.kind().split(" ")[0] + ".");
        }
        return kind.cast(variable);
    }

    /** Reads what follows {@code when}. */
    Condition condition() throws InputException {
        boolean negated = in.accept("not");
        Variable variable = use();
        if (variable instanceof TextVariable) {
            throw in.error("This needs a flag or a number, and '" + variable.name() + "' is a text.");
        }
        if (variable instanceof FlagVariable) {
            return new Condition(variable, 1, negated != (in.accept("=") && in.number("a flag", 0, 1) == 0));
        }
        if (!in.accept("=")) {
            throw in.error(
                    "'" + variable.name() + "' is a number, so give its value: when " + variable.name() + " = 1.");
        }
        return new Condition(variable, in.number("the value", -NumberVariable.LARGEST, NumberVariable.LARGEST),
                negated);
    }
}
