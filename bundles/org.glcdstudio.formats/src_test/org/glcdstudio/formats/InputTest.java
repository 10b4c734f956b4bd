package org.glcdstudio.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkGivesTheEncodingAndIsDropped(String encoding) {
        assertEquals("21\u00b0 \u20ac", Input.text("\ufeff21\u00b0 \u20ac".getBytes(Charset.forName(encoding))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void textWithoutAMarkIsRecognised(String encoding) {
        assertEquals("21\u00b0 \u20ac", Input.text("21\u00b0 \u20ac".getBytes(Charset.forName(encoding))));
    }

    @Test
    void everyLineEndBecomesALineFeedAndTheDosEndMarkGoes() {
        assertEquals("a\nb\nc\n", Input.plain("a\r\nb\rc\n\u001a"));
    }

    @Test
    void controlCharactersOtherThanWhiteSpaceAreNoText() {
        assertTrue(Input.isText(new byte[] {'a', '\t', '\r', '\n'}));
        assertFalse(Input.isText(new byte[] {'a', 'b', 1}));
    }

    @Test
    void aNameIsSplitAtItsLastDot() {
        assertEquals(List.of("a.b", "png", "plain", ""), List.of(Input.stem(Path.of("x.y/a.b.PNG")),
                Input.extension(Path.of("a.b.PNG")), Input.stem(Path.of("plain")), Input.extension(Path.of("x.y/a"))));
    }

    @Test
    void aFolderAMissingFileAndALargeOneAreRefusedEachInItsOwnWords() throws Exception {
        Path large = Files.write(folder.resolve("large"), new byte[(1 << 20) + 1]);
        assertTrue(assertThrows(InputException.class, () -> Input.bytes(folder)).reason().contains("a folder"));
        assertTrue(assertThrows(InputException.class, () -> Input.text(folder.resolve("gone"))).reason()
                .contains("no such file"));
        assertTrue(assertThrows(InputException.class, () -> Input.bytes(large, 1 << 20)).reason().contains("1 MB"));
        assertEquals((1 << 20) + 1, Input.bytes(large, (1 << 20) + 1).length);
    }

    @Test
    void aFailureIsExplainedWithoutJavasNames() {
        assertEquals("permission denied", Input.reason(new AccessDeniedException("a")));
        assertEquals("disk full", Input.reason(new FileSystemException("a", null, "Disk full")));
        assertEquals("a is a file, not a folder", Input.reason(new FileAlreadyExistsException("a")));
    }
}
