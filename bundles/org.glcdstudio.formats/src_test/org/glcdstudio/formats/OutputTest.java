package org.glcdstudio.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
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
}
