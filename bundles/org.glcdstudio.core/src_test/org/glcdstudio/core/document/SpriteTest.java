package org.glcdstudio.core.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Transform;
import org.junit.jupiter.api.Test;

class SpriteTest {
    private static final Sprite.Frame WIDE = new Sprite.Frame(Bitmap.of("#."), 10);

    @Test
    void aSpriteNeedsFramesOfOneSize() {
        assertThrows(IllegalArgumentException.class, () -> new Sprite(List.of()));
        assertThrows(IllegalArgumentException.class,
                () -> new Sprite(List.of(WIDE, new Sprite.Frame(Bitmap.of("#"), 10))));
    }

    @Test
    void aChangeToAllFramesKeepsTheirTimes() {
        Sprite turned = new Sprite(List.of(WIDE, WIDE)).withFrame(1, new Sprite.Frame(Bitmap.of(".#"), 20))
                .map(Transform.ROTATE_90::apply);
        assertEquals(List.of(new Sprite.Frame(Bitmap.of("#", "."), 10), new Sprite.Frame(Bitmap.of(".", "#"), 20)),
                turned.frames());
        assertEquals(List.of(1, 2), List.of(turned.width(), turned.height()));
    }
}
