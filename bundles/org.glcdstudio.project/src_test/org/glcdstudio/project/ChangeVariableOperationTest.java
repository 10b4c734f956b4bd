package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeVariableOperationTest {
    private static final VariableChange RENAME = new VariableChange("heat", new NumberVariable("power", 0, 9, 3));

    private ProjectFolder folder = new ProjectFolder(Path.of(""));

    private static String screen(String declarations, String name) {
        return "glcd-screen 2\nsize 128 64\n" + declarations + "\n\nlayer \"L\" set when " + name + " = 2\nbar 0 0 9 3 "
                + name + "\n";
    }

    @BeforeEach
    void createProject(@TempDir Path root) throws Exception {
        folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT));
        folder.write("a.screen", screen("var heat number 0 5 = 1", "heat"));
    }

    private ChangeVariableOperation plan(VariableChange change, OpenDocument<?>... open) throws InputException {
        return new ChangeVariableOperation(folder.path("a.screen"), change, List.of(open));
    }

    @Test
    void aVariableOfOneScreenIsLeftToItsEditor() throws Exception {
        folder.write("show.glcd", "const heat = 1\nscreen \"a\"");
        Map<String, String> before = folder.everything();
        ChangeVariableOperation operation = plan(RENAME);
        operation.run();
        assertFalse(operation.isShared());
        assertEquals(List.of(), operation.cautions());
        assertEquals(before, folder.everything());
    }

    @Test
    void everyScreenAndScriptOfTheProjectFollows() throws Exception {
        folder.write("sub/b.screen", screen("var heat number 0 5 = 1", "heat"));
        folder.write("export/c.screen", screen("var heat number 0 5 = 1", "heat"));
        folder.write("show.glcd", "const heat = 1\r\nscreen \"a\" heat=heat # heat");
        ChangeVariableOperation operation = plan(RENAME);
        assertEquals(List.of("heat is in show.glcd, sub/b.screen too. All of these files change now, and Undo does not "
                + "take that back."), operation.cautions());
        operation.run();
        assertEquals(screen("var power number 0 9 = 3", "power"), folder.text("a.screen"));
        assertEquals(screen("var power number 0 9 = 3", "power"), folder.text("sub/b.screen"));
        assertEquals(screen("var heat number 0 5 = 1", "heat"), folder.text("export/c.screen"));
        assertEquals("const heat = 1\r\nscreen \"a\" power=heat # heat", folder.text("show.glcd"));
    }

    @Test
    void aUseThatIsOnlyInAnEditorCounts() throws Exception {
        folder.write("show.glcd", "clear");
        assertTrue(plan(RENAME, folder.unsavedScript("show.glcd", "screen \"a\" heat=2")).isShared());
    }

    @Test
    void aNameThatAnotherVariableHasIsRefused() throws Exception {
        folder.write("b.screen", screen("var power number 0 100 = 1", "power"));
        assertEquals("b.screen has another variable that is called power.",
                assertThrows(InputException.class, () -> plan(RENAME)).reason());
    }

    @Test
    void aKindThatLayersNeedStays() throws Exception {
        assertEquals("Layers of a.screen need heat to stay of its kind.", assertThrows(InputException.class,
                () -> plan(new VariableChange("heat", new FlagVariable("heat", true)))).reason());
    }

    @Test
    void aScreenThatCannotBeReadIsNamed() throws Exception {
        folder.write("newer.screen", "glcd-screen 99\nvar heat number 0 5");
        assertEquals(List.of("newer.screen cannot be read, so it is not updated. It may have heat."),
                plan(RENAME).cautions());
    }
}
