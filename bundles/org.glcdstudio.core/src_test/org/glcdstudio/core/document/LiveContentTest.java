package org.glcdstudio.core.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures are written as their rows, parted by slashes. */
class LiveContentTest {
    private static void assertDraws(String rows, Layer... layers) {
        Bitmap expected = Bitmap.of(rows.split("/"));
        assertEquals(expected, new Screen(expected.width(), expected.height(), List.of(layers)).flatten(new TinyFiles(),
                problem -> Assertions.fail(problem.toString())));
    }

    private static void assertDraws(String rows, Content content) {
        assertDraws(rows, Layer.of("a", content, Ink.SET));
    }

    private static NumberVariable number(int low, int high, int value) {
        return new NumberVariable("n", low, high, value);
    }

    @ParameterizedTest
    @CsvSource({ "215, 1, 1, 21.5", "-5, 1, 1, -0.5", "0, 1, 1, 0.0", "-400, 1, 1, -40.0", "7, 0, 2, 07",
            "-7, 0, 3, -007",
            "123, 0, 2, 123", "5, 2, 2, 00.05", "0, 0, 1, 0", "-999999999, 9, 1, -0.999999999" })
    void aNumberHasItsPointAndItsLeadingZeros(int value, int decimals, int digits, String text) {
        assertEquals("<" + text + ">", new NumberStyle(decimals, digits, "<", ">").format(value));
    }

    @Test
    void minusFiveTenthsIsDrawnAsTheTextOfItWouldBe() {
        NumberStyle degrees = new NumberStyle(1, 1, "", "\u00b0");
        String glyphs = "##." + "...#" + "#." + ".##." + ".#";
        assertDraws(glyphs + "..", new NumberText(0, 0, number(-400, 999, -5), degrees, "f", Alignment.LEFT));
        for (Alignment alignment : Alignment.values()) {
            Screen text = new Screen(40, 1,
                    List.of(Layer.of("a", new Content.Text(20, 0, "-0.5\u00b0", "f", alignment), Ink.SET)));
            assertDraws(text.flatten(new TinyFiles(), problem -> {}).rows().get(0),
                    new NumberText(20, 0, number(-400, 999, -5), degrees, "f", alignment));
        }
    }

    @Test
    void aTextIsCutToItsLength() {
        assertDraws(".#..#...", new VariableText(1, 0, new TextVariable("t", 2, "", "abc"), "f", Alignment.LEFT));
        assertDraws("....", new VariableText(1, 0, new TextVariable("t", 2, "", ""), "f", Alignment.LEFT));
    }

    @ParameterizedTest
    @CsvSource({"RIGHT, -10, ..../....", "RIGHT, -1, ..../....", "RIGHT, 0, #.../#...", "RIGHT, 10, ##../##..",
            "RIGHT, 29, ###./###.", "RIGHT, 30, ####/####", "RIGHT, 99, ####/####", "LEFT, -10, ..../....",
            "LEFT, 0, ...#/...#", "LEFT, 30, ####/####", "UP, 9, ..../....", "UP, 10, ..../####", "UP, 30, ####/####",
            "DOWN, -99, ..../....", "DOWN, 29, ####/....", "DOWN, 30, ####/####"})
    void aBarFillsItsShareRoundedDown(Bar.BarDirection direction, int value, String rows) {
        assertDraws(rows, new Bar(new Rect(0, 0, 4, 2), number(-10, 30, value), direction));
    }

    @Test
    void theWidestRangeDoesNotOverflow() {
        assertDraws(".##...",
                new Bar(new Rect(1, 0, 4, 1), number(-999_999_999, 999_999_999, 0), Bar.BarDirection.RIGHT));
    }

    @Test
    void aBarInCopyInkClearsTheRestOfItsBox() {
        assertDraws("##..##", Layer.of("a", new Content.Pixels(0, 0, Bitmap.of("######")), Ink.SET),
                Layer.of("b", new Bar(new Rect(1, 0, 3, 1), number(0, 3, 1), Bar.BarDirection.RIGHT), Ink.COPY));
    }

