package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.OpenFolderOperation;
import org.glcdstudio.ui.workspace.WorkspaceFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving, renaming, deleting and changing the panel, with editors open. */
class FileOperationsTest extends InProject {
    private static final String USES_DOT = BLANK_SCREEN + "\nlayer \"Dot\" set\nsprite 5 5 \"dot.sprite\" frame 0\n";

    private static Combo panelList() {
        return Robot.find("the panels", Combo.class,
                combo -> String.valueOf(combo.getToolTipText()).startsWith("The project's panel"));
    }

    @Test
    void changingThePanelNamesWhatNoLongerFitsAndNeverMakesALogoAFont() throws Exception {
        write("dot.sprite", DOT);
        setProject(Project.of(ALT.id()).withSlot(false, 0, "dot.sprite"));
        open("a.glcd", "text 4 0 \"A\"");
        Robot.choose(panelList(), "G12864");
        Robot.read("dot.sprite is taken out of Splash logo (slot 0): on g12864 it would land in Font screen 0.");
        Robot.press("Cancel");
        Combo panels = panelList();
        Robot.await("the old panel", () -> panels.getText().contains("SparkFun"));
        assertEquals(Map.of(0, "dot.sprite"), project().slots());
        Robot.choose(panelList(), "G12864");
        Robot.press("Change Panel");
        Robot.until("the change", () -> project().equals(Project.of("g12864")));
    }

    @Test
    void projectSettingsAskTheSameQuestion() throws Exception {
        write("dot.sprite", DOT);
        setProject(Project.of(ALT.id()).withSlot(false, 0, "dot.sprite"));
        Robot.command("org.glcdstudio.ui.settings", folder().resolve(ProjectFile.NAME));
        Robot.fill("Panel:", "G12864");
        Robot.choose(Robot.field("Switch 2, baud rate:", Combo.class), "2400");
        Robot.press("Apply");
        Robot.press("Change Panel");
        Robot.until("the change", () -> project().panel().equals("g12864"));
        assertEquals(Map.of(), project().slots());
        assertEquals(Map.of("baud", "2400"), project().options());
        Robot.await("the dialog to close", () -> Robot.dialogs().isEmpty());
    }

    @Test
    void anUnsavedScreenFollowsTheRenameOfItsSpriteAndSoDoesItsHistory() throws Exception {
        write("dot.sprite", DOT);
        IEditorPart screen = open("a.screen", USES_DOT);
        pixel("alignLeft");
        awaitPanel("the moved sprite", frame -> frame.inkBounds().equals(new Rect(0, 5, 2, 2)));
        select("dot.sprite");
        Robot.command("org.glcdstudio.ui.rename", null);
        Robot.answer("spot");
        Robot.until("the rename", () -> exists("spot.sprite"));
        assertEquals(USES_DOT.replace("dot.", "spot."), text("a.screen"));
        Robot.await("the new name", () -> Documents.write(((PixelEditor) screen).content()).contains("spot.sprite"));
        save(screen);
        assertEquals(USES_DOT.replace("5 5 \"dot.", "0 5 \"spot."), text("a.screen"));
        Robot.command(IWorkbenchCommandConstants.EDIT_UNDO, null);
        awaitPanel("the sprite where it was", frame -> frame.inkBounds().equals(new Rect(5, 5, 2, 2)));
    }

    @Test
    void anUnsavedScriptFollowsARenameAndCanBeRenamedItself() throws Exception {
        write("dot.sprite", DOT);
        IEditorPart script = open("a.glcd", "sprite 1 1 \"dot\"\r\n");
        StyledText text = textOf(script);
        Robot.act(() -> text.append("sprite 9 9 \"dot.sprite\""));
        select("dot.sprite");
        Robot.command("org.glcdstudio.ui.rename", null);
        Robot.answer("spot");
        String renamed = "sprite 1 1 \"spot\"\r\nsprite 9 9 \"spot.sprite\"";
        Robot.await("the new name", () -> text.getText().equals(renamed));
        select("a.glcd");
        Robot.command("org.glcdstudio.ui.rename", null);
        Robot.answer("b");
        editor("b.glcd");
        assertEquals("sprite 1 1 \"spot\"\n", text("b.glcd"));
        save(script);
        assertEquals(renamed, Files.readString(folder().resolve("b.glcd")));
        assertFalse(exists("a.glcd"));
    }

