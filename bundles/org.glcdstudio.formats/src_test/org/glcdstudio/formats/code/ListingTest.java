package org.glcdstudio.formats.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
    private static List<String> arrays(String text) throws InputException {
        return Listing.parse("a", text).stream().map(listing -> HexFormat.of().formatHex(listing.bytes())).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0x7d, 0XFF, 8}", "{0b1111101, B11111111, 010}", "{125u, -1, 8UL,}", "{'}', 255, 8}",
            "{{125}, {255, 8}}", "{125, /* 1, } */ 255, // 2\n#if 3\n8}", "125 255 8", "data = [125, 255, 8]",
            "cdata $7D, %11111111 ' a note: 1\nCDATA 8", "x = (b'\\x7d'\n  b\"\\xff\\x08\")"})
    void everyUsualSpellingGivesTheSameBytes(String text) throws Exception {
        assertEquals(List.of("7dff08"), arrays(text));
    }

    @Test
    void functionsAndTablesOfPointersArePassedOver() throws Exception {
        assertEquals(List.of("01", "02"), arrays("a[] = {1}; void f() { draw(a); } b[] = {2}; *all[] = {a, b};"));
    }

    @Test
    void aLabelOrAnAssignmentStartsAnotherArray() throws Exception {
        assertEquals(List.of("0102", "03"), arrays("A:\nCDATA 1\nCDATA 2\nB: CDATA 3"));
        assertEquals(List.of("01", "02"), arrays("a = b'\\x01'\nb = b'\\x02'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"{1,~ 256}|a:2:2: Expected a byte", "{1, -129}|a:1:5: Expected a byte",
            "/*~*/ x = {1, two}|a:2:12: Expected a byte", "~x = {1, 2|a:2:5: This array has no closing brace",
            "// nothing|a: There is no array"})
    void aMistakeIsReportedAtItsLineAndColumn(String text, String start) {
        String message = assertThrows(InputException.class, () -> arrays(text.replace('~', '\n'))).getMessage();
        assertTrue(message.startsWith(start), message);
    }
}
