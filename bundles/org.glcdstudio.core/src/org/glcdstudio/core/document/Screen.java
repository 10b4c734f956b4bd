package org.glcdstudio.core.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;

/** A whole picture made of layers, the first at the back. */
public record Screen(int width, int height, List<Layer> layers) implements Asset {
    public Screen {
        layers = List.copyOf(layers);
    }

    /** A screen of one layer of pixels. */
    public static Screen of(Bitmap picture) {
        return new Screen(picture.width(), picture.height(),
                List.of(Layer.of("Pixels", new Content.Pixels(0, 0, picture), Ink.SET)));
    }

    public Screen withLayers(List<Layer> others) {
        return new Screen(width, height, others);
    }

    public Screen withLayer(int index, Layer layer) {
        List<Layer> changed = new ArrayList<>(layers);
        changed.set(index, layer);
        return withLayers(changed);
    }

    /**
     * Draws the visible layers. One whose font or sprite cannot be read is left out as an error, and a character that a
     * font lacks as a warning.
     */
    public Bitmap flatten(References references, Consumer<Problem> problems) {
        Bitmap picture = new Bitmap(width, height);
        for (Layer layer : layers) {
            try {
                if (!layer.hidden()) {
                    layer.content().draw(picture, layer.ink(), references);
                    layer.content().omissions(references).forEach(omission -> problems.accept(
                            Problem.warning(references.owner(),
                                    "The layer " + Words.quote(layer.name()) + " " + omission)));
                }
            } catch (InputException e) {
                e.problems().forEach(problems);
            }
        }
        return picture;
    }
}
