package org.glcdstudio.formats.document;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.LineReader;

/** The {@code .sprite} format. */
final class SpriteText {
    private SpriteText() {
    }

    static Sprite read(LineReader in) throws InputException {
        DocumentText text = new DocumentText(in, "sprite");
        in.require("the size").expect("size");
        int width = text.side(1);
        int height = text.side(1);
        in.end();
        List<Sprite.Frame> frames = new ArrayList<>();
        in.require("a frame");
        do {
            if (frames.size() == Limits.FRAMES) {
                throw in.error("A sprite has at most " + Words.count(Limits.FRAMES, "frame") + ".");
            }
            int millis = in.expect("frame").number("the duration in milliseconds", 1, Sprite.MAX_MILLIS);
            frames.add(new Sprite.Frame(text.rows(width, height), millis));
        } while (in.next());
        return new Sprite(frames);
    }

    static String write(Sprite sprite) {
        StringBuilder out = DocumentText.header("sprite");
        DocumentText.line(out, "size", sprite.width(), sprite.height());
        for (Sprite.Frame frame : sprite.frames()) {
            DocumentText.line(out, "\nframe", frame.millis());
            DocumentText.rows(out, frame.pixels());
        }
        return out.toString();
    }
}
