package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.ui.generate.GenerateCodeHandler;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.glcdstudio.ui.pixel.values.ValuesView;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;
import org.junit.jupiter.api.Test;

/** Designing a live screen, trying values on it, and generating its code. */
class LiveScreenTest extends InProject {
    private static final String BAR = """
            glcd-screen 2
            size 128 64
            var level number 0 100 = 50

            layer "Level" set
            bar 0 0 99 0 level
            """;

    @Test
    void aDrawnBarFollowsItsSliderOnTheCanvasAndThePanelAndStaysSaved() throws Exception {
        IEditorPart editor = open("a.screen", BLANK_SCREEN);
        PixelPane pane = pane(editor);
        pixel("bar");
        draw(pane, 1, new Pixel(10, 10), new Pixel(49, 11));
        awaitPanel("half of 40 by 2", frame -> frame.count() == 40);
        save(editor);
        assertTrue(text("a.screen").contains("var level number 0 100 = 50\n"));
        Robot.spin("level", 75);
        awaitPanel("three quarters", frame -> frame.count() == 60);
        assertEquals(60, Robot.ask(() -> pane.session().draft().view().count()));
        Robot.read("That update: ");
        assertFalse(Robot.ask(editor::isDirty));
        Robot.tool("Back to the starting values");
        awaitPanel("half again", frame -> frame.count() == 40);
        Robot.tool("Sweep");
        awaitPanel("a full bar", frame -> frame.count() > 70);
        Robot.tool("Back to the starting values");
    }

    @Test
    void eachToolMakesItsLayerWithAVariableOfItsOwn() throws Exception {
        write("dot.sprite", DOT);
        IEditorPart editor = open("a.screen", BLANK_SCREEN);
        Robot.show(IPageLayout.ID_OUTLINE);
        Robot.act(() -> Workbench.page().activate(editor));
        for (String tool : List.of("number", "liveText", "bar", "gauge", "chart", "liveSprite", "menu")) {
            pixel(tool);
            draw(pane(editor), 1, new Pixel(20, 20), new Pixel(60, 50));
        }
        Robot.fill("Lines", "On\nOff");
        save(editor);
        assertEquals(List.of("number", "text", "bar", "gauge", "chart", "sprite", "list"),
                Stream.of(text("a.screen").split("layer .*\n")).skip(1).map(line -> line.split(" ")[0]).toList());
        assertEquals(7, text("a.screen").lines().filter(line -> line.startsWith("var ")).count());
        assertTrue(text("a.screen").contains("var choice number 0 1 = 0\n"));
    }

    @Test
    void aNewChartOfAKnownVariableShowsAWaveThatEndsAtItsValue() throws Exception {
        PixelPane pane = pane(open("a.screen", BAR));
        Robot.show(ValuesView.ID);
        Robot.focus(pane.canvas());
        pixel("chart");
        Robot.act(() -> pane.gestures().brush().variable("level"));
        draw(pane, 1, new Pixel(20, 20), new Pixel(59, 50));
        awaitPanel("a column for each sample, and still half of the bar",
                frame -> frame.crop(new Rect(0, 20, 128, 31)).inkBounds().width() == 40
                        && frame.crop(new Rect(0, 0, 128, 1)).count() == 50);
    }

    @Test
    void aNewFlagShowsAndHidesALayer() throws Exception {
        open("a.screen", BAR);
        Robot.show(IPageLayout.ID_OUTLINE);
        Robot.show(ValuesView.ID);
        Robot.tool("Add a variable");
        Robot.fill("Name", "alarm");
        Robot.choose(Robot.field("Kind", Combo.class), "Flag");
        Robot.press("Add");
        Robot.choose(Robot.field("Show", Combo.class), "When alarm");
        awaitPanel("nothing", frame -> frame.count() == 0);
        Button tick = Robot.field("alarm", Button.class);
        Robot.act(() -> {
            tick.setSelection(true);
            tick.notifyListeners(SWT.Selection, new Event());
        });
        awaitPanel("the bar", frame -> frame.count() == 50);
    }

    @Test
    void renamingAVariableRenamesItsUsesInFilesAndEditors() throws Exception {
        write("b.screen", BAR);
        IEditorPart script = open("c.glcd", "screen \"a\" level=1");
        StyledText text = textOf(script);
        Robot.act(() -> text.append("\nscreen \"b\" level=2"));
        IEditorPart editor = open("a.screen", BAR);
        Robot.show(ValuesView.ID);
        Robot.tool("Rename or change level");
        Robot.fill("Name", "fuel");
        Robot.press("Change");
        Robot.read("level is in b.screen, c.glcd too.");
        Robot.press("Change All");
        Robot.read("fuel");
        Robot.await("the dialogs to close", () -> Robot.dialogs().isEmpty());
        assertEquals(BAR.replace("level", "fuel"), text("a.screen"));
        assertEquals(BAR.replace("level", "fuel"), text("b.screen"));
        assertEquals("screen \"a\" fuel=1", text("c.glcd"));
        assertFalse(Robot.ask(editor::isDirty));
        save(script);
        assertEquals("screen \"a\" fuel=1\nscreen \"b\" fuel=2", text("c.glcd"));
    }

    @Test
    void aValueThatWouldRunOffTheScreenIsWarnedOf() throws Exception {
        open("a.screen", BAR.replace("bar 0 0 99 0 level", "number 115 0 level font \"0\" left"));
        Robot.show(ValuesView.ID);
        Robot.read("runs off the screen when level is 100");
    }

    @Test
    void aNewScreenThatDisagreesIsMarked() throws Exception {
        write("a.screen", BAR);
        awaitProblem(write("b.screen", BAR.replace("0 100", "0 99")), "the same variable as in a.screen");
    }

    @Test
    void generatedCodeFollowsEachSaveAndSaysWhenItCannot() throws Exception {
        open("a.screen", BAR);
        Robot.command(GenerateCodeHandler.ID, null);
        Robot.fill("Folder", folder().resolve("tank").toString());
        Robot.find("the lines", Text.class, lines -> lines.getText().contains("ui_set_level("));
        Robot.read("of flash");
        Robot.press("Generate again after each save");
        Robot.press("Generate");
        Robot.await("the wizard to close", () -> Robot.dialogs().isEmpty());
        assertTrue(text("tank/tank.ino").contains("ui_show_a();"));
        select("tank/ui.h");
        assertEquals(Optional.of(folder()), Robot.ask(() -> Selections.currentFolder().map(WorkspaceFiles::path)));
        IFile screen = write("a.screen", BAR.replace("level", "fuel"));
        Robot.until("the new code", () -> text("tank/ui.h").contains("ui_set_fuel("));
        write("b.screen", BAR.replace("level number 0 100", "fuel flag").replace("level", "fuel"));
        awaitProblem(screen.getParent(), "is out of date. b.screen: ");
        Robot.command(GenerateCodeHandler.ID, null);
        Text remembered = Robot.field("Folder", Text.class);
        assertEquals(folder().resolve("tank").toString(), Robot.ask(remembered::getText));
        Robot.press("Cancel");
    }
}
