package org.glcdstudio.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.glcdstudio.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @Test
    void oneFailureLeavesEveryFileAsItWas(@TempDir Path folder) throws Exception {
        Path kept = Files.writeString(folder.resolve("kept"), "old");
        Output output = new Output().add(kept, Output.utf8("new")).add(kept.resolve("inside"), new byte[1]);
        assertThrows(InputException.class, output::commit);
        assertEquals("old", Files.readString(kept));
        assertArrayEquals(new String[] {"kept"}, folder.toFile().list());
    }

    @Test
    void aLinkDoesNotLeadTheWriteElsewhere(@TempDir Path folder) throws Exception {
        Path outside = Files.writeString(folder.resolve("outside"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link"), outside);
        Output.write(link, Output.utf8("new"));
        assertEquals("old", Files.readString(outside));
        assertEquals("new", Files.readString(link));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void textReadsTheSameInEveryEncoding(String charset) {
        assertEquals("21 \u00b0C\n\u20ac\nx", Input.text("21 \u00b0C\r\n\u20ac\rx".getBytes(Charset.forName(charset))));
    }

    @Test
    void aFailureAfterFilesWereReplacedAndDeletedUndoesAllOfIt(@TempDir Path folder) throws Exception {
        Path replaced = Files.writeString(folder.resolve("replaced"), "old");
        Path deleted = Files.writeString(folder.resolve("deleted"), "old");
        Output output = new Output().add(replaced, Output.utf8("new")).create(folder.resolve("new/file"), new byte[1])
                .delete(deleted).move(folder.resolve("missing"), folder.resolve("other"));
        assertThrows(InputException.class, output::commit);
        assertEquals(List.of("old", "old"), List.of(Files.readString(replaced), Files.readString(deleted)));
        assertEquals(Set.of("replaced", "deleted"), Set.of(folder.toFile().list()));
    }

    @Test
    void writingDeletingAndMovingTogetherLeaveNoHiddenFile(@TempDir Path folder) throws Exception {
        Path moved = Files.writeString(folder.resolve("a"), "old");
        Path deleted = Files.createDirectories(folder.resolve("gone/deep")).getParent();
        new Output().replace(moved, Output.utf8("old"), Output.utf8("new")).delete(deleted)
                .move(moved, folder.resolve("A")).commit();
        assertArrayEquals(new String[] {"A"}, folder.toFile().list());
        assertEquals("new", Files.readString(folder.resolve("A")));
    }
}
