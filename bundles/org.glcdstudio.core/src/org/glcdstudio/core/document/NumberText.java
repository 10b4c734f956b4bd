package org.glcdstudio.core.document;

import java.util.function.UnaryOperator;
import org.glcdstudio.core.font.Alignment;

/** A number variable, drawn as a text layer of its digits would be. */
public record NumberText(int x, int y, NumberVariable variable, NumberStyle style, String font, Alignment alignment)
        implements LiveContent {

    @Override
    public NumberText with(Variable other) {
        return new NumberText(x, y, (NumberVariable) other, style, font, alignment);
    }

    @Override
    public NumberText moved(int dx, int dy) {
        return new NumberText(x + dx, y + dy, variable, style, font, alignment);
    }

    @Override
    public NumberText withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
        return new NumberText(x, y, variable, style, fonts.apply(font), alignment);
    }

    @Override
    public Content.Text still(References references) {
        return new Content.Text(x, y, style.format(variable.value()), font, alignment);
    }
}
