package org.glcdstudio.composer.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;

/**
 * Reads the arguments of a statement. Spaces or commas part them, so outside brackets a sign that has a space before
 * it and none after starts a new one: {@code 5 -2} is two arguments, and {@code 5 - 2} and {@code 5-2} are one.
 */
final class ExpressionParser {
    /** From the loosest to the tightest. */
    private static final List<Set<String>> LEVELS =
            List.of(Set.of("||"), Set.of("&&"), Set.of("==", "!=", "<", "<=", ">", ">="), Set.of("|"), Set.of("^"),
                    Set.of("&"), Set.of("<<", ">>"), Set.of("+", "-"), Set.of("*", "/", "%"));
    private static final int MOST_OPERATORS = 256;
    private final List<Token> tokens;
    private int at = 1;
    private int brackets;
    private int depth;
    private int operators;

    ExpressionParser(List<Token> tokens) {
        this.tokens = tokens;
    }

    List<Expression> arguments() throws InputException {
        boolean assigns = tokens.get(0).is("const") || tokens.get(0).is("for");
        List<Expression> arguments = new ArrayList<>();
        while (at < tokens.size()) {
            operators = 0;
            arguments.add(isAtAssignment() ? assignment() : binary(0));
            if (assigns && arguments.size() == 1) {
                expect("=");
            } else {
                accept(",");
            }
        }
        return arguments;
    }

    /** Only a screen takes {@code name=value}. */
    private boolean isAtAssignment() {
        return tokens.get(0).is("screen") && at > 1 && at + 1 < tokens.size()
                && tokens.get(at).kind() == Token.TokenKind.WORD && tokens.get(at + 1).is("=");
    }

    private Expression assignment() throws InputException {
        Token name = tokens.get(at++);
        Token sign = tokens.get(at++);
        if (isAtAssignment()) {
            throw new InputException(sign.place(), "Expected a value after this.");
        }
        Expression value = binary(0);
        return new Expression(sign, List.of(new Expression(name, List.of(), name.place()), value),
                span(name.place(), value.place()));
    }

    private Expression binary(int least) throws InputException {
        Expression left = unary();
        for (int level = level(); level >= least; level = level()) {
            Token operator = tokens.get(at++);
            if (++operators > MOST_OPERATORS) {
                throw new InputException(operator.place(),
                        "An expression has at most " + MOST_OPERATORS + " operators.");
            }
            Expression right = binary(level + 1);
            left = new Expression(operator, List.of(left, right), span(left.place(), right.place()));
        }
        return left;
    }

    /** How tightly the next token binds, or -1 if it is no operator here. */
    private int level() {
        if (at == tokens.size() || tokens.get(at).kind() != Token.TokenKind.SYMBOL) {
            return -1;
        }
        Token token = tokens.get(at);
        if (brackets == 0 && (token.is("-") || token.is("+")) && token.spaced() && at + 1 < tokens.size()
                && !tokens.get(at + 1).spaced()) {
            return -1;
        }
        return IntStream.range(0, LEVELS.size()).filter(level -> LEVELS.get(level).contains(token.text())).findFirst()
                .orElse(-1);
    }

    private Expression unary() throws InputException {
        if (at == tokens.size()) {
            throw new InputException(tokens.get(at - 1).place(), "Expected a value after this.");
        }
        Token token = tokens.get(at++);
        if (++depth > Limits.NESTING) {
            throw new InputException(token.place(), "An expression nests at most " + Limits.NESTING + " deep.");
        }
        Expression result = new Expression(token, List.of(), token.place());
        if (token.is("(")
                || token.kind() == Token.TokenKind.WORD && at < tokens.size() && !tokens.get(at).spaced()
                        && accept("(")) {
            brackets++;
            List<Expression> inner = new ArrayList<>();
            do {
                inner.add(binary(0));
            } while (!token.is("(") && accept(","));
            expect(")");
            brackets--;
            Place whole = span(token.place(), tokens.get(at - 1).place());
            result = token.is("(") ? new Expression(inner.get(0).token(), inner.get(0).operands(), whole)
                    : new Expression(token, inner, whole);
        } else if (token.kind() == Token.TokenKind.SYMBOL) {
            if (!Set.of("-", "+", "~", "!").contains(token.text())) {
                throw new InputException(token.place(), "Expected a value, not '" + token.text() + "'.");
            }
            Expression operand = unary();
            result = new Expression(token, List.of(operand), span(token.place(), operand.place()));
        }
        depth--;
        return result;
    }

    private boolean accept(String symbol) {
        boolean found = at < tokens.size() && tokens.get(at).is(symbol);
        at += found ? 1 : 0;
        return found;
    }

    private void expect(String symbol) throws InputException {
        if (!accept(symbol)) {
            throw new InputException(tokens.get(Math.min(at, tokens.size() - 1)).place(),
                    "Expected '" + symbol + "'" + (at == tokens.size() ? " after this." : " here."));
        }
    }

    static Place span(Place first, Place last) {
        return first.line() != last.line() ? first
                : new Place(first.file(), first.line(), first.column(), last.column() + last.length() - first.column());
    }
}
