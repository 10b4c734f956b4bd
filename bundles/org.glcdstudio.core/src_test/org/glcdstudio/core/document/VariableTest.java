package org.glcdstudio.core.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariableTest {
    private static final Place HERE = Place.of("here");
    private static final NumberVariable LEVEL = new NumberVariable("level", -5, 100, 40);
    private final List<Problem> warnings = new ArrayList<>();

    private static Screen declaring(Variable... variables) {
        return new Screen(1, 1, List.of(variables), List.of());
    }

    @ParameterizedTest
    @CsvSource({ "-5, -5, 0", "+100, 100, 0", "' 007 ', 7, 0", "-6, -5, 1", "101, 100, 1",
            "99999999999999999999, 100, 1" })
    void aNumberIsClampedWithAWarning(String typed, int value, int warned) throws Exception {
        assertEquals(List.of(40, value), LEVEL.assigned(typed, HERE, warnings::add).samples());
        assertEquals(warned, warnings.size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "21.5", "21,5", "0x10", "1 2", "warm", "\u0663"})
    void aNumberRefusesAllButWholeDecimalNumbers(String typed) {
        assertTrue(assertThrows(InputException.class, () -> LEVEL.assigned(typed, HERE, warnings::add)).getMessage()
                .startsWith("here: level is a whole number from -5 to 100"));
    }

    @Test
    void aNumberKeepsOnlyItsNewestSamples() {
        NumberVariable number = new NumberVariable("n", 0, 1000, 0);
        for (int i = 1; i <= 600; i++) {
            number = number.set(i);
        }
        assertEquals(IntStream.rangeClosed(89, 600).boxed().toList(), number.samples());
    }

    @Test
    void aFlagTakesSixWords() throws Exception {
        FlagVariable flag = new FlagVariable("f", false);
        for (String word : List.of("1", "On", "True", "0", "OFF", "false")) {
            assertEquals(List.of("1", "On", "True").contains(word), flag.assigned(word, HERE, warnings::add).value());
        }
        assertThrows(InputException.class, () -> flag.assigned("2", HERE, warnings::add));
    }

    @Test
    void aTextDropsWhatItDoesNotAllowAndIsCutByCodePoints() {
        assertEquals("a\ud83d\ude00", new TextVariable("t", 2, "", "").set("a\n\ud83d\ude00b").value());
        assertEquals("1-9", new TextVariable("t", 3, "0-9-", "").assigned("a1-:92", HERE, warnings::add).value());
        assertEquals(1, warnings.size());
    }

    @Test
    void aNameIsALetterAndUpTo31MoreCharacters() {
        assertEquals("", Variable.nameProblem("a_1" + "x".repeat(29)));
        for (String name : List.of("", "1a", "_a", "a-b", "\u00e9", "NOT", "x".repeat(33))) {
            assertFalse(Variable.nameProblem(name).isEmpty(), name);
        }
    }

    @Test
    void aTypedValueIsAllAfterTheFirstEqualsSign() {
        assertEquals(Optional.of(new TypedValue("a", " b=c ", HERE)), TypedValue.parse(" a = b=c ", HERE));
        assertEquals(Optional.empty(), TypedValue.parse("=1", HERE));
        assertEquals(Optional.empty(), TypedValue.parse("a", HERE));
    }

    @Test
    void startingValuesAreSetOnceHoweverManyScreensDeclareTheVariable() throws Exception {
        VariableValues values =
                new VariableValues(List.of(new TypedValue("LEVEL", "1", HERE), new TypedValue("level", "2", HERE)));
        values.declare(declaring(LEVEL), HERE, warnings::add);
        values.declare(declaring(LEVEL), HERE, warnings::add);
        assertEquals(List.of(new NumberVariable("level", -5, 100, List.of(40, 1, 2))), values.all());
        assertThrows(InputException.class,
                () -> values.declare(declaring(new FlagVariable("Level", true)), HERE, warnings::add));
    }
}
