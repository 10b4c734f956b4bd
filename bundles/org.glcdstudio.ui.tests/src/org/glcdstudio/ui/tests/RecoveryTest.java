package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.glcdstudio.formats.Output;
import org.glcdstudio.ui.app.Startup;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Preferences;
import org.junit.jupiter.api.Test;

/** Unsaved work that a killed program left behind. */
class RecoveryTest extends InProject {
    private static Path copyOf(IFile file) {
        return Preferences.state("unsaved")
                .resolve(UUID.nameUUIDFromBytes(Output.utf8(file.getFullPath().toString())).toString());
    }

    /** Edits a script, and leaves its recovery copy as a crash would. */
    private void crashWhileEditing(IFile file, String addition) throws Exception {
        IEditorPart editor = open(file.getName());
        StyledText text = textOf(editor);
        Robot.act(() -> text.append(addition));
        Robot.until("the copy", () -> Files.exists(copyOf(file)));
        byte[] copy = Files.readAllBytes(copyOf(file));
        Robot.act(() -> Workbench.page().closeEditor(editor, false));
        Robot.until("the copy to go", () -> !Files.exists(copyOf(file)));
        Files.write(copyOf(file), copy);
    }

    @Test
    void unsavedWorkComesBackIntoItsEditor() throws Exception {
        crashWhileEditing(write("a.glcd", "clear"), " # mine");
        Robot.act(() -> Startup.resume(() -> {}));
        Robot.read("Your unsaved changes to a.glcd are back");
        Robot.press("OK");
        save(editor("a.glcd"));
        assertEquals("clear # mine", text("a.glcd"));
    }

    @Test
    void workOnAnOlderVersionBecomesAFileOfItsOwn() throws Exception {
        crashWhileEditing(write("a.glcd", "clear"), " # mine");
        write("a.glcd", "clear # newer");
        IEditorPart editor = open("a.glcd");
        assertEquals("clear # newer", Robot.ask(textOf(editor)::getText));
        Robot.read("a.glcd has changed since you edited it");
        Robot.press("OK");
        assertFalse(Robot.ask(editor::isDirty));
        assertEquals("clear # mine", text("a-recovered.glcd"));
    }

    @Test
    void aDamagedCopyDoesNotKeepAHealthyFileFromOpening() throws Exception {
        IFile file = write("dot.sprite", DOT);
        Output.write(copyOf(file), Output.utf8(file.getFullPath() + "\nglcd-sprite 1\nsize 2 2\n\nframe 100\n#"));
        open("dot.sprite");
        awaitPanel("the sprite", frame -> frame.count() == 4);
        Robot.read("The copy of your unsaved changes to dot.sprite is damaged");
        Robot.press("OK");
    }

    @Test
    void aCopyOfVersionOneStillComesBack() throws Exception {
        IFile file = write("dot.sprite", DOT);
        assertTrue(folder().resolve("dot.sprite").toFile().setLastModified(System.currentTimeMillis() - 60_000));
        Output.write(copyOf(file), Output.utf8(file.getFullPath() + "\n" + DOT.replace("##\n##", "#.\n..")));
        IEditorPart editor = open("dot.sprite");
        awaitPanel("the unsaved sprite", frame -> frame.count() == 1);
        assertTrue(Robot.ask(editor::isDirty));
    }

    @Test
    void tabsOfFilesThatAreGoneClose() throws Exception {
        IEditorInput[] inputs = {new FileEditorInput(write("kept.sprite", DOT)),
                new FileEditorInput(write("gone.sprite", DOT)), new FileEditorInput(write("lost.sprite", DOT))};
        Files.delete(folder().resolve("gone.sprite"));
        Files.delete(folder().resolve("lost.sprite"));
        // Only the first of these gets an editor, as after a start.
        Robot.ask(() -> Workbench.page().openEditors(inputs,
                Stream.of(inputs).map(input -> "org.glcdstudio.ui.pixel.sprite").toArray(String[]::new),
                IWorkbenchPage.MATCH_INPUT));
        Robot.act(() -> Startup.resume(() -> {}));
        Robot.await("only the file that exists", () -> Stream.of(Workbench.page().getEditorReferences())
                .map(IEditorReference::getName).filter(name -> name.endsWith(".sprite")).toList()
                .equals(List.of("kept.sprite")));
    }

    @Test
    void aCopyFromBeforeTheProjectWasReachedThroughALinkComesBack() throws Exception {
        IFile file = write("a.glcd", "clear");
        IFile before = file.getProject().getFile("a.glcd");
        Output.write(copyOf(before), Output.utf8(before.getFullPath() + "\nclear # mine"));
        Robot.act(() -> Startup.resume(() -> {}));
        Robot.read("Your unsaved changes to a.glcd are back");
        Robot.press("OK");
        assertEquals("clear # mine", Robot.ask(textOf(editor("a.glcd"))::getText));
    }
}
