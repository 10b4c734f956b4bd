package org.glcdstudio.composer.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;

/**
 * The constants that a block can see, and the evaluation of expressions among them. A value is an Integer or a
 * String.
 */
final class Scope {
    private static final int LONGEST_TEXT = 10_000;
    private final @Nullable Scope outer;
    private final Map<String, Object> values = new HashMap<>();

    Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** Defines a name, and says whether it was new to this block. */
    boolean define(String name, Object value) {
        return values.putIfAbsent(name, value) == null;
    }

    @Nullable
    Object find(String name) {
        Object value = values.get(name);
        Scope next = outer;
        return value != null || next == null ? value : next.find(name);
    }

    /** @param words names that have a meaning in this one argument, unless a constant has the same name */
    Object evaluate(Expression expression, Map<String, Integer> words) throws InputException {
        Token token = expression.token();
        if (token.kind() == Token.TokenKind.NUMBER) {
            return token.value();
        }
        if (token.kind() == Token.TokenKind.STRING) {
            return token.text();
        }
        if (expression.isName()) {
            return lookUp(token, words);
        }
        if (expression.isAssignment()) {
            throw new InputException(token.place(), "Expected a value, not '='.");
        }
        List<Object> operands = new ArrayList<>();
        for (Expression operand : expression.operands()) {
            operands.add(evaluate(operand, words));
            if (token.is("&&") && operands.get(0).equals(0)
                    || token.is("||") && operands.get(0) instanceof Integer first && first != 0) {
                return token.is("||") ? 1 : 0;
            }
        }
        if (token.is("+") && operands.size() == 2 && operands.stream().anyMatch(String.class::isInstance)) {
            String joined = operands.get(0).toString() + operands.get(1);
            if (joined.length() > LONGEST_TEXT) {
                throw new InputException(expression.place(),
                        "Text has at most " + Words.count(LONGEST_TEXT, "character") + ".");
            }
            return joined;
        }
        long[] numbers = new long[operands.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number(operands.get(i), expression.operands().get(i));
        }
        long result = token.kind() == Token.TokenKind.WORD ? call(token, numbers)
                : numbers.length == 1 ? unary(token.text(), numbers[0]) : binary(token, numbers[0], numbers[1]);
        if (result != (int) result) {
            throw new InputException(expression.place(), "The result is too large.");
        }
        return (int) result;
    }

    static int number(Object value, Expression source) throws InputException {
        if (value instanceof Integer number) {
            return number;
        }
        throw new InputException(source.place(), "Expected a number, not text.");
    }

    private Object lookUp(Token name, Map<String, Integer> words) throws InputException {
        Object value = find(name.text());
        Integer word = words.get(name.text());
        if (value != null) {
            return value;
        }
        if (word != null) {
            return word;
        }
        Set<String> known = new TreeSet<>(words.keySet());
        for (Scope scope = this; scope != null; scope = scope.outer) {
            known.addAll(scope.values.keySet());
        }
        throw new InputException(name.place(),
                "Unknown name '" + name.text() + "'." + Spelling.hint(name.text(), known));
    }

    private static long unary(String operator, long value) {
        return switch (operator) {
            case "-" -> -value;
            case "~" -> ~value;
            case "!" -> truth(value == 0);
            default -> value;
        };
    }

    private static long binary(Token operator, long a, long b) throws InputException {
        if (b == 0 && (operator.is("/") || operator.is("%"))) {
            throw new InputException(operator.place(), "Division by zero.");
        }
        if ((b < 0 || b > 31) && (operator.is("<<") || operator.is(">>"))) {
            throw new InputException(operator.place(), "A shift is by 0 to 31 bits.");
        }
        return switch (operator.text()) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            case "&" -> a & b;
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "==" -> truth(a == b);
            case "!=" -> truth(a != b);
            case "<" -> truth(a < b);
            case "<=" -> truth(a <= b);
            case ">" -> truth(a > b);
            case ">=" -> truth(a >= b);
            default -> truth(b != 0);
        };
    }

    private static long call(Token function, long[] values) throws InputException {
        Keyword keyword = Keywords.FUNCTIONS.stream().filter(known -> function.is(known.name())).findFirst()
                .orElseThrow(() -> new InputException(function.place(), "Unknown function '" + function.text() + "'."
                        + Spelling.hint(function.text(), Keywords.FUNCTIONS.stream().map(Keyword::name).toList())));
        if (values.length != keyword.signature().split(",").length) {
            throw new InputException(function.place(), "Write this as " + keyword.signature() + ".");
        }
        if (function.is("sqrt") && values[0] < 0) {
            throw new InputException(function.place(), "A negative number has no square root.");
        }
        return switch (function.text()) {
            case "sin" -> wave(values[0], values[1]);
            case "cos" -> wave(values[0] + 90, values[1]);
            case "abs" -> Math.abs(values[0]);
            case "min" -> Math.min(values[0], values[1]);
            case "max" -> Math.max(values[0], values[1]);
            default -> (long) Math.sqrt(values[0]);
        };
    }

    /** Halves round away from zero, so that a wave is symmetric although sin 30 is not exactly a half in binary. */
    private static long wave(long degrees, long amplitude) {
        double exact = amplitude * StrictMath.sin(Math.toRadians(Math.floorMod(degrees, 360)));
        return (long) (Math.signum(exact) * Math.floor(Math.abs(exact) + 0.5 + 1e-9));
    }

    private static long truth(boolean condition) {
        return condition ? 1 : 0;
    }
}
