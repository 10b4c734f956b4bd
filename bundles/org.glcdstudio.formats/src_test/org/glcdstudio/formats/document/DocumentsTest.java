package org.glcdstudio.formats.document;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
    private static final String SCREEN = "glcd-screen 1\nsize 8 4\n";

    private static void assertSpelt(Asset asset, String text) throws InputException {
        assertEquals(asset, Documents.read("a", text));
        assertEquals(text, Documents.write(asset));
    }

    private static void assertLayer(Content content, String text) throws InputException {
        assertSpelt(new Screen(8, 4, List.of(Layer.of("a", content, Ink.SET))),
                SCREEN + "\nlayer \"a\" set\n" + text + "\n");
    }

    private static void assertShape(Shape shape, String text) throws InputException {
        assertLayer(new Content.Figure(shape), text);
    }

    @Test
    void aSpriteIsRowsOfTextWithATimeForEachFrame() throws Exception {
        assertSpelt(new Sprite(List.of(new Sprite.Frame(Bitmap.of("#."), 10), new Sprite.Frame(Bitmap.of(".#"), 250))),
                "glcd-sprite 1\nsize 2 1\n\nframe 10\n#.\n\nframe 250\n.#\n");
    }

    @Test
    void aFontHoldsEmptyAndOverhangingGlyphsOfAnyPlane() throws Exception {
        assertSpelt(new PixelFont("a \"b\"", 3, 1, new TreeMap<>(Map.of(32, new Glyph(new Bitmap(0, 0), 0, 0, 3),
                0x1f600, new Glyph(Bitmap.of("#."), -1, -2, 4)))), """
                glcd-font 1
                name "a \\"b\\""
                ascent 3
                descent 1

                glyph U+0020 advance 3 at 0 0 size 0 0

                glyph U+1F600 advance 4 at -1 -2 size 2 1
                #.
                """);
    }

    @Test
    void aLayerHoldsPixelsTextOrASpritesFrame() throws Exception {
        assertLayer(new Content.Pixels(-1, 2, Bitmap.of("#.#")), "pixels -1 2 3 1\n#.#");
        assertLayer(new Content.Text(1, 2, "a\nb", "big", Alignment.RIGHT), "text 1 2 \"a\\nb\" font \"big\" right");
        assertLayer(new Content.SpriteFrame(1, 2, "art/x", 3), "sprite 1 2 \"art/x\" frame 3");
    }

    @Test
    void shapesAreSpeltAsScriptStatementsWithBothCornersIncluded() throws Exception {
        List<Pixel> corners = List.of(new Pixel(0, 0), new Pixel(4, 1), new Pixel(2, 3));
        assertShape(new Shape.Dot(1, 2), "pixel 1 2");
        assertShape(new Shape.Segment(4, 3, 2, 1), "line 4 3 2 1");
        assertShape(new Shape.Box(new Rect(1, 2, 3, 4), 0, false), "box 1 2 3 5");
        assertShape(new Shape.Box(new Rect(1, 2, 3, 4), 1, true), "box 1 2 3 5 round 1 fill");
        assertShape(new Shape.Circle(1, 2, 3, true), "circle 1 2 3 fill");
        assertShape(new Shape.Ellipse(new Rect(1, 2, 3, 4), false), "ellipse 1 2 3 5");
        assertShape(new Shape.Polygon(corners, false, false), "polyline 0 0  4 1  2 3");
        assertShape(new Shape.Polygon(corners, true, true), "polygon 0 0  4 1  2 3 fill");
    }

    @Test
    void caseAndSpacingDoNotMatter() throws Exception {
        String text = "\n  GLCD-Screen 1\nSIZE\t8\u00a04\nLayer \"A\" XOR Hidden Locked\n\n Pixel +1 2 \n";
        assertTrue(Documents.recognises(text.getBytes(StandardCharsets.UTF_16LE)));
        assertEquals(new Screen(8, 4, List.of(new Layer("A", new Content.Figure(new Shape.Dot(1, 2)), Ink.XOR, true,
                true))), Documents.read("a", text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"a.sprite|hello|1:1|not a sprite file", "a.font|''|1:1|not a font file",
            "a|glcd-screen 3|1:13|newer GLCD Studio", "a|glcd-screen 1|1:1|may be cut off",
            "a|glcd-screen 1/size 0 4|2:6|1 to 4096", "a|glcd-screen 1/size 8 x|2:8|Expected a number",
            "a|glcd-screen 1/size 8 4 2|2:10|end of the line", "a|glcd-screen 1/width 8|2:1|Expected 'size'",
            "a|glcd-screen 1/size 8 4/layer a set|3:7|in double quotes",
            "a|glcd-screen 1/size 8 4/layer \"a\" red|3:11|one of [set, clear, xor, copy]",
            "a|glcd-screen 1/size 8 4/layer \"a\" set//star 1|5:1|Unknown kind of layer",
            "a|glcd-sprite 1/size 2 1/frame 0|3:7|1 to 600000", "a|glcd-sprite 1/size 2 1/frame 9/ ###|4:2|2 pixels",
            "a|glcd-sprite 1/size 2 1/frame 9/#o|4:1|each '#' or '.'",
            "a|glcd-font 1/name \"\"/ascent 1/descent 0/glyph U+110000|5:7|Expected a code point",
            "a|glcd-font 1/name \"\"/ascent 1/descent 0/glyph U+0041 advance 1 at 0 0 size 0 0/"
                    + "glyph u+0041|6:7|already"})
    void aMistakeIsReportedAtItsLineAndColumn(String file, String lines, String place, String reason) {
        String message =
                assertThrows(InputException.class, () -> Documents.read(file, lines.replace('/', '\n'))).getMessage();
        assertTrue(message.startsWith(file + ":" + place + ": ") && message.contains(reason), message);
    }

    @Test
    void theLimitsOnLayersCornersAndFramesAreExact() {
        assertLimit(SCREEN, "layer \"a\" set\npixel 0 0\n", Limits.LAYERS);
        assertLimit(SCREEN + "layer \"a\" set\npolygon", " 1 1", Limits.CORNERS);
        assertLimit("glcd-sprite 1\nsize 1 1\n", "frame 1\n#\n", Limits.FRAMES);
    }

    private static void assertLimit(String start, String item, int limit) {
        assertDoesNotThrow(() -> Documents.read("a", start + item.repeat(limit)));
        assertTrue(assertThrows(InputException.class, () -> Documents.read("a", start + item.repeat(limit + 1)))
                .reason().contains("at most"));
    }
}
