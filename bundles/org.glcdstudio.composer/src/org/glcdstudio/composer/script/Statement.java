package org.glcdstudio.composer.script;

import java.util.List;
import org.glcdstudio.core.Place;

/**
 * One line of a script, with the block that it opens, if any.
 *
 * @param place     all of the line but its comment
 * @param otherwise the block after {@code else}
 */
public record Statement(Token keyword, List<Expression> arguments, Place place, List<Statement> body,
        List<Statement> otherwise) {
    public String name() {
        return keyword.text();
    }
}
