package org.glcdstudio.core.document;

import java.util.function.UnaryOperator;
import org.glcdstudio.core.font.Alignment;

/** A text variable, drawn as a text layer would be. */
public record VariableText(int x, int y, TextVariable variable, String font, Alignment alignment)
        implements LiveContent {
    @Override
    public VariableText with(Variable other) {
        return new VariableText(x, y, (TextVariable) other, font, alignment);
    }

    @Override
    public VariableText moved(int dx, int dy) {
        return new VariableText(x + dx, y + dy, variable, font, alignment);
    }

    @Override
    public VariableText withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
        return new VariableText(x, y, variable, fonts.apply(font), alignment);
    }

    @Override
    public Content.Text still(References references) {
        return new Content.Text(x, y, variable.value(), font, alignment);
    }
}
