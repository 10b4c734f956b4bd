package org.glcdstudio.core.document;

import java.util.List;
import java.util.function.UnaryOperator;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.MissingGlyphs;
import org.glcdstudio.core.font.TextBlock;

/** What a layer shows. */
public sealed interface Content permits Content.Pixels, Content.Figure, Content.Text, Content.SpriteFrame, LiveContent {
    Content moved(int dx, int dy);

    Rect bounds(References references) throws InputException;

    void draw(Bitmap target, Ink ink, References references) throws InputException;

    /** What drawing leaves out or replaces, each as a sentence without its subject. */
    default List<String> omissions(References references) throws InputException {
        return List.of();
    }

    /** The same content with other names for the fonts and the sprites that it uses. */
    default Content withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
        return this;
    }

    /** Painted pixels. */
    record Pixels(int x, int y, Bitmap picture) implements Content {
        @Override
        public Pixels moved(int dx, int dy) {
            return new Pixels(x + dx, y + dy, picture);
        }

        @Override
        public Rect bounds(References references) {
            return picture.bounds().moved(x, y);
        }

        @Override
        public void draw(Bitmap target, Ink ink, References references) {
            target.draw(picture, x, y, ink);
        }
    }

    /** A shape. */
    record Figure(Shape shape) implements Content {
        @Override
        public Figure moved(int dx, int dy) {
            return new Figure(shape.moved(dx, dy));
        }

        @Override
        public Rect bounds(References references) {
            return shape.bounds();
        }

        @Override
        public void draw(Bitmap target, Ink ink, References references) {
            shape.draw(target, ink);
        }
    }

    /** Text. The font is the number of one of the panel's fonts, or the name of a font file. */
    record Text(int x, int y, String text, String font, Alignment alignment) implements Content {
        @Override
        public Text moved(int dx, int dy) {
            return new Text(x + dx, y + dy, text, font, alignment);
        }

        @Override
        public Text withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
            return new Text(x, y, text, fonts.apply(font), alignment);
        }

        @Override
        public List<String> omissions(References references) throws InputException {
            String missing = MissingGlyphs.in(references.font(font), text);
            return missing.isEmpty() ? List.of()
                    : List.of("leaves out " + missing + ", which the font " + Words.quote(font) + " lacks.");
        }

        public TextBlock block(References references) throws InputException {
            return new TextBlock(x, y, text, references.font(font), alignment);
        }

        @Override
        public Rect bounds(References references) throws InputException {
            return block(references).bounds();
        }

        @Override
        public void draw(Bitmap target, Ink ink, References references) throws InputException {
            block(references).draw(target, ink);
        }
    }

    /** A frame of a sprite that is kept in another file. Frames count from 0, and one past the end means the last. */
    record SpriteFrame(int x, int y, String file, int frame) implements Content {
        @Override
        public SpriteFrame moved(int dx, int dy) {
            return new SpriteFrame(x + dx, y + dy, file, frame);
        }

        @Override
        public SpriteFrame withFiles(UnaryOperator<String> fonts, UnaryOperator<String> sprites) {
            return new SpriteFrame(x, y, sprites.apply(file), frame);
        }

        @Override
        public List<String> omissions(References references) throws InputException {
            int last = references.sprite(file).frames().size() - 1;
            return frame <= last ? List.of() : List.of("asks for frame " + frame + " of " + Words.quote(file)
                    + ", and shows the last one, which is " + last + ".");
        }

        public Bitmap picture(References references) throws InputException {
            Sprite sprite = references.sprite(file);
            return sprite.picture(Math.min(frame, sprite.frames().size() - 1));
        }

        @Override
        public Rect bounds(References references) throws InputException {
            return picture(references).bounds().moved(x, y);
        }

        @Override
        public void draw(Bitmap target, Ink ink, References references) throws InputException {
            target.draw(picture(references), x, y, ink);
        }
    }
}