    @ParameterizedTest
    @CsvSource({"-1, #..", "0, #..", "1, .#.", "2, ..#"})
    void aSpriteShowsTheFrameWithThatNumber(int value, String rows) {
        assertDraws(rows, new VariableSprite(0, 0, "s", number(-1, 2, value)));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, ......./......./......./####...", "50, 0, ...#.../...#.../...#.../...#...",
            "75, 0, ......./.....#./....#../...#...", "100, 0, ......./......./......./...####",
            "100, 2, ......./......./......./.....##"})
    void aNeedleTurnsClockwiseFromStraightUp(int value, int inner, String rows) {
        assertDraws(rows, new Gauge(3, 3, 3, inner, -90, 90, number(0, 100, value)));
    }

    @Test
    void aNeedleMayTurnBackwardsAndItsAngleRoundsTowardsTheStart() {
        assertEquals(90 - 25, new Gauge(0, 0, 9, 0, 90, -90, number(0, 7, 1)).angle());
        assertEquals(-90 + 25, new Gauge(0, 0, 9, 0, -90, 90, number(0, 7, 1)).angle());
        // Sine 30 is a half, so 5 times it is 2.5, which rounds away from zero. 5 times cosine 30 is 4.33.
        Gauge gauge = new Gauge(0, 0, 5, 0, 0, 360, number(0, 1, 0));
        assertEquals(new Shape.Segment(0, 0, 3, -4), gauge.needle(30));
        assertEquals(new Shape.Segment(0, 0, -3, 4), gauge.needle(210));
        assertEquals(new Rect(-5, -5, 11, 11), gauge.sweep());
    }

    @ParameterizedTest
    @CsvSource({"DOTS, ..#./..../...#/.#..", "FILL, ..#./..#./..##/.###", "LINE, ..#./..##/..##/.#.."})
    void aChartHasTheNewestSampleAtTheRight(Chart.ChartStyle style, String rows) {
        assertDraws(rows, new Chart(new Rect(0, 0, 4, 4), number(0, 30, 0).set(30).set(19), style));
    }

    @Test
    void aFullChartDropsItsOldestSampleAndDrawsNoLineToIt() {
        assertDraws("../../##", new Chart(new Rect(0, 0, 2, 3), number(0, 2, 2).set(0).set(0), Chart.ChartStyle.LINE));
    }

    /** The lines are a, b, c, a, b, which start in the second column. Three of them fit. */
    @ParameterizedTest
    @CsvSource({ "-1, #.##/..#./.##.", "0, #.##/..#./.##.", "1, .#../##.#/.##.", "2, ..#./#..#/.#..",
            "4, .##./.#../##.#",
            "9, .##./.#../##.#" })
    void aListInvertsTheChosenLineAndKeepsItInView(int value, String rows) {
        assertDraws(rows,
                new MenuList(new Rect(0, 0, 4, 3), number(-1, 9, value), 0, "f", List.of("a", "b", "c", "a", "b")));
    }

    @Test
    void aListPadsItsLinesAndShowsOnlyWholeOnes() {
        assertDraws("#####/##.##/#####/...../.....",
                new MenuList(new Rect(0, 0, 5, 5), number(0, 1, 0), 1, "f", List.of("a", "b")));
    }

    @Test
    void aConditionDecidesWhetherALayerShows() {
        Layer dot = Layer.of("a", new Content.Pixels(0, 0, Bitmap.of("#")), Ink.SET);
        Map.of(new Condition(new FlagVariable("f", true), 1, false), "#",
                new Condition(new FlagVariable("f", false), 1, false), ".",
                new Condition(new FlagVariable("f", true), 1, true), ".",
                new Condition(new FlagVariable("f", false), 1, true), "#",
                new Condition(number(0, 5, 2), 2, false), "#", new Condition(number(0, 5, 2), 3, false), ".",
                new Condition(number(0, 5, 2), 2, true), ".", new Condition(number(0, 5, 2), 3, true), "#")
                .forEach((condition, rows) -> {
                    assertDraws(rows, dot.withCondition(Optional.of(condition)));
                    assertDraws(".", dot.withCondition(Optional.of(condition)).withHidden(true));
                });
    }

    @Test
    void aScreenTakesOnlyValuesOfVariablesThatItDeclaresAlike() {
        Screen screen = new Screen(4, 1,
                List.of(Layer.of("a", new Bar(new Rect(0, 0, 4, 1), number(0, 4, 1), Bar.BarDirection.RIGHT),
                        Ink.SET)));
        assertDraws("###.", screen.showing(List.of(number(0, 4, 3))).layers().get(0));
        assertEquals(screen, screen.showing(List.of(number(0, 5, 3), new FlagVariable("n", true))));
    }
}
