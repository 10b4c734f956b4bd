package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.document.ProjectFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenameOperationTest {
    private ProjectFolder folder = new ProjectFolder(Path.of(""));

    @BeforeEach
    void createProject(@TempDir Path root) throws Exception {
        folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT).withSlot(false, 0, "dot"));
        folder.write("dot.sprite", ProjectFolder.DOT);
    }

    private RenameOperation rename(String from, String to, OpenDocument<?>... open) throws InputException {
        RenameOperation operation = new RenameOperation(folder.path(from), folder.path(to), List.of(open));
        operation.run();
        return operation;
    }

    @Test
    void scriptsScreensAndSlotsFollowAndKeepTheirWayOfNamingTheFile() throws Exception {
        folder.write("a.glcd", "\ufeffsprite 0 0 \"dot\"\r\ntext 0 0 \"dot\"\r\nimage 1 1 \"dot.sprite\" # \"dot\"");
        folder.write("sub/b.screen", ProjectFolder.showing("../dot.sprite"));
        assertEquals(List.of(), rename("dot.sprite", "spot.sprite").cautions());
        assertEquals("\ufeffsprite 0 0 \"spot\"\r\ntext 0 0 \"dot\"\r\nimage 1 1 \"spot.sprite\" # \"dot\"",
                folder.text("a.glcd"));
        assertEquals(ProjectFolder.showing("../spot.sprite"), folder.text("sub/b.screen"));
        assertEquals(Map.of(0, "spot"), folder.project().slots());
    }

    @Test
    void aFileThatMovesToAnotherFolderIsStillFound() throws Exception {
        folder.write("a.screen", ProjectFolder.showing("dot.sprite"));
        rename("dot.sprite", "art/dot.sprite");
        assertEquals(ProjectFolder.showing("art/dot.sprite"), folder.text("a.screen"));
        assertEquals(Map.of(0, "art/dot"), folder.project().slots());
    }

    @Test
    void aFileThatMovesStillFindsWhatItNames() throws Exception {
        folder.write("sub/own.sprite", ProjectFolder.DOT);
        folder.write("sub/a.screen", ProjectFolder.showing("own"));
        rename("sub/a.screen", "a.screen");
        assertEquals(ProjectFolder.showing("sub/own"), folder.text("a.screen"));
    }

    @Test
    void aFolderIsRenamedWithAllThatIsInIt() throws Exception {
        folder.write("sub/own.sprite", ProjectFolder.DOT);
        folder.write("sub/in.glcd", "sprite 0 0 \"own\"\nsprite 0 0 \"sub/own\"");
        folder.write("out.glcd", "include \"sub/in\"");
        rename("sub", "art");
        assertEquals("sprite 0 0 \"own\"\nsprite 0 0 \"own\"", folder.text("art/in.glcd"));
        assertEquals("include \"art/in\"", folder.text("out.glcd"));
    }

    @Test
    void aNewNameDoesNotCaptureAReferenceToAnotherFile() throws Exception {
        folder.write("logo.screen", ProjectFolder.screen("pixel 1 1"));
        folder.write("a.glcd", "image 0 0 \"logo\"");
        rename("dot.sprite", "logo.sprite");
        assertEquals("image 0 0 \"logo.screen\"", folder.text("a.glcd"));
    }

    @Test
    void aFontWithANumberForANameIsNotTakenForThePanels() throws Exception {
        folder.write("f.font", ProjectFolder.FONT);
        folder.write("a.glcd", "text 0 0 \"A\" font \"f\"");
        rename("f.font", "7.font");
        assertEquals("text 0 0 \"A\" font \"7.font\"", folder.text("a.glcd"));
    }

    @Test
    void anEditorLearnsTheNewNamesForItsTextAndItsHistory() throws Exception {
        folder.write("a.glcd", "clear");
        OpenDocument<String> edited =
                new OpenDocument<>(folder.path("a.glcd"), new ScriptFormat(), "sprite 0 0 \"dot\"", true,
                        Set.of(new FileReference("dot.sprite", Assets.PICTURES)));
        ReferenceRenames renames = rename("dot.sprite", "spot.sprite", edited).renamesFor(edited.file());
        assertEquals(Set.of("spot", "spot.sprite"), Set.copyOf(renames.names().values()));
        assertEquals("clear", folder.text("a.glcd"));
    }

    @Test
    void whatCannotBeUpdatedIsNamedAndLeftAlone() throws Exception {
        folder.write("newer.screen", "glcd-screen 99\nsprite 0 0 \"dot\"");
        folder.write("unrelated.screen", "damaged");
        folder.write("a.glcd", "const name = \"do\" + \"t\"\nsprite 0 0 name");
        assertEquals(List.of("newer.screen cannot be read, so it is not updated. It may name dot.sprite.",
                "a.glcd works out the name of dot.sprite while it runs, so you have to update it yourself."),
                rename("dot.sprite", "spot.sprite").cautions());
        assertEquals("glcd-screen 99\nsprite 0 0 \"dot\"", folder.text("newer.screen"));
    }

    @Test
    void filesInNoProjectFollowToo() throws Exception {
        Files.delete(folder.path(ProjectFile.NAME));
        folder.write("a.glcd", "sprite 0 0 \"dot\"");
        rename("dot.sprite", "Dot.sprite");
        assertEquals("sprite 0 0 \"Dot\"", folder.text("a.glcd"));
        assertEquals(ProjectFolder.DOT, folder.text("Dot.sprite"));
    }

    @Test
    void whateverGoesWrongNothingChanges() throws Exception {
        folder.write("a.glcd", "sprite 0 0 \"dot\"");
        Map<String, String> before = folder.everything();
        for (String to : List.of("a.glcd", "dot.sprite/inside", "new/" + "x".repeat(300), "a.glcd/inside")) {
            assertThrows(InputException.class, () -> rename("dot.sprite", to));
            assertEquals(before, folder.everything(), to);
        }
        assertThrows(InputException.class, () -> rename("missing", "other"));
    }

    @Test
    void aFileThatChangesAfterThePlanWasMadeIsNotOverwritten() throws Exception {
        folder.write("a.glcd", "sprite 0 0 \"dot\"");
        RenameOperation planned = new RenameOperation(folder.path("dot.sprite"), folder.path("spot.sprite"), List.of());
        folder.write("a.glcd", "sprite 9 9 \"dot\"");
        Map<String, String> before = folder.everything();
        assertThrows(InputException.class, planned::run);
        assertEquals(before, folder.everything());
    }

    @Test
    void whatRewritingAUserWouldLoseIsNamed() throws Exception {
        Files.write(folder.path("a.glcd"), "sprite 0 0 \"dot\" # \u0081".getBytes(StandardCharsets.ISO_8859_1));
        Files.createSymbolicLink(folder.path("b.glcd"), folder.write("linked.txt", "sprite 0 0 \"dot\""));
        List<String> cautions = rename("dot.sprite", "spot.sprite").cautions();
        assertTrue(cautions.stream().anyMatch(each -> each.startsWith("a.glcd: It has bytes that are not valid")));
        assertTrue(cautions.stream().anyMatch(each -> each.startsWith("b.glcd is a link.")));
    }

    @Test
    void aNameThatChangesWhatAFileIsTakenForGetsACaution() throws Exception {
        assertEquals(List.of("The name no longer ends in .sprite, and the content is not converted."),
                rename("dot.sprite", "dot.glcd").cautions());
        assertEquals(List.of("Without glcd-project.json the folder is no project."),
                rename(ProjectFile.NAME, "other.json").cautions());
    }

    @Test
    void usersInTheScopesOtherProjectsFollow(@TempDir Path elsewhere) throws Exception {
        ProjectFolder other = new ProjectFolder(elsewhere).with(Project.of(ProjectFolder.ALT));
        other.write("a.screen", ProjectFolder.showing(FileNames.relative(elsewhere, folder.path("dot.sprite"))));
        new RenameOperation(folder.path("dot.sprite"), folder.path("spot.sprite"),
                new ReferenceScope(List.of(), List.of(elsewhere), Cancellation.NEVER)).run();
        assertEquals(ProjectFolder.showing(FileNames.relative(elsewhere, folder.path("spot.sprite"))),
                other.text("a.screen"));
    }

    @Test
    void planningCanBeCancelled() throws Exception {
        folder.write("a.glcd", "sprite 0 0 \"dot\"");
        assertThrows(CancellationException.class, () -> new RenameOperation(folder.path("dot.sprite"),
                folder.path("spot.sprite"), new ReferenceScope(List.of(), List.of(), () -> true)));
    }
}
