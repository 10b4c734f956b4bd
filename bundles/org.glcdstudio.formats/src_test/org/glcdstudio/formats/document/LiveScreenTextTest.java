package org.glcdstudio.formats.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Bar;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.Condition;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.Gauge;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberStyle;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.font.Alignment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveScreenTextTest {
    private static final String HEAD = "glcd-screen 2\nsize 128 64\n";
    private static final String DECLARED = HEAD + "var n number 0 9 = 1\nvar f flag = 0\nvar t text 4 = \"\"\n";
    private static final NumberVariable N = new NumberVariable("n", 0, 9, 1);
    private static final Rect BOX = new Rect(1, 2, 3, 4);

    private static Screen read(String text) throws InputException {
        return (Screen) Documents.read("a", text);
    }

    private static void assertContent(Content content, String line) throws InputException {
        String text = DECLARED + "\nlayer \"a\" set\n" + line + "\n";
        assertEquals(content, read(text).layers().get(0).content());
        assertEquals(text, Documents.write(read(text)));
    }

    private static void assertRefused(String text, String start) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.startsWith("a:" + start), message);
    }

    @Test
    void eachKindOfContentHasItsLine() throws Exception {
        assertContent(new VariableText(1, 2, new TextVariable("t", 4, "", ""), "s", Alignment.LEFT),
                "text 1 2 t font \"s\" left");
        assertContent(new NumberText(1, 2, N, new NumberStyle(1, 1, "", "\u00b0"), "s", Alignment.RIGHT),
                "number 1 2 n decimals 1 suffix \"\u00b0\" font \"s\" right");
        assertContent(new NumberText(1, 2, N, new NumberStyle(0, 2, ":", ""), "0", Alignment.CENTER),
                "number 1 2 n digits 2 prefix \":\" font \"0\" center");
        assertContent(new Bar(BOX, N, Bar.BarDirection.RIGHT), "bar 1 2 3 5 n");
        assertContent(new Bar(BOX, N, Bar.BarDirection.UP), "bar 1 2 3 5 n up");
        assertContent(new VariableSprite(1, 2, "fan.sprite", N), "sprite 1 2 \"fan.sprite\" frame n");
        assertContent(new Gauge(1, 2, 9, 3, 90, -45, N), "gauge 1 2 9 n from 90 to -45 inner 3");
        assertContent(new Chart(BOX, N, Chart.ChartStyle.FILL), "chart 1 2 3 5 n fill");
        assertContent(new MenuList(BOX, N, 0, "s", List.of("A", "B c")),
                "list 1 2 3 5 n padding 0 font \"s\" items \"A\" \"B c\"");
    }

    @Test
    void whatIsLeftOutTakesItsUsualValue() throws Exception {
        Screen screen = read(HEAD + "var n number 5 9\nVAR Fan FLAG\nvar t text 4\n"
                + "layer \"a\" set locked when fan = 0\ngauge 1 2 9 N\n");
        NumberVariable number = new NumberVariable("n", 5, 9, 5);
        assertEquals(List.of(number, new FlagVariable("Fan", false), new TextVariable("t", 4, "", "")),
                screen.variables());
        assertEquals(new Layer("a", new Gauge(1, 2, 9, 0, -120, 120, number), Ink.SET, false, true,
                Optional.of(new Condition(new FlagVariable("Fan", false), 1, true))), screen.layers().get(0));
    }

    @Test
    void aScreenWithoutVariablesStaysVersionOneByteForByte() throws Exception {
        String layers = "size 8 4\n\nlayer \"when\" xor hidden locked\ntext 1 2 \"var\" font \"0\" left\n"
                + "\nlayer \"b\" set\nsprite 0 0 \"s\" frame 2\n\nlayer \"c\" copy\npixels 0 0 2 1\n#.\n";
        assertEquals("glcd-screen 1\n" + layers, Documents.write(read("glcd-screen 1\n" + layers)));
        assertEquals("glcd-screen 1\n" + layers, Documents.write(read("glcd-screen 2\n" + layers)));
    }

    @Test
    void versionOneHasNoVariablesAndVersionThreeIsRefused() {
        assertRefused("glcd-screen 1\nsize 8 4\nvar f flag", "3:1: Variables need 'glcd-screen 2'");
        assertRefused("glcd-screen 1\nsize 8 4\nlayer \"a\" set\ntext 0 0 t font \"0\" left",
                "4:10: Expected the text in");
        assertRefused("glcd-screen 3\n", "1:13: This file has format version 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            var 1a flag                  | 5  | A variable's name is a letter
            var not flag                 | 5  | A variable cannot be called 'not'
            var N flag                   | 5  | There is a variable 'N' already
            var a float                  | 7  | Expected the kind of variable
            var a flag 1                 | 12 | Expected '='
            var a flag = 2               | 14 | 2 is out of range for a flag
            var a flag = 1 1             | 16 | Expected the end of the line
            var a number x 1             | 14 | Expected a number for the lowest value
            var a number 5 5             | 16 | 5 is out of range for the highest value
            var a number 0 5 = 1 6       | 22 | 6 is out of range for the value of a
            var a number 0 5 = 1.5       | 20 | Expected a number for the value of a
            var a text 0                 | 12 | 0 is out of range for the length
            var a text 2 only x          | 19 | Expected the characters in double quotes
            var a text 2 = hi            | 16 | Expected the text in double quotes
            var a text 2 = "abc"         | 16 | This text does not fit text 2, which would make it "ab"
            layer "a" set when           | 19 | Expected the name of a variable
            layer "a" set when ff        | 20 | There is no variable 'ff'. Declare it above with 'var'. Did
            layer "a" set when t         | 20 | This needs a flag or a number, and 't' is a text
            layer "a" set when n         | 21 | 'n' is a number, so give its value
            layer "a" set when n = x     | 24 | Expected a number for the value
            layer "a" set when not f = 2 | 28 | 2 is out of range for a flag
            """)
    void aWrongDeclarationOrConditionIsNamedWithItsPlace(String line, int column, String message) {
        assertRefused(DECLARED + line, "6:" + column + ": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            text 0 0 n font "0" left             | 10 | This needs a text, and 'n' is a number
            number 0 0 t font "0" left           | 12 | This needs a number, and 't' is a text
            number 0 0 n bold                    | 14 | Expected decimals, digits, prefix, suffix or font
            number 0 0 n decimals 10             | 23 | 10 is out of range for the decimals
            number 0 0 n digits 0                | 21 | 0 is out of range for the digits
            number 0 0 n suffix "\\n"            | 21 | This has to be one line
            sprite 0 0 "s" frame f               | 22 | This needs a number, and 'f' is a flag
            bar 0 0 512 1 n                      | 13 | This box has more than the limit of 512
            bar 0 0 9 9 n north                  | 15 | Expected one of [right, left, up, down]
            chart 0 0 9 9 n pie                  | 17 | Expected one of [line, dots, fill]
            gauge 0 0 0 n                        | 11 | 0 is out of range for the radius
            gauge 0 0 9 n from 361 to 0          | 20 | 361 is out of range for an angle
            gauge 0 0 9 n from 0 90              | 22 | Expected 'to'
            gauge 0 0 9 n inner 10               | 21 | 10 is out of range for the inner radius
            list 0 0 9 9 n padding 33            | 24 | 33 is out of range for the padding
            list 0 0 9 9 n font "0" "a"          | 25 | Expected 'items'
            list 0 0 9 9 n font "0" items "a" b  | 35 | Expected a line of the list in double quotes
            """)
    void wrongContentIsNamedWithItsPlace(String line, int column, String message) {
        assertRefused(DECLARED + "layer \"a\" set\n" + line, "7:" + column + ": " + message);
    }

    @Test
    void variablesSamplesAndLinesHaveLimits() throws Exception {
        String most =
                HEAD + IntStream.range(0, 255).mapToObj(i -> "var v" + i + " flag\n").collect(Collectors.joining());
        assertEquals(255, read(most).variables().size());
        assertRefused(most + "var a flag", "258:5: A screen has at most 255 variables");
        assertRefused(HEAD + "var a number 0 1 =" + " 1".repeat(513), "3:1042: A number has at most 512 samples");
        assertRefused(DECLARED + "layer \"a\" set\nlist 0 0 9 9 n font \"0\" items" + " \"a\"".repeat(256),
                "7:1047: A list has at most 255 lines");
    }

    @Test
    void placesAreFoundInTheText() {
        ScreenPlaces places =
                new ScreenPlaces("a", DECLARED + "layer \"a\" set\npixel 0 0\n  layer \"b\" set\npixel 0 0");
        assertEquals(new Place("a", 4, 5, 1), places.variable("F"));
        assertEquals(new Place("a", 8, 3, 5), places.layer(1));
    }

    @Test
    void anyLiveScreenIsReadBackAsItWasWritten() throws Exception {
        for (int seed = 0; seed < 500; seed++) {
            Screen screen = new RandomLiveScreen(new Random(seed * 7919L)).screen();
            String text = Documents.write(screen);
            assertTrue(text.startsWith("glcd-screen 2\n"));
            assertEquals(screen, read(text), text);
        }
    }
}
