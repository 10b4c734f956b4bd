package org.glcdstudio.formats.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;

/**
 * Groups tokens by their brackets and separators. It has no grammar beyond that, so code that it does not understand is
 * passed over and blocks nothing.
 */
final class SourceParser {
    /** Terms of one statement beyond this many are dropped, as no value is spelled that way. */
    private static final int MOST_TERMS = 10_000;
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private final SourceText source;
    private final TokenSource tokens;
    private final Expressions expressions;
    private final LooseValues loose;
    private final TupleAssignment tuple = new TupleAssignment();
    private SourceToken token;
    private int previousOffset;
    private long objects;
    private long values;

    /** @param comments those that the tokens have passed so far */
    SourceParser(SourceText source, TokenSource tokens, List<SourceComment> comments) throws InputException {
        this.source = source;
        this.tokens = tokens;
        expressions = new Expressions(source.language());
        loose = new LooseValues(comments);
        token = tokens.next();
    }

    /** The whole number that some tokens come to. */
    static OptionalLong constant(SourceText source, List<SourceToken> tokens) throws InputException {
        if (tokens.stream().anyMatch(token -> token.is("{") || token.is("[") || token.is(","))) {
            return OptionalLong.empty();
        }
        List<SourceValue> values =
                new SourceParser(source, TokenSource.of(tokens), List.of()).list(")", false, 1).items();
        return values.size() == 1 ? values.get(0).whole() : OptionalLong.empty();
    }

    /** Reads all the tokens. */
    SourceParser read() throws InputException {
        list("", false, 0);
        return this;
    }

    List<Declaration> declarations() {
        return Stream.concat(expressions.declarations().stream(), loose.finish().stream()).toList();
    }

    List<SourceCall> calls() {
        return expressions.calls();
    }

    private SourceToken take() throws InputException {
        SourceToken taken = token;
        previousOffset = taken.offset();
        token = tokens.next();
        return taken;
    }

    /**
     * Reads up to a closing bracket, and takes that too.
     *
     * @param isValue whether the list is all or part of an initialiser
     */
    private SourceValue list(String closer, boolean isValue, int depth) throws InputException {
        int opened = previousOffset;
        if (depth > Limits.NESTING) {
            throw source.error(opened, "Brackets are more than " + Limits.NESTING + " deep in one another.");
        }
        ValueList list = new ValueList();
        while (token.kind() != SourceToken.Category.END && !token.is(closer)) {
            if (isCloser(token) && depth > 0 && !closer.equals("}")) {
                // A bracket was left open. Ending here keeps the damage to this statement.
                return list.build();
            }
            if (isSeparator(token) || isCloser(token)) {
                take();
            } else {
                item(list, isValue, depth);
            }
        }
        if (token.kind() == SourceToken.Category.END && isValue && !list.isEmpty()) {
            throw source.error(opened, "This array has no closing " + (closer.equals("}") ? "brace" : "bracket")
                    + ". The text may be cut off.");
        }
        take();
        return list.build();
    }

    private void item(ValueList list, boolean isValue, int depth) throws InputException {
        int start = token.offset();
        if (source.language() == Language.BASIC && token.isName() && token.text().matches("(?i)[CEL]?DATA")) {
            take();
            return;
        }
        List<Term> terms = terms(isValue, depth);
        if (depth == 0 && source.language() == Language.PYTHON) {
            terms = tuple.next(terms, token.is(","));
        }
        int declared = expressions.declarations().size();
        SourceValue value = expressions.read(terms, previousOffset);
        if (depth > 0) {
            objects += list.add(isOutOfTurn(terms, list) ? new SourceValue.Unknown(value.names().toList()) : value,
                    designator(terms), start);
        } else if (terms.size() == 2 && terms.get(0).isName() && terms.get(1).is(":")) {
            loose.label(terms.get(0).token());
        } else if (declared == expressions.declarations().size()) {
            objects += loose.add(value, start, previousOffset);
        }
        if (++values > Limits.SOURCE_NUMBERS
                || objects + expressions.declarations().size() + expressions.calls().size() > Limits.SOURCE_ITEMS) {
            throw source.error(start,
                    "The file has more than the limit of " + Words.count(Limits.SOURCE_NUMBERS, "number")
                            + ", or of " + Words.count(Limits.SOURCE_ITEMS, "statement") + " and rows.");
        }
    }

    /**
     * Whether an item such as {@code [4] = 1} or {@code [0].x = 1} names another place than the next, which a list
     * cannot hold.
     */
    private static boolean isOutOfTurn(List<Term> terms, ValueList list) {
        if (terms.size() <= 2 || !terms.get(0).is("[") || terms.stream().noneMatch(term -> term.is("="))) {
            return false;
        }
        return !terms.get(1).is("=") || terms.get(0).value().stream().flatMap(inside -> inside.items().stream())
                .anyMatch(index -> index.whole().orElse(list.size()) != list.size());
    }

    /** The member that an item such as {@code .width = 5} names, or an empty string. */
    private static String designator(List<Term> terms) {
        return !terms.get(0).is(".") ? "" : terms.stream().skip(1).takeWhile(term -> !term.is("="))
                .map(term -> term.token().text()).collect(Collectors.joining());
    }

    private static boolean isSeparator(SourceToken token) {
        return token.is(",") || token.is(";") || token.endsLine();
    }

    private static boolean isCloser(SourceToken token) {
        return token.is(")") || token.is("]") || token.is("}");
    }

    private List<Term> terms(boolean isValue, int depth) throws InputException {
        List<Term> terms = new ArrayList<>();
        while (!isSeparator(token) && !isCloser(token)) {
            boolean isNumber = token.kind() == SourceToken.Category.NUMBER;
            if (isNumber && terms.size() == 1 && terms.get(0).token().kind() == SourceToken.Category.NUMBER) {
                // Pasted numbers may have nothing but spaces between them.
                break;
            }
            boolean opensValue = token.kind() == SourceToken.Category.SYMBOL && CLOSERS.containsKey(token.text())
                    && (isValue || terms.isEmpty() && depth == 0 || Expressions.awaitsValue(terms));
            Term term = term(opensValue, depth);
            if (terms.size() < MOST_TERMS) {
                terms.add(term);
            }
            boolean endsBlock = term.is("{") && (!opensValue || terms.size() == 1) && source.language() == Language.C;
            if (endsBlock || term.is(":") && terms.size() == 2 && source.language() == Language.BASIC) {
                break;
            }
        }
        return terms;
    }

    private Term term(boolean opensValue, int depth) throws InputException {
        SourceToken first = take();
        if (first.kind() == SourceToken.Category.STRING) {
            StringBuilder joined = new StringBuilder(first.text());
            while (token.kind() == SourceToken.Category.STRING) {
                joined.append(take().text());
                if (joined.length() > Limits.SOURCE_NUMBERS) {
                    break;
                }
            }
            // Each byte of a string counts as a number.
            values += joined.length();
            if (values > Limits.SOURCE_NUMBERS) {
                throw source.error(first.offset(),
                        "The file has more than the limit of " + Words.count(Limits.SOURCE_NUMBERS, "number") + ".");
            }
            return Term.of(first, new SourceValue.Characters(joined.toString()));
        }
        if (first.kind() == SourceToken.Category.SYMBOL && CLOSERS.containsKey(first.text())) {
            objects++;
            return Term.of(first, list(CLOSERS.getOrDefault(first.text(), ""), opensValue, depth + 1));
        }
        return new Term(first, Optional.<SourceValue>of(new SourceValue.Whole(first.value()))
                .filter(any -> first.kind() == SourceToken.Category.NUMBER));
    }
}
