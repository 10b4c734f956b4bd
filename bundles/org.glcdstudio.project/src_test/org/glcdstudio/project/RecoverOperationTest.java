package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoverOperationTest {
    private static final String KEY = "/Project/a.glcd";

    private ProjectFolder folder = new ProjectFolder(Path.of(""));
    private Path copy = Path.of("");

    @BeforeEach
    void crash(@TempDir Path root) throws Exception {
        folder = new ProjectFolder(root);
        RecoveryCopy.of(KEY, StoredFile.read(folder.write("p/a.glcd", "saved")), "unsaved\r\n")
                .writeInto(folder.path("copies"));
        copy = RecoveryCopy.path(folder.path("copies"), KEY);
    }

    private RecoverOperation recover() throws InputException {
        RecoverOperation operation = new RecoverOperation(copy,
                key -> Optional.of(folder.path("p/a.glcd")).filter(file -> key.equals(KEY)), folder.path("spare"));
        operation.run();
        return operation;
    }

    @Test
    void workOnThePresentVersionGoesBackAndItsCopyStaysUntilItIsSaved() throws Exception {
        assertEquals(Optional.of(new RecoverOperation.UnsavedWork(folder.path("p/a.glcd"), "unsaved\r\n")),
                recover().work());
        assertTrue(Files.exists(copy));
        folder.write("p/a.glcd", "unsaved\r\n");
        assertEquals(List.of(), recover().cautions());
        assertFalse(Files.exists(copy));
    }

    @Test
    void workOnAnotherVersionNeverReachesTheEditorEvenIfTheFileLooksOlder() throws Exception {
        assertTrue(folder.write("p/a.glcd", "checked out").toFile().setLastModified(1000));
        assertEquals(Optional.empty(), recover().work());
        assertEquals("checked out", folder.text("p/a.glcd"));
        assertEquals("unsaved\r\n", folder.text("p/a-recovered.glcd"));
    }

    @Test
    void workWhoseFolderIsGoneIsKept() throws Exception {
        new Output().delete(folder.path("p")).commit();
        assertTrue(recover().cautions().get(0).startsWith("a.glcd is gone."));
        assertEquals("unsaved\r\n", folder.text("spare/a-recovered.glcd"));
    }

    @Test
    void aCopyThatIsCutOffAnywhereIsSetAside() throws Exception {
        byte[] whole = Files.readAllBytes(copy);
        for (int length = 0; length < whole.length; length += 7) {
            Files.write(copy, Arrays.copyOf(whole, length));
            RecoverOperation operation = recover();
            assertEquals(Optional.empty(), operation.work());
            assertTrue(operation.cautions().get(0).contains("is damaged"));
            assertEquals(length, Files.size(operation.paths().get(1)));
        }
        assertEquals("saved", folder.text("p/a.glcd"));
    }

    @Test
    void aCopyOfVersionOneCountsUnlessTheFileIsNewer() throws Exception {
        Files.writeString(copy, KEY + "\nold work");
        assertTrue(folder.path("p/a.glcd").toFile().setLastModified(copy.toFile().lastModified() - 5000));
        assertEquals("old work", recover().work().orElseThrow().text());
        assertTrue(folder.path("p/a.glcd").toFile().setLastModified(copy.toFile().lastModified() + 5000));
        assertEquals(Optional.empty(), recover().work());
        assertEquals("old work", folder.text("p/a-recovered.glcd"));
    }
}
