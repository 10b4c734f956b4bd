package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.junit.jupiter.api.Test;

/** The commands and forms of the screen, sprite and font editors. */
class PixelCommandsTest extends InProject {
    private static final String CORNER = "glcd-sprite 1\nsize 3 2\n\nframe 100\n##.\n#..\n";

    private static Asset content(IEditorPart editor) {
        return Robot.ask(((PixelEditor) editor)::content);
    }

    private static List<String> layers(IEditorPart editor) {
        return ((Screen) content(editor)).layers().stream().map(Layer::name).toList();
    }

    @Test
    void eachPictureCommandIsOneStepToUndo() throws Exception {
        IEditorPart editor = open("a.sprite", CORNER);
        Map<String, Bitmap> results = Map.of("flipHorizontal", Bitmap.of(".##", "..#"), "flipVertical",
                Bitmap.of("#..", "##."),
                "rotateRight", Bitmap.of("##", ".#", ".."), "rotateLeft", Bitmap.of("..", "#.", "##"), "invert",
                Bitmap.of("..#", ".##"), "shiftLeft", Bitmap.of("#.#", "..#"), "shiftRight", Bitmap.of(".##", ".#."),
                "shiftDown", Bitmap.of("#..", "##."), "crop", Bitmap.of("##", "#."));
        results.forEach((command, expected) -> {
            pixel(command);
            assertEquals(Sprite.of(expected), content(editor), command);
            Robot.command(IWorkbenchCommandConstants.EDIT_UNDO, null);
            Robot.await("the undo", () -> !editor.isDirty());
        });
    }

    @Test
    void framesAreAddedMovedTimedAndPlayed() throws Exception {
        IEditorPart editor = open("a.sprite", DOT);
        pixel("addFrame", "earlier", "next", "duplicateFrame");
        Robot.spin("Shows for", 40);
        assertEquals(List.of("0 for 100", "4 for 100", "4 for 40"),
                ((Sprite) content(editor)).frames().stream()
                        .map(frame -> frame.pixels().count() + " for " + frame.millis()).toList());
        pixel("onion", "play");
        awaitPanel("the blank frame", frame -> frame.count() == 0);
        awaitPanel("a full frame", frame -> frame.count() == 4);
        pixel("play", "deleteFrame");
        assertEquals(2, ((Sprite) content(editor)).frames().size());
        Robot.read("2 slots in all");
    }

    @Test
    void layersAreAddedReorderedAlignedAndHidden() throws Exception {
        write("dot.sprite", DOT);
        IEditorPart editor = open("a.screen", BLANK_SCREEN + "\nlayer \"Box\" set\nbox 0 0 9 9\n");
        pixel("addSprite");
        Robot.pick("dot.sprite");
        awaitPanel("the sprite in the middle", frame -> frame.count() == 36 + 4 && frame.get(63, 31));
        pixel("alignRight", "alignMiddle", "duplicateLayer", "alignCenter", "alignMiddle", "lower");
        assertEquals(List.of("Box", "dot 2", "dot"), layers(editor));
        awaitPanel("both sprites", frame -> frame.get(63, 31) && frame.get(127, 32));
        pixel("previous");
        Robot.fill("Width", "20");
        Robot.choose(Robot.field("Style", Combo.class), "Filled");
        awaitPanel("the wider box", frame -> frame.count() == 200 + 8);
        pixel("hide", "next", "deleteLayer");
        awaitPanel("one sprite", frame -> frame.inkBounds().equals(new Rect(126, 31, 2, 2)));
    }

    @Test
    void aFontThatArrivesWhileAScreenIsOpenIsInItsLists() throws Exception {
        PixelPane pane = pane(open("a.screen", BLANK_SCREEN + "\nlayer \"T\" set\ntext 0 0 \"A\" font \"0\" left\n"));
        Combo fonts = Robot.field("Font", Combo.class);
        write("f.font", FONT);
        Robot.choose(fonts, "f.font");
        awaitPanel("the new font's A", frame -> frame.count() == 6);
        pixel("text");
        Robot.choose(
                Robot.find("the tool's fonts", Combo.class, combo -> combo != fonts && combo.indexOf("f.font") >= 0),
                "f.font");
        Robot.await("the font", () -> pane.gestures().brush().font().equals("f.font"));
        draw(pane, 1, new Pixel(40, 40));
        Robot.read("as f lacks the letters.");
    }

    @Test
    void glyphsAreAddedSpacedAndDeleted() throws Exception {
        IEditorPart editor = open("f.font", FONT);
        Robot.read("The sample leaves out 'T' (U+0054)");
        pixel("addGlyphs");
        Robot.answer("U+00B0");
        Robot.read("2 glyphs. This is U+00B0 degree sign.");
        Robot.spin("Advance", 8);
        pixel("proportional");
        assertEquals(List.of(3, 4),
                ((PixelFont) content(editor)).glyphs().values().stream().map(Glyph::advance).toList());
        pixel("fixed", "deleteGlyph");
        assertEquals(List.of(4), ((PixelFont) content(editor)).glyphs().values().stream().map(Glyph::advance).toList());
    }

    @Test
    void resizingScalesASprite() throws Exception {
        IEditorPart editor = open("a.sprite", CORNER);
        pixel("resize");
        Robot.spin("Width:", 1);
        Robot.find("the warning", Text.class, message -> message.getText().contains("is cut off"));
        Robot.spin("Width:", 6);
        Robot.choose(Robot.field("Picture:", Combo.class), "Scale");
        Robot.press("Resize");
        Robot.await("the change", editor::isDirty);
        assertEquals(Sprite.of(Bitmap.of("####..", "##....")), content(editor));
    }

    @Test
    void cutPixelsArePastedBackAndTheKeyboardMovesThem() throws Exception {
        IEditorPart editor = open("a.sprite", CORNER);
        Robot.focus(pane(editor).canvas());
        Robot.keys("ctrl+a", "ctrl+x");
        awaitPanel("nothing", frame -> frame.count() == 0);
        Robot.keys("ctrl+v");
        awaitPanel("the pixels", frame -> frame.count() == 3);
        Robot.keys("Right", "Escape");
        Robot.until("the move", () -> content(editor).equals(Sprite.of(Bitmap.of(".##", ".#."))));
    }
}
