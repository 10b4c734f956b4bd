package org.glcdstudio.core.document;

import java.util.function.UnaryOperator;

/**
 * The frame of a sprite that a number variable names. A value below 0 shows the first, and one past the end the last.
 */
public record VariableSprite(int x, int y, String file, NumberVariable variable) implements LiveContent {
    @Override
    public VariableSprite with(Variable other) {
        return new VariableSprite(x, y, file, (NumberVariable) other);
    }

    @Override
    public VariableSprite moved(int dx, int dy) {
        return new VariableSprite(x + dx, y + dy, file, variable);
    }

    @Override
    public VariableSprite withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
        return new VariableSprite(x, y, sprites.apply(file), variable);
    }

    @Override
    public Content.SpriteFrame still(References references) {
        return new Content.SpriteFrame(x, y, file, Math.max(0, variable.value()));
    }
}
