package org.glcdstudio.core.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;

/** A small picture of one or more frames, all of one size. */
public record Sprite(List<Frame> frames) implements Asset {
    public static final int DEFAULT_MILLIS = 100;
    public static final int MAX_MILLIS = 600_000;

    /** A picture, and how long it shows in an animation. */
    public record Frame(Bitmap pixels, int millis) {
    }

    public Sprite {
        frames = List.copyOf(frames);
        if (frames.stream().map(frame -> frame.pixels().bounds()).distinct().count() != 1) {
            throw new IllegalArgumentException("A sprite needs frames of one size");
        }
    }

    public static Sprite of(Bitmap picture) {
        return new Sprite(List.of(new Frame(picture, DEFAULT_MILLIS)));
    }

    public int width() {
        return picture(0).width();
    }

    public int height() {
        return picture(0).height();
    }

    public Bitmap picture(int frame) {
        return frames.get(frame).pixels();
    }

    public Sprite withFrame(int index, Frame frame) {
        List<Frame> changed = new ArrayList<>(frames);
        changed.set(index, frame);
        return new Sprite(changed);
    }

    public Sprite map(UnaryOperator<Bitmap> change) {
        return new Sprite(
                frames.stream().map(frame -> new Frame(change.apply(frame.pixels()), frame.millis())).toList());
    }
}