    @Test
    void aRenameThatFailsAtItsLastStepChangesNothing() throws Exception {
        write("dot.sprite", DOT);
        write("a.screen", USES_DOT);
        select("dot.sprite");
        Robot.command("org.glcdstudio.ui.rename", null);
        // No file system takes a name this long, and the screen has been rewritten by then.
        Robot.answer("x".repeat(300));
        Robot.read("Cannot rename the file");
        Robot.press("OK");
        assertEquals(USES_DOT, text("a.screen"));
        assertEquals(DOT, text("dot.sprite"));
    }

    @Test
    void aRenameThatCannotUpdateAUserChangesNothing() throws Exception {
        write("dot.sprite", DOT);
        write("a.screen", USES_DOT);
        assumeTrue(
                folder().resolve("a.screen").toFile().setWritable(false)
                        && !Files.isWritable(folder().resolve("a.screen")),
                "root can write to every file");
        select("dot.sprite");
        Robot.command("org.glcdstudio.ui.rename", null);
        Robot.answer("spot");
        Robot.read("it is read-only");
        Robot.press("OK");
        assertTrue(exists("dot.sprite"));
    }

    @Test
    void deletingAFontNamesItsUsersOnDiskAndInEditors() throws Exception {
        write("f.font", FONT);
        IFile screen = write("a.screen", BLANK_SCREEN + "\nlayer \"T\" set\ntext 0 0 \"A\" font \"f.font\" left\n");
        StyledText script = textOf(open("b.glcd", ""));
        Robot.act(() -> script.append("text 0 0 \"A\" font \"f\""));
        open("f.font");
        select("f.font");
        Robot.command(IWorkbenchCommandConstants.EDIT_DELETE, null);
        Robot.read("f.font is used by a.screen, b.glcd.");
        Robot.press("Delete");
        awaitProblem(screen, "There is no file \"f.font\"");
        Robot.await("its editor to close", () -> Stream.of(Workbench.page().getEditorReferences())
                .noneMatch(tab -> tab.getName().equals("f.font")));
    }

    @Test
    void savingABdfFileKeepsAllThatWasNotEdited() throws Exception {
        String bdf = """
                STARTFONT 2.1
                COMMENT Drawn for this test
                FONT -test-tiny-medium-r-normal--2-20-75-75-c-30-KOI8-R
                SIZE 2 75 75
                FONTBOUNDINGBOX 2 2 0 0
                STARTPROPERTIES 5
                COPYRIGHT "Nobody"
                CHARSET_REGISTRY "KOI8"
                CHARSET_ENCODING "R"
                FONT_ASCENT 2
                FONT_DESCENT 0
                ENDPROPERTIES
                CHARS 2
                STARTCHAR cyrillic_a
                ENCODING 193
                DWIDTH 3 0
                BBX 2 2 0 0
                BITMAP
                C0
                80
                ENDCHAR
                STARTCHAR spare
                ENCODING -1
                DWIDTH 3 0
                BBX 2 2 0 0
                BITMAP
                40
                40
                ENDCHAR
                ENDFONT
                """;
        IEditorPart editor = open("a.bdf", bdf);
        pixel("flipVertical");
        save(editor);
        assertEquals(bdf.replace("C0\n80\n", "80\nC0\n"), text("a.bdf"));
    }

