package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.document.ProjectFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeleteOperationTest {
    @Test
    void usersOnDiskAndInEditorsAreNamed(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT));
        folder.write("f.font", ProjectFolder.FONT);
        folder.write("a.screen", ProjectFolder.screen("text 0 0 \"A\" font \"f\" left"));
        folder.write("b.glcd", "");
        folder.write("c.glcd", "macro say face\ntext 0 0 \"A\" font face\nend\nsay \"f\"");
        folder.write("d.glcd", "text 0 0 \"f\"");
        DeleteOperation delete = new DeleteOperation(List.of(folder.path("f.font")),
                List.of(folder.unsavedScript("b.glcd", "text 0 0 \"A\" font \"f.font\"")));
        assertEquals(List.of("f.font is used by a.screen, b.glcd, c.glcd."), delete.cautions());
        assertTrue(Files.exists(folder.path("f.font")));
        delete.run();
        assertEquals(Set.of("", ProjectFile.NAME, "a.screen", "b.glcd", "c.glcd", "d.glcd"),
                folder.everything().keySet());
    }

    @Test
    void slotsAndPanelFontsThatHeldAFileAreEmptied(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT).withSlot(true, 2, "art/dot")
                .withPanel(ProjectFolder.ALT, new TreeMap<>(), new TreeMap<>(Map.of(0, "art/f.font"))));
        folder.write("art/dot.sprite", ProjectFolder.DOT);
        folder.write("art/f.font", ProjectFolder.FONT);
        folder.write("art/inside.glcd", "sprite 0 0 \"dot\"");
        DeleteOperation delete = new DeleteOperation(List.of(folder.path("art"), folder.path("art/f.font")),
                List.of(folder.unsavedScript("art/inside.glcd", "")));
        assertEquals(List.of("inside.glcd has unsaved changes, which go with it.",
                "art/dot.sprite is in RAM slot 2, which will be empty.",
                "art/f.font holds the panel's font 0, which will be a stand-in."), delete.cautions());
        delete.run();
        assertEquals(Project.of(ProjectFolder.ALT), folder.project());
        assertEquals(Set.of("", ProjectFile.NAME), folder.everything().keySet());
    }

    @Test
    void ifOneFileCannotGoTheOthersStay(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT).withSlot(false, 0, "a"));
        DeleteOperation delete = new DeleteOperation(
                List.of(folder.write("a.sprite", ProjectFolder.DOT), folder.write("b.sprite", ProjectFolder.DOT)),
                List.of());
        Files.delete(folder.path("b.sprite"));
        Map<String, String> before = folder.everything();
        assertThrows(InputException.class, delete::run);
        assertEquals(before, folder.everything());
    }

    @Test
    void deletingTheProjectFileSaysWhatIsLost(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT));
        assertTrue(new DeleteOperation(List.of(folder.path(ProjectFile.NAME)), List.of()).cautions().get(0)
                .contains("is no project"));
    }
}
