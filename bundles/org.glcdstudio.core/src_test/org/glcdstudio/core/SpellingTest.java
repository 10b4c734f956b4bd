package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingTest {
    private static final List<String> KNOWN = List.of("line", "circle", "circles", "x");

    @ParameterizedTest
    @CsvSource({"lien,line", "LINE,line", "lin,line", "cirkel,circle", "circless,circles"})
    void theNearestWordIsOffered(String typed, String meant) {
        assertEquals(" Did you mean '" + meant + "'?", Spelling.hint(typed, KNOWN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lamp", "lank", "y", "", "polygon"})
    void aWordThatIsFarFromAllGetsNoHint(String typed) {
        assertEquals("", Spelling.hint(typed, KNOWN));
    }
}
