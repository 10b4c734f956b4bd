package org.glcdstudio.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Place PLACE = new Place("a.glcd", 3, 7, 2);

    @Test
    void aProblemReadsAsACompilersMessage() {
        assertEquals("a.glcd:3:7: Bad.", Problem.error(PLACE, "Bad.").toString());
        assertEquals("a.glcd:3:7: warning: Odd.", Problem.warning(PLACE, "Odd.").toString());
        assertEquals("a.glcd: note: Fine.", Problem.note(Place.of("a.glcd"), "Fine.").toString());
    }

    @Test
    void anExceptionListsEveryProblemAndGivesTheFirstAsItsReason() {
        List<Problem> problems = List.of(Problem.error(PLACE, "One."), Problem.error(Place.of("b"), "Two."));
        InputException both = new InputException(problems);
        assertEquals("a.glcd:3:7: One.\nb: Two.", both.getMessage());
        assertEquals("One.", both.reason());
        assertEquals(problems, both.problems());
        assertEquals("b: Gone.", new InputException(Path.of("b"), "Gone.").getMessage());
    }
}
