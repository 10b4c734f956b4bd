package org.glcdstudio.composer.script;

import java.util.List;
import org.glcdstudio.core.Place;

/**
 * A value that is worked out when its statement runs.
 *
 * @param token    the number, string, name, function or operator
 * @param operands those of an operator, or the arguments of a function
 * @param place    all of the expression
 */
public record Expression(Token token, List<Expression> operands, Place place) {
    /** Whether this is just a name. */
    public boolean isName() {
        return token.kind() == Token.TokenKind.WORD && operands.isEmpty();
    }

    /** Whether this is the {@code name=value} of a screen, whose operands are the name and the value. */
    public boolean isAssignment() {
        return token.is("=");
    }

    public boolean isWord(String word) {
        return isName() && token.text().equals(word);
    }
}
