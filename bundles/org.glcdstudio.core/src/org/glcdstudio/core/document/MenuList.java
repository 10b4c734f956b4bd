package org.glcdstudio.core.document;

import java.util.List;
import java.util.function.UnaryOperator;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.PixelFont;

/**
 * The lines of a menu in a box. The line that a number names, counting from 0, is inverted across the box and is kept
 * as near the middle as the ends of the menu allow. Only whole lines show, but always one, and all is cut off at the
 * box.
 *
 * @param padding the rows above and below each line's text, which starts one column more than that from the left
 */
public record MenuList(Rect box, NumberVariable variable, int padding, String font, List<String> items)
        implements LiveContent {
    public static final int USUAL_PADDING = 1;
    public static final int MOST_PADDING = 32;
    public static final int MOST_ITEMS = 255;

    public MenuList {
        items = List.copyOf(items);
        if (items.isEmpty()) {
            throw new IllegalArgumentException("A list needs a line");
        }
    }

    @Override
    public MenuList with(Variable other) {
        return new MenuList(box, (NumberVariable) other, padding, font, items);
    }

    @Override
    public MenuList moved(int dx, int dy) {
        return new MenuList(box.moved(dx, dy), variable, padding, font, items);
    }

    @Override
    public MenuList withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
        return new MenuList(box, variable, padding, fonts.apply(font), items);
    }

    @Override
    public Content.Pixels still(References references) throws InputException {
        PixelFont glyphs = references.font(font);
        int lineHeight = glyphs.height() + 2 * padding;
        int shown = Math.min(items.size(), Math.max(1, box.height() / lineHeight));
        int chosen = Math.max(0, Math.min(items.size() - 1, variable.value()));
        int first = Math.max(0, Math.min(items.size() - shown, chosen - (shown - 1) / 2));
        Bitmap picture = new Bitmap(box.width(), box.height());
        for (int line = 0; line < shown; line++) {
            glyphs.draw(picture, padding + 1, line * lineHeight + padding, items.get(first + line));
        }
        picture.fill(new Rect(0, (chosen - first) * lineHeight, box.width(), lineHeight), Ink.XOR);
        return new Content.Pixels(box.x(), box.y(), picture);
    }

    @Override
    public List<String> omissions(References references) throws InputException {
        return new Content.Text(0, 0, String.join("", items), font, Alignment.LEFT).omissions(references);
    }
}
