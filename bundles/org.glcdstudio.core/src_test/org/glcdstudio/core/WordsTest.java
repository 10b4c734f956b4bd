package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @Test
    void countsAreGroupedAndOnlyOneIsSingular() {
        assertEquals(List.of("0 bytes", "1 byte", "1,031 bytes"),
                List.of(Words.count(0, "byte"), Words.count(1, "byte"), Words.count(1031, "byte")));
    }

    @ParameterizedTest
    @CsvSource({"430,0.43 ms", "1000,1.0 ms", "19900,19.9 ms", "89400,89 ms", "1000000,1.00 s", "1620000,1.62 s"})
    void aLongerTimeHasFewerDecimals(long micros, String text) {
        assertEquals(text, Words.time(micros));
    }

    @Test
    void codePointsHaveFourDigitsAndBytesTwo() {
        assertEquals(List.of("U+00B0", "U+1F600", "0x0a", "0x7c"),
                List.of(Words.codePoint(0xb0), Words.codePoint(0x1f600), Words.hex(10), Words.hex(124)));
    }

    @Test
    void quotingEscapesWhatCannotBeSeenAndLeavesLettersAlone() {
        assertEquals("\"\\\"\\\\\\n\\r\\t\\x01\\x7f\\xa0\u00e9\"", Words.quote("\"\\\n\r\t\1\u007f\u00a0\u00e9"));
    }

    @Test
    void aTableKeepsItsOrderAndSpellsSwitches() {
        assertEquals("{Z=on, M=off, A=3}", Words.table("Z", true, "M", false, "A", 3).toString());
    }
}
