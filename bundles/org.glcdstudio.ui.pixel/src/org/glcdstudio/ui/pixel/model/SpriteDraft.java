package org.glcdstudio.ui.pixel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.document.Sprite;

/** A sprite or an image, with one frame on the canvas. */
public record SpriteDraft(Sprite sprite, int frame, DraftResources references) implements Draft {
    @Override
    public Asset asset() {
        return sprite;
    }

    @Override
    public Bitmap view() {
        return sprite.picture(frame);
    }

    public int count() {
        return sprite.frames().size();
    }

    public int millis() {
        return sprite.frames().get(frame).millis();
    }

    public SpriteDraft at(int other) {
        return with(sprite, other);
    }

    @Override
    public SpriteDraft neighbour(int step) {
        return at(Math.floorMod(frame + step, count()));
    }

    private SpriteDraft with(Sprite other, int index) {
        return new SpriteDraft(other, Math.max(0, Math.min(other.frames().size() - 1, index)), references);
    }

    @Override
    public SpriteDraft withView(Bitmap wanted) {
        return with(sprite.withFrame(frame, new Sprite.Frame(wanted, millis())), frame);
    }

    public SpriteDraft withMillis(int millis) {
        return with(sprite.withFrame(frame, new Sprite.Frame(view(), millis)), frame);
    }

    /** Frames have one size, so a change of size is made to all of them. */
    @Override
    public SpriteDraft map(UnaryOperator<Bitmap> change) {
        Bitmap changed = change.apply(view());
        return changed.bounds().equals(view().bounds()) ? withView(changed) : with(sprite.map(change), frame);
    }

    @Override
    public SpriteDraft crop(Rect area) {
        return with(sprite.map(picture -> picture.crop(area)), frame);
    }

    @Override
    public SpriteDraft scale(int width, int height) {
        return with(sprite.map(picture -> Transform.scale(picture, width, height)), frame);
    }

    @Override
    public Draft withAsset(Asset other) {
        return other instanceof Sprite next ? with(next, frame) : Draft.of(other, references);
    }

    /** Adds a frame after this one. */
    public SpriteDraft addFrame(boolean copy) {
        return count() == Limits.FRAMES ? this
                : edit(frames -> frames.add(frame + 1,
                        new Sprite.Frame(copy ? view() : new Bitmap(sprite.width(), sprite.height()), millis())),
                        frame + 1);
    }

    public SpriteDraft removeFrame() {
        return count() == 1 ? this : edit(frames -> frames.remove(frame), frame);
    }

    public SpriteDraft moveFrame(int by) {
        return frame + by < 0 || frame + by >= count() ? this
                : edit(frames -> Collections.swap(frames, frame, frame + by), frame + by);
    }

    private SpriteDraft edit(Consumer<List<Sprite.Frame>> change, int index) {
        List<Sprite.Frame> frames = new ArrayList<>(sprite.frames());
        change.accept(frames);
        return with(new Sprite(frames), index);
    }
}
