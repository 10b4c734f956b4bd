package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.pixel.values.ValuesView;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.WorkspaceFiles;
import org.junit.jupiter.api.Test;

class EditorsTest extends InProject {
    private static final String SCREEN = Documents.write(new Screen(128, 64, List.of()));

    @Test
    void aBoxDraggedOnAScreenIsALayerThatUndoRemoves() throws Exception {
        IEditorPart editor = open("a.screen", SCREEN);
        PixelPane pane = pane(editor);
        Robot.focus(pane.canvas());
        Robot.type("b");
        Robot.await("the box tool", () -> pane.gestures().tool() == Tool.BOX);
        draw(pane, 1, new Pixel(10, 10), new Pixel(20, 15), new Pixel(40, 30));
        Shape box = new Shape.Box(Rect.spanning(10, 10, 40, 30), 0, false);
        awaitPanel("the box", box.mask(128, 64)::equals);
        Robot.await("the layer", () -> editor.isDirty()
                && ((Screen) pane.session().draft().asset()).layers().get(0).content().equals(new Content.Figure(box)));
        Robot.keys("ctrl+z");
        awaitPanel("nothing", frame -> frame.count() == 0);
        assertFalse(Robot.ask(editor::isDirty));
    }

    @Test
    void theRightButtonErasesOnASprite() throws Exception {
        PixelPane pane = pane(open("a.sprite", Documents.write(Sprite.of(new Bitmap(16, 16).inverted()))));
        draw(pane, 3, new Pixel(2, 2), new Pixel(2, 9));
        awaitPanel("the erased column", frame -> frame.count() == 256 - 8);
    }

    @Test
    void aGlyphIsDrawnAndSaved() throws Exception {
        IEditorPart editor = open("a.font", Documents.write(
                new PixelFont("a", 7, 1, new TreeMap<>(Map.of((int) 'A', new Glyph(new Bitmap(5, 8), 0, 0, 6))))));
        PixelPane pane = pane(editor);
        Rect cell = Robot.ask(() -> ((FontDraft) pane.session().draft()).cell());
        draw(pane, 1, new Pixel(cell.x() + 1, cell.y() + 2), new Pixel(cell.x() + 3, cell.y() + 2));
        Robot.await("the stroke", editor::isDirty);
        Robot.keys("ctrl+s");
        Robot.await("the save", () -> !editor.isDirty());
        PixelFont saved = (PixelFont) Documents.read("a.font", Input.text(folder().resolve("a.font")));
        assertEquals(new Rect(1, 2, 3, 1), saved.glyph('A').orElseThrow().inkBounds());
    }

    @Test
    void aTypedScriptIsMarkedPreviewedAndStepped() throws Exception {
        IEditorPart editor = open("a.glcd", "");
        IFile file = WorkspaceFiles.find(folder().resolve("a.glcd")).orElseThrow();
        Control text = Robot.ask(() -> Objects.requireNonNull(editor.getAdapter(Control.class)));
        Robot.focus(text);
        Robot.type("pixel 3 4\rpixel 5 6\rlin");
        Robot.await("the marker",
                () -> Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
                        .anyMatch(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0) == 3
                                && marker.getAttribute(IMarker.MESSAGE, "").contains("'line'")));
        awaitPanel("two pixels", frame -> frame.count() == 2);
        for (String more : List.of("e", "s")) {
            Robot.type(more);
            Robot.await("the edit", editor::isDirty);
            Robot.keys("ctrl+s");
            Robot.await("the save", () -> !editor.isDirty());
        }
        Robot.type("x");
        Robot.await("the edit", editor::isDirty);
        Robot.keys("BackSpace");
        Robot.await("the saved text", () -> !editor.isDirty());
        assertEquals("pixel 3 4\npixel 5 6\nlines", Input.text(folder().resolve("a.glcd")));
        Robot.command("org.glcdstudio.ui.panel.stepBack", null);
        awaitPanel("the first pixel", frame -> frame.inkBounds().equals(new Rect(3, 4, 1, 1)));
    }

    @Test
    void aChangeFromOutsideIsNoticedAndADamagedFileOpensWithItsError() throws Exception {
        open("a.screen", SCREEN);
        Output.write(folder().resolve("a.screen"),
                Output.utf8(Documents.write(Screen.of(new Bitmap(128, 64).inverted()))));
        Robot.act(() -> Workbench.shell().notifyListeners(SWT.Activate, new Event()));
        awaitPanel("the other program's picture", frame -> frame.count() == 128 * 64);
        Output.write(folder().resolve("b.screen"), Output.utf8(SCREEN + "nonsense\n"));
        Robot.act(() -> Editors.open(folder().resolve("b.screen")));
        Robot.read("b.screen cannot be opened, and has been left as it is.");
    }

    @Test
    void aHundredEditorsLeaveNoResourceBehind() throws Exception {
        Map<String, String> files = Map.of("a.screen", SCREEN, "a.sprite", Documents.write(Sprite.of(new Bitmap(8, 8))),
                "a.font", Documents.write(StandIns.SMALL), "a.glcd", "clear");
        for (int round = 0; round <= 26; round++) {
            if (round == 2) {
                Robot.act(() -> Robot.DISPLAY.setTracking(true));
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                IEditorPart editor = open(file.getKey(), file.getValue());
                Robot.act(() -> Workbench.page().closeEditor(editor, false));
            }
        }
        DeviceData data = Robot.ask(Robot.DISPLAY::getDeviceData);
        Robot.act(() -> Robot.DISPLAY.setTracking(false));
        // The workbench keeps a few images of its own. A leak in any one editor would leave 25.
        assertTrue(data.objects.length < 25,
                () -> Stream.of(data.errors)
                        .map(error -> Stream.of(error.getStackTrace()).skip(3).limit(6).toList().toString())
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void undoActsOnTheScreenThatIsInFront() throws Exception {
        IEditorPart first = open("a.screen", BLANK_SCREEN);
        draw(pane(first), 1, new Pixel(5, 5));
        IEditorPart second = open("b.screen", BLANK_SCREEN);
        draw(pane(second), 1, new Pixel(9, 9));
        Robot.act(() -> Workbench.page().activate(first));
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO, null);
        Robot.await("the undo", () -> !first.isDirty());
        assertTrue(Robot.ask(second::isDirty));
        Robot.show(ValuesView.ID);
        Robot.command(IWorkbenchCommandConstants.EDIT_REDO, null);
        Robot.await("the redo", first::isDirty);
    }
}