    @Test
    void savingAsksBeforeItReplacesAnotherProgramsChange() throws Exception {
        IEditorPart editor = open("a.glcd", "clear");
        StyledText text = textOf(editor);
        Robot.act(() -> text.append(" # mine"));
        write("a.glcd", "clear # theirs");
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE, null);
        Robot.read("a.glcd was changed by another program");
        Robot.press("Cancel");
        Robot.await("the question to go", () -> Robot.dialogs().isEmpty());
        assertEquals("clear # theirs", text("a.glcd"));
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE, null);
        Robot.press("Replace");
        Robot.await("the save", () -> !editor.isDirty());
        assertEquals("clear # mine", text("a.glcd"));
        write("a.glcd", "pixel 1 1");
        Robot.await("the other program's text", () -> text.getText().equals("pixel 1 1") && !editor.isDirty());
    }

    @Test
    void saveAsGoesOnWithTheNewFileAndItsSpriteStillShows() throws Exception {
        write("dot.sprite", DOT);
        Path outside = Files.createTempDirectory(folder().getParent(), "elsewhere");
        IEditorPart screen = open("a.screen", USES_DOT);
        pixel("alignTop");
        Robot.click("File/Save As");
        Robot.fill("Name:", "b");
        Robot.fill("In folder:", outside.toString());
        Robot.press("Save");
        editor("b.screen");
        Robot.await("the save", () -> !screen.isDirty() && Robot.dialogs().isEmpty());
        assertEquals(USES_DOT, text("a.screen"));
        assertEquals(USES_DOT.replace("5 5 \"", "5 0 \"../" + folder().getFileName() + "/"),
                Input.text(outside.resolve("b.screen")));
        awaitPanel("the sprite", frame -> frame.inkBounds().equals(new Rect(5, 0, 2, 2)));
    }

    @Test
    void duplicateOpensACopy() throws Exception {
        open("dot.sprite", DOT);
        Robot.click("File/Duplicate");
        editor("dot-copy.sprite");
        assertEquals(DOT, text("dot-copy.sprite"));
    }

    @Test
    void openingAndRemovingAFolderLeavesAnotherToolsFilesAlone(@TempDir Path outside) throws Exception {
        String foreign = "<projectDescription><name>theirs</name><buildSpec><buildCommand><name>make</name>"
                + "</buildCommand></buildSpec></projectDescription>";
        new ProjectFile(outside, Project.of(ALT.id())).save();
        Output.write(outside.resolve(".project"), Output.utf8(foreign));
        Robot.command("org.glcdstudio.ui.openFile", outside);
        Robot.await("the project",
                () -> Workbench.page().getSelection(ExplorerView.ID) instanceof IStructuredSelection chosen
                        && chosen.getFirstElement() instanceof IResource root
                        && WorkspaceFiles.path(root).equals(outside));
        assertEquals(foreign, Input.text(outside.resolve(".project")));
        Robot.show(ExplorerView.ID);
        Robot.command(IWorkbenchCommandConstants.EDIT_DELETE, null);
        Robot.press("Remove");
        Robot.until("the removal", () -> !WorkspaceFiles.root().getProject(outside.getFileName().toString()).exists());
        assertEquals(Set.of(".project", ProjectFile.NAME), Set.of(outside.toFile().list()));
        assertEquals(foreign, Input.text(outside.resolve(".project")));
    }

    @Test
    void projectsOfAnOldWorkspaceAreCheckedAndTheirDescriptionsAreLeftAlone(@TempDir Path outside) throws Exception {
        String foreign =
                "<projectDescription><name>theirs</name><projects><project>library</project></projects>"
                        + "</projectDescription>";
        for (String name : List.of("ours", "theirs")) {
            new ProjectFile(outside.resolve(name), Project.of(ALT.id())).save();
            Output.write(outside.resolve(name).resolve("a.glcd"), Output.utf8("nonsense"));
            if (name.equals("theirs")) {
                Output.write(outside.resolve("theirs/.project"), Output.utf8(foreign));
            }
            IProjectDescription description = ResourcesPlugin.getWorkspace().newProjectDescription(name);
            description.setLocation(IPath.fromPath(outside.resolve(name)));
            WorkspaceFiles.root().getProject(name).create(description, null);
            WorkspaceFiles.root().getProject(name).open(null);
        }
        String ours = Input.text(outside.resolve("ours/.project"));
        OpenFolderOperation.upgradeWorkspace();
        assertEquals(ours, Input.text(outside.resolve("ours/.project")));
        for (String name : List.of("ours", "theirs")) {
            awaitProblem(WorkspaceFiles.resourceFor(outside.resolve(name).resolve("a.glcd")), "Unknown statement");
        }
        assertEquals(foreign, Input.text(outside.resolve("theirs/.project")));
    }
}
