package org.glcdstudio.formats.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodePointsTest {
    @Test
    void numbersRangesAndPlainCharactersMix() throws Exception {
        assertEquals(Set.of(32, 33, 34, 0xb0, 0x410, 0x411, 0x61, 0x20ac),
                CodePoints.parse(Place.of(""), " 32-34, U+00B0 0x410-u+411,a\u20ac"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " , ", "9-1", "U+110000", "0-65536"})
    void anEmptyBackwardOrHugeRangeIsRefused(String text) {
        assertThrows(InputException.class, () -> CodePoints.parse(Place.of(""), text));
    }

    @Test
    void onlyLongRunsAreSpeltAsRanges() {
        assertEquals("U+0001, U+0002, U+0010 to U+0014", CodePoints.spell(List.of(20, 19, 18, 17, 16, 2, 1)));
    }
}
