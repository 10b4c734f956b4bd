package org.glcdstudio.core.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.junit.jupiter.api.Test;

class ScreenTest {
    private static final Sprite BLINK =
            new Sprite(List.of(new Sprite.Frame(Bitmap.of("#."), 10), new Sprite.Frame(Bitmap.of(".#"), 20)));
    private static final References FILES = new References() {
        @Override
        public Place owner() {
            return Place.of("a.screen");
        }

        @Override
        public void warn(Problem warning) {
            throw new AssertionError(warning);
        }


        @Override
        public PixelFont font(String name) {
            return new PixelFont(name, 1, 0, new TreeMap<>(Map.of(0x2e, new Glyph(Bitmap.of("#"), 0, 0, 2))));
        }

        @Override
        public Sprite sprite(String name) throws InputException {
            if (!name.equals("blink")) {
                throw new InputException(Place.of(name), "Not there.");
            }
            return BLINK;
        }
    };
    private static final Layer BAR = Layer.of("Bar", new Content.Figure(new Shape.Segment(0, 0, 3, 0)), Ink.SET);
    private final List<Problem> problems = new ArrayList<>();

    private Bitmap flat(Layer... layers) {
        return new Screen(4, 1, List.of(layers)).flatten(FILES, problems::add);
    }

    @Test
    void layersAreDrawnFromTheBackEachInItsInk() {
        Layer dots = Layer.of("Dots", new Content.Text(0, 0, "..", "0", Alignment.LEFT), Ink.XOR);
        assertEquals(Bitmap.of(".#.#"), flat(BAR, dots));
        assertEquals(Bitmap.of("####"), flat(dots, BAR));
        assertEquals(Bitmap.of("#.##"),
                flat(BAR, dots.withContent(new Content.Pixels(1, 0, Bitmap.of(".#"))).withInk(Ink.COPY)));
        assertEquals(List.of(), problems);
    }

    @Test
    void aHiddenLayerIsNotDrawnButALockedOneIs() {
        assertEquals(Bitmap.of("...."), flat(BAR.withHidden(true).withName("Other")));
        assertEquals(Bitmap.of("####"), flat(BAR.withLocked(true)));
    }

    @Test
    void aFramePastTheEndShowsTheLast() {
        assertEquals(Bitmap.of("..#."), flat(BAR.withContent(new Content.SpriteFrame(1, 0, "blink", 9))));
    }

    @Test
    void aLayerWhoseSpriteIsMissingIsReportedAndTheRestAreDrawn() {
        assertEquals(Bitmap.of("####"), flat(BAR.withContent(new Content.SpriteFrame(0, 0, "gone", 0)), BAR));
        assertEquals(List.of("Not there."), problems.stream().map(Problem::message).toList());
    }

    @Test
    void everyContentMovesWithItsBounds() throws Exception {
        for (Content content : List.of(new Content.Pixels(1, 2, Bitmap.of("#.")),
                new Content.SpriteFrame(1, 2, "blink", 0), new Content.Figure(new Shape.Segment(1, 2, 2, 2)))) {
            assertEquals(new Rect(4, 1, 2, 1), content.moved(3, -1).bounds(FILES));
        }
        assertEquals(new Rect(4, 1, 3, 1),
                new Content.Text(1, 2, "..", "0", Alignment.LEFT).moved(3, -1).bounds(FILES));
    }

    @Test
    void changingALayerLeavesTheOldScreenAsItWas() {
        Screen old = Screen.of(Bitmap.of("#..#"));
        assertEquals(Bitmap.of("####"), old.withLayer(0, BAR).flatten(FILES, problems::add));
        assertEquals(Bitmap.of("#..#"), old.flatten(FILES, problems::add));
    }
}
