package org.glcdstudio.formats.code;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
    private static String hex(String text) throws InputException {
        return HexFormat.of().formatHex(Capture.parse(Path.of("a.txt"), text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7c 00 41 0a", "7C00410A", "0x7c, 0x0, 0x41, 0xA", "\\x7c\\x00\\x41\\x0a",
            "$7C,$00,$41,$0A", "7c:00:41:0a", "7C-00-41-0A", "7c 00 # clear\n\n41 // A\n0a ; end",
            "00000000: 7c00 410a                                |.A.",
            "00000000  7c 00 41 0a                                       ||.A.|\n00000004",
            "0000000 7c 00 41 0a\n0000004", "000000 7c 00 41 0a  >|.A.<\n000004",
            "   0.000 > 7c 00 ; clear\n   0.010 < 06\n   0.020 > 41 0a",
            "int small[] = {1};\nconst char all[] = {0x7c, 0, 'A', 10};"})
    void everyUsualSpellingGivesTheSameBytes(String text) throws Exception {
        assertEquals("7c00410a", hex(text));
    }

    @Test
    void aStarRepeatsARowUpToTheNextOffsetInTheDumpsOwnRadix() throws Exception {
        String row = " ab".repeat(16);
        assertEquals("ab".repeat(48) + "01", hex("00000000 " + row + "\n*\n00000030  01\n00000031\n"));
        assertEquals("ab".repeat(48) + "01", hex("0000000" + row + "\n*\n0000060 01\n0000061\n"));
    }

    @Test
    void bareBytesAreKnownByTheirNameOrTheirContent(@TempDir Path folder) throws Exception {
        assertArrayEquals(new byte[] {'4', '1'}, Capture.read(Files.writeString(folder.resolve("a.bin"), "41")));
        assertEquals("343102", hex("41\2"));
    }

    @Test
    void halfAByteIsMarked() {
        assertEquals(new Place("a.txt", 2, 4, 3),
                assertThrows(InputException.class, () -> hex("7c\n00 abc")).problems().get(0).place());
    }
}
