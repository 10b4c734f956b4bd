package org.glcdstudio.composer.script;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.panels.command.Parameter;

/** Hands out a statement's arguments one by one, evaluated and checked. */
final class Arguments {
    private final Statement statement;
    private final Scope scope;
    private final Supplier<String> signature;
    private int at;

    Arguments(Statement statement, Scope scope, Supplier<String> signature) {
        this.statement = statement;
        this.scope = scope;
        this.signature = signature;
    }

    Statement statement() {
        return statement;
    }

    boolean hasMore() {
        return at < statement.arguments().size();
    }

    /** The argument that was taken last. */
    Expression last() {
        return statement.arguments().get(at - 1);
    }

    /** Whether a value comes next, and not one of the option words or the end. */
    boolean hasValue() {
        if (!hasMore()) {
            return false;
        }
        Expression next = statement.arguments().get(at);
        return !next.isName() || !Keywords.OPTIONS.contains(next.token().text())
                || scope.find(next.token().text()) != null;
    }

    Expression next(String what) throws InputException {
        if (!hasMore()) {
            throw new InputException(statement.place(),
                    "'" + statement.name() + "' is missing " + what + ". Write: " + signature.get());
        }
        return statement.arguments().get(at++);
    }

    Object value(String what) throws InputException {
        return scope.evaluate(next(what), Map.of());
    }

    /** Evaluates a part of an argument, in which some words have a meaning. */
    Object evaluate(Expression part, Map<String, Integer> words) throws InputException {
        return scope.evaluate(part, words);
    }

    int number(String what) throws InputException {
        return Scope.number(value(what), last());
    }

    int number(String what, int min, int max) throws InputException {
        return number(Parameter.of(what, min, max));
    }

    int number(Parameter parameter) throws InputException {
        int value = Scope.number(scope.evaluate(next(parameter.name()), parameter.words()), last());
        if (!parameter.accepts(value)) {
            throw error(parameter.name() + " is " + value + ", but must be " + parameter.min() + " to "
                    + parameter.max() + ".");
        }
        return value;
    }

    String text(String what) throws InputException {
        if (value(what) instanceof String text) {
            return text;
        }
        throw error("Expected " + what + " in double quotes.");
    }

    /** Whether the next argument is a string. */
    boolean hasText() throws InputException {
        return hasMore() && statement.arguments().get(at).token().kind() != Token.TokenKind.NUMBER
                && scope.evaluate(statement.arguments().get(at), Map.of()) instanceof String;
    }

    String name(String what) throws InputException {
        if (!next(what).isName()) {
            throw error("Expected " + what + ".");
        }
        return last().token().text();
    }

    boolean accept(String word) {
        boolean found = hasMore() && statement.arguments().get(at).isWord(word);
        at += found ? 1 : 0;
        return found;
    }

    /** Whether a word stands among the arguments that have not been taken. */
    boolean mentions(String word) {
        return statement.arguments().stream().skip(at).anyMatch(argument -> argument.isWord(word));
    }

    void end() throws InputException {
        if (hasMore()) {
            Expression extra = next("");
            List<String> options = Keywords.OPTIONS.stream()
                    .filter(word -> signature.get().matches(".*[\\[|]" + word + "\\b.*")).toList();
            String hint = extra.isName() ? Spelling.hint(extra.token().text(), options) : "";
            throw error((extra.isName() ? "'" + statement.name() + "' has no option '" + extra.token().text() + "'."
                    : "This is one value too many.") + (hint.isEmpty() ? " Write: " + signature.get() : hint));
        }
    }

    /** An error at the argument that was taken last. */
    InputException error(String message) {
        return new InputException(last().place(), message);
    }

    /** An error at one character of a string argument, or at all of it if it is computed. */
    static InputException error(Expression text, int index, String message) {
        Token token = text.token();
        return new InputException(token.kind() == Token.TokenKind.STRING
                ? new Place(token.place().file(), token.place().line(), token.columns()[index] + 1, 1) : text.place(),
                message);
    }

    /** Reads a file that an argument names. */
    @FunctionalInterface
    interface FileRead<T> {
        T read() throws InputException;
    }

    /** Reads a file, and reports trouble with it at the argument that was taken last. */
    <T> T reading(FileRead<T> reader) throws InputException {
        try {
            return reader.read();
        } catch (InputException e) {
            Place place = e.problems().get(0).place();
            throw error(place.file().equals(statement.place().file()) ? e.reason() : place + ": " + e.reason());
        }
    }
}
