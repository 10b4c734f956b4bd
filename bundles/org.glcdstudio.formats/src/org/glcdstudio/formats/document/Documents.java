package org.glcdstudio.formats.document;

import java.util.Arrays;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.LineReader;

/** Reads and writes any screen, sprite or font file. */
public final class Documents {
    private Documents() {
    }

    /** Whether the bytes start as one of these files does. */
    public static boolean recognises(byte[] bytes) {
        return !kind(Input.text(Arrays.copyOf(bytes, Math.min(bytes.length, 256)))).isEmpty();
    }

    private static String kind(String text) {
        LineReader in = new LineReader("", text);
        String word = in.next() ? in.word() : "";
        return word.matches("glcd-(screen|sprite|font)") ? word.substring("glcd-".length()) : "";
    }

    public static Asset read(String file, String text) throws InputException {
        LineReader in = new LineReader(file, text);
        String kind = kind(text);
        return switch (kind.isEmpty() ? file.substring(file.lastIndexOf('.') + 1) : kind) {
            case "sprite" -> SpriteText.read(in);
            case "font" -> FontText.read(in);
            default -> ScreenText.read(in);
        };
    }

    public static String write(Asset asset) {
        if (asset instanceof Screen screen) {
            return ScreenText.write(screen);
        }
        return asset instanceof Sprite sprite ? SpriteText.write(sprite) : FontText.write((PixelFont) asset);
    }
}
