package org.glcdstudio.device.show;

import java.util.HashMap;
import java.util.Map;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;

/** The fonts and sprites of one screen as they were first found, whatever becomes of their files. Not thread-safe. */
final class KeptFiles implements References {
    private final References disk;
    private final Map<String, PixelFont> fonts = new HashMap<>();
    private final Map<String, Sprite> sprites = new HashMap<>();

    KeptFiles(References disk) {
        this.disk = disk;
    }

    @Override
    public Place owner() {
        return disk.owner();
    }

    @Override
    public PixelFont font(String name) throws InputException {
        PixelFont font = fonts.get(name);
        if (font == null) {
            font = disk.font(name);
            fonts.put(name, font);
        }
        return font;
    }

    @Override
    public Sprite sprite(String name) throws InputException {
        Sprite sprite = sprites.get(name);
        if (sprite == null) {
            sprite = disk.sprite(name);
            sprites.put(name, sprite);
        }
        return sprite;
    }

    @Override
    public void warn(Problem warning) {
        disk.warn(warning);
    }
}
