package org.glcdstudio.formats.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import org.glcdstudio.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntelHexTest {
    private static final String END = ":00000001FF\n";

    @Test
    void recordsLandAtTheirAddressesAndFusesArePassedOver() throws Exception {
        // Two bytes at 1; segment 1, so one byte at 16; then one byte at 0x820000, where an AVR's fuses are listed.
        String text = ":02000100ABCD85\n:020000020001FB\n:01000000EF10\n:02000004008278\n:0100000001FE\n" + END;
        assertTrue(IntelHex.recognises(text));
        assertEquals("00abcd" + "00".repeat(13) + "ef", HexFormat.of().formatHex(IntelHex.read("a", text)));
    }

    @ParameterizedTest
    @CsvSource({":02000100ABCD86,checksum", ":03000100ABCD84,length", "hello,not an Intel HEX record",
            ":02000100ABCD85,cut off"})
    void aDamagedImageIsRefused(String text, String reason) {
        assertTrue(assertThrows(InputException.class, () -> IntelHex.read("a", text)).reason().contains(reason));
    }
}
