package org.glcdstudio.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.junit.jupiter.api.Test;

class QuotedTest {
    private static final Place PLACE = new Place("a", 4, 1, 0);

    @Test
    void eachCharacterKnowsWhereItIsWritten() throws Exception {
        Quoted quoted = Quoted.read("x \"a\\n\\x41b\" y", 2, PLACE);
        assertEquals("a\nAb", quoted.text());
        assertArrayEquals(new int[] {3, 4, 6, 10}, quoted.columns());
        assertEquals(12, quoted.end());
    }

    @Test
    void aBadEscapeAndAMissingQuoteAreMarked() {
        assertEquals(new Place("a", 4, 4, 2), assertThrows(InputException.class,
                () -> Quoted.read("\"C:\\fonts\"", 0, PLACE)).problems().get(0).place());
        assertEquals(new Place("a", 4, 3, 4),
                assertThrows(InputException.class, () -> Quoted.read("x \"abc", 2, PLACE)).problems().get(0).place());
    }

    @Property(tries = 100, seed = "1")
    void whatIsQuotedReadsBack(@ForAll String text) throws InputException {
        assertEquals(text, Quoted.read(Words.quote(text), 0, PLACE).text());
    }
}
