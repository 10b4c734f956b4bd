package org.glcdstudio.core.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Alignment;
import org.junit.jupiter.api.Test;

class RangeCheckTest {
    /** What is found on a screen of 12x3. */
    private static List<String> found(Layer layer) {
        return RangeCheck.of(new Screen(12, 3, List.of(layer)), new TinyFiles()).stream()
                .map(problem -> problem.message().replace("The layer \"a\" ", "")).toList();
    }

    private static List<String> found(Content content) {
        return found(Layer.of("a", content, Ink.SET));
    }

    private static NumberVariable range(int low, int high) {
        return new NumberVariable("n", low, high, 0);
    }

    private static NumberText number(int low, int high, String font) {
        return new NumberText(0, 0, range(low, high), NumberStyle.PLAIN, font, Alignment.LEFT);
    }

    private static void assertOne(String part, List<String> found) {
        assertTrue(found.size() == 1 && found.get(0).contains(part), found.toString());
    }

    @Test
    void aNumberMustFitAtBothEndsOfItsRange() {
        assertEquals(List.of(), found(number(-99, 999, "f")));
        assertEquals(List.of("runs off the screen when n is 1000, which it shows as \"1000\"."),
                found(number(0, 1000, "f")));
        assertOne("when n is -100", found(number(-100, 0, "f")));
    }

    @Test
    void aGlyphThatOnlySomeValuesNeedIsMissed() {
        assertEquals(List.of(), found(number(0, 99, "digits")));
        assertOne("'-'", found(number(-1, 99, "digits")));
        assertOne("'x'", found(new VariableText(0, 0, new TextVariable("t", 1, "ax", "a"), "f", Alignment.LEFT)));
    }

    @Test
    void aTextMustFitWithItsWidestAllowedGlyph() {
        assertEquals(List.of(),
                found(new VariableText(0, 0, new TextVariable("t", 6, "a-c", ""), "f", Alignment.LEFT)));
        assertOne("all of its 3 characters",
                found(new VariableText(0, 0, new TextVariable("t", 3, "", ""), "f", Alignment.LEFT)));
    }

    @Test
    void aBoxAndANeedlesWholeSweepMustLieOnTheScreen() {
        assertEquals(List.of(), found(new Bar(new Rect(0, 0, 12, 3), range(0, 1), Bar.BarDirection.RIGHT)));
        assertOne("run off", found(new Bar(new Rect(1, 0, 12, 3), range(0, 1), Bar.BarDirection.RIGHT)));
        assertEquals(List.of(), found(new Gauge(5, 2, 2, 0, -90, 90, range(0, 1))));
        assertOne("run off", found(new Gauge(5, 1, 2, 0, -90, 90, range(0, 1))));
    }

    @Test
    void aRangeMustMatchTheFramesOrTheLines() {
        assertEquals(List.of(), found(new VariableSprite(0, 0, "s", range(0, 2))));
        assertOne("has frames 0 to 2, but n runs from 0 to 3", found(new VariableSprite(0, 0, "s", range(0, 3))));
        Rect box = new Rect(0, 0, 5, 3);
        assertEquals(List.of(), found(new MenuList(box, range(0, 1), 0, "f", List.of("a", "cc"))));
        assertOne("highest value to 2", found(new MenuList(box, range(0, 1), 0, "f", List.of("a", "b", "c"))));
        assertOne("cuts off its line \"W\"", found(new MenuList(box, range(0, 1), 0, "f", List.of("a", "W"))));
    }

    @Test
    void aLayerThatDoesNotShowNowIsCheckedUnlessItIsHidden() {
        Optional<Condition> later = Optional.of(new Condition(range(0, 3), 2, false));
        Layer text = Layer.of("a", new Content.Text(0, 0, "x", "f", Alignment.LEFT), Ink.SET).withCondition(later);
        assertOne("'x'", found(text));
        assertEquals(List.of("Not there."),
                found(text.withContent(new Content.Text(0, 0, "a", "missing", Alignment.LEFT))));
        assertEquals(List.of(), found(text.withHidden(true)));
    }

    @Test
    void aFontThatCannotBeReadIsAnErrorOnALayerThatShowsToo() {
        assertEquals(List.of("Not there."), found(new Content.Text(0, 0, "a", "missing", Alignment.LEFT)));
    }

    @Test
    void aConditionMustBeAbleToHold() {
        assertOne("n being 4, which is outside its range",
                found(Layer.of("a", new Content.Pixels(0, 0, Bitmap.of("#")), Ink.SET)
                        .withCondition(Optional.of(new Condition(range(0, 3), 4, false)))));
    }
}
