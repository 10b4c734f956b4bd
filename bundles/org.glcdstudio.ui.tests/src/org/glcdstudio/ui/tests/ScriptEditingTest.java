package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.glcdstudio.core.Rect;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.ui.widgets.Workbench;
import org.junit.jupiter.api.Test;

/** What the script editor and the views around it do. */
class ScriptEditingTest extends InProject {
    private static void script(String command) {
        Robot.command("org.glcdstudio.ui.composer." + command, null);
    }

    @Test
    void typingOverEverythingLeavesTheStreamViewWhole() throws Exception {
        Robot.show("org.glcdstudio.ui.composer.stream");
        StyledText text = textOf(open("a.glcd", "for i = 0 to 40\nline 0 i 100 i+20\nend"));
        Robot.focus(text);
        Robot.keys("Down");
        Robot.await("the line's rows",
                () -> previews().playhead().caret().filter(place -> place.line() == 2).isPresent());
        Robot.keys("ctrl+a");
        Robot.type("pixel 1 1");
        awaitPanel("the pixel", frame -> frame.count() == 1);
        Table stream = Robot.row("pixel");
        assertEquals(1, Robot.ask(stream::getItemCount));
    }

    @Test
    void completionFinishesAMacroFromAnIncludedFile() throws Exception {
        write("lib.glcd", "macro sparkle x\npixel x 1\nend");
        StyledText text = textOf(open("a.glcd", "include \"lib\"\n"));
        Robot.focus(text);
        Robot.keys("ctrl+End");
        Robot.type("spark");
        Robot.keys("ctrl+space");
        Robot.await("the completion", () -> text.getText().endsWith("\nsparkle "));
        Robot.type("7");
        awaitPanel("the macro's pixel", frame -> frame.get(7, 1));
        Robot.keys("Home", "Right", "F3");
        StyledText included = textOf(editor("lib.glcd"));
        Robot.await("the definition", () -> included.getSelectionText().equals("sparkle"));
    }

    @Test
    void linesBecomeCommentsAndStatementsAgain() throws Exception {
        IEditorPart editor = open("a.glcd", "pixel 1 1\npixel 2 2");
        StyledText text = textOf(editor);
        Robot.act(text::selectAll);
        script("toggleComment");
        assertEquals("# pixel 1 1\n# pixel 2 2", Robot.ask(text::getText));
        script("toggleComment");
        assertFalse(Robot.ask(editor::isDirty));
    }

    @Test
    void undoDoesNotGoBackBeyondOpeningTheFile() throws Exception {
        StyledText text = textOf(open("a.glcd", "clear"));
        Robot.focus(text);
        Robot.type("x");
        Robot.keys("ctrl+z", "ctrl+z");
        Robot.type("#");
        Robot.await("the text", () -> text.getText().equals("#clear"));
    }

    @Test
    void playingStopsAtABreakpoint() throws Exception {
        StyledText text = textOf(open("a.glcd", "pixel 1 1\nline 0 9 9 9\ncircle 50 30 5"));
        Robot.act(() -> text.setSelection(text.getOffsetAtLine(2)));
        script("toggleBreakpoint");
        Robot.click("Panel/Play or Pause");
        Robot.await("the stop", () -> previews().playhead().next().filter(place -> place.line() == 3).isPresent());
        awaitPanel("the first two statements", frame -> frame.count() == 11);
        Robot.tool("To the start");
        Robot.tool("Step (");
        awaitPanel("the first statement", frame -> frame.count() == 1);
        Robot.click("Panel/To the End");
        awaitPanel("the circle", frame -> frame.get(55, 30));
    }

    @Test
    void aMarkerOpensItsScriptAtItsWord() throws Exception {
        IFile file = write("a.glcd", "clear\nlin 1 1 2 2");
        awaitProblem(file, "'line'");
        IMarker marker = file.findMarkers(IMarker.PROBLEM, true, 0)[0];
        StyledText text = textOf(Robot.ask(() -> IDE.openEditor(Workbench.page(), marker)));
        Robot.await("the word", () -> text.getSelectionText().equals("lin"));
    }

    @Test
    void theOutlineListsDefinitionsAndLeadsToThem() throws Exception {
        StyledText text = textOf(open("a.glcd", "clear\nconst gap = 4 # spacing\n"));
        Tree outline = Robot.find("the outline", Tree.class,
                tree -> tree.getItemCount() == 1 && tree.getItem(0).getText().equals("const gap = 4"));
        Robot.drag(outline, 1, List.of(new Point(60, 10)));
        Robot.await("the line", () -> text.getSelectionText().equals("const gap = 4"));
    }

    @Test
    void theGlassFindsThePixelsLineAndDrawsIntoTheScript() throws Exception {
        StyledText text = textOf(open("a.glcd", "clear\nbox 0 0 127 63 fill\n"));
        Canvas glass = Robot.find("the glass", Canvas.class,
                canvas -> canvas.getClass().getSimpleName().equals("GlassCanvas"));
        Point middle = Robot.ask(() -> new Point(glass.getSize().x / 2, glass.getSize().y / 2));
        Robot.drag(glass, 1, List.of(middle));
        Robot.await("the box's line", () -> text.getSelectionText().equals("box 0 0 127 63 fill"));
        Robot.tool("Draw a line");
        Robot.drag(glass, 1, List.of(middle, new Point(1, middle.y)));
        Robot.await("the statement", () -> text.getText().matches("(?s).*\nline 6[34] (3[12]) 0 \\1\n"));
        Robot.tool("Click a pixel");
    }

    @Test
    void thePanelIsSavedAsAPictureAndAsAFilm() throws Exception {
        open("a.glcd", "clear\nwait 100\npixel 3 4");
        Robot.command("org.glcdstudio.ui.panel.savePicture", folder().resolve("a.png"));
        Robot.command("org.glcdstudio.ui.panel.saveAnimation", folder().resolve("a.gif"));
        Robot.until("the files", () -> exists("a.png") && exists("a.gif"));
        Assets files = new Assets(folder().resolve("a.glcd"), null, List.of());
        assertEquals(new Rect(3, 4, 1, 1), files.sprite("a.png").picture(0).inkBounds());
        assertEquals(List.of(0, 1),
                files.sprite("a.gif").frames().stream().map(frame -> frame.pixels().count()).toList());
    }

    @Test
    void aRenamedScriptKeepsItsHistoryAndItsBreakpoints() throws Exception {
        IEditorPart editor = open("a.glcd", "pixel 1 1\npixel 2 2\n");
        StyledText text = textOf(editor);
        Robot.act(() -> text.append("pixel 3 3"));
        Robot.act(() -> text.setCaretOffset(12));
        Robot.command("org.glcdstudio.ui.composer.toggleBreakpoint", null);
        Robot.command("org.glcdstudio.ui.rename", null);
        Robot.answer("b.glcd");
        editor("b.glcd");
        assertTrue(exists("b.glcd"));
        Robot.command("org.glcdstudio.ui.panel.play", null);
        Robot.await("the breakpoint", () -> previews().playhead().next().filter(at -> at.line() == 2).isPresent());
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO, null);
        Robot.await("the undo", () -> text.getText().equals("pixel 1 1\npixel 2 2\n"));
    }
}
