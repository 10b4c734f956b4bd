package org.glcdstudio.panels.g12864;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PlayedStream;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's recipes and examples. {@code ^} stands for escape. */
class G12864ManualTest {
    private static final Panel PANEL = PlayedStream.panel("g12864");

    private static PlayedStream typed(String keys) {
        return PlayedStream.on(PANEL, keys.replace('^', '\33'));
    }

    private static PlayedStream.ExpectedPicture blank() {
        return PlayedStream.expect(PANEL);
    }

    /** A panel that holds in a screen one page filled with ones. */
    private static String storing(int screen, int page) {
        return "^H" + (1 << page) + " ^X" + screen + " ^Z3 ^C0 ";
    }

    @Test
    void recipe1PositionsTheCursorByTextOrByOneByte() {
        PlayedStream.ExpectedPicture expected =
                blank().text(0, 0, 0, "RECIPE NUMBER 1").text(0, 0, 16, "Power: 75%").text(0, 0, 32, "Speed: 87 mph");
        typed("\f^C0 RECIPE NUMBER 1\rPower:\rSpeed:\r\02023 75%\02039 87 mph").shows(expected);
        typed("\f^C0.RECIPE NUMBER 1\r\nPower:\r\nSpeed:\r\n\020W75%\020g87 mph").shows(expected);
    }

    @Test
    void recipe2ShowsAStoredScreenAndReversesIt() {
        String start = storing(2, 0) + storing(6, 1) + "\f^E2 ^E6 ";
        typed(start + "^R1 ").shows(blank().fill(0, 0, 127, 63, Ink.SET).fill(0, 8, 127, 15, Ink.CLEAR));
        typed(start + "^R1 ^R0 ").shows(blank().fill(0, 8, 127, 15, Ink.SET)).answers(">>").isExact();
        typed("^E6 ").notes(Note.NoteKind.STAND_IN);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void recipe3HighlightsAMenuItemWithTheFactorysBars(int item) {
        PlayedStream.ExpectedPicture expected = blank();
        IntStream.range(0, 4).forEach(i -> expected.text(0, 0, 16 * i, " Menu Item " + (i + 1)));
        typed("\f^C0  Menu Item 1\r Menu Item 2\r Menu Item 3\r Menu Item 4\r^O1 ^E" + (8 + item) + " ")
                .shows(expected.fill(0, 16 * item, 127, 16 * item + 15, Ink.XOR));
    }

    @Test
    void recipe4DrawsBoxesWithLineTo() {
        typed("\f^C0 ^L10,10,117,10 ^T117,53 ^T10,53 ^T10,10 ").shows(blank().box(10, 10, 117, 53)).isExact();
        typed("^C0 ^LJJzJ^Tzw^TJw^TJJ").shows(blank().box(10, 10, 58, 55));
        typed("^M1 ^LJJzJ^Tzw^TJw^TJJ").shows(blank().box(10, 10, 58, 55).rows(10, 10, "."));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 15", "8, 24, 31", "16, 32, 39", "32, 40, 47", "64, 48, 55", "128, 56, 63"})
    void recipe5MixesFontsAndHighlightsLines(int pages, int top, int bottom) {
        List<String> lines = List.of("The G12864 now has", "multiple fonts,", "highlight bars,", "faster line-draw,",
                "quick ESC-Z reset,", "and SMT hardware.");
        PlayedStream.ExpectedPicture expected = blank().text(0, 0, 0, "= New Features =");
        lines.forEach(line -> expected.text(1, 4, 16 + 8 * lines.indexOf(line), line));
        typed("\f^C0 = New Features =^F1 " + String.join("\r", lines) + "^H" + pages + " ")
                .shows(expected.fill(0, top, 127, bottom, Ink.XOR));
    }

    @Test
    void theBonusPlotsASineUnderItsLabel() {
        StringBuilder keys = new StringBuilder("\fsine waves\33C0.");
        PlayedStream.ExpectedPicture expected = blank().text(0, 0, 0, "sine waves");
        for (int x = 0; x < 128; x++) {
            int y = 31 + (int) Math.floor(25 * Math.sin(3.14156 / 20 * x));
            keys.append("\33P").append((char) (x + 64)).append((char) (y + 64));
            expected.rows(x, y, "#");
        }
        PlayedStream.on(PANEL, keys.toString()).shows(expected);
    }

    @Test
    void controlCodesMoveAndWrapTheCursor() {
        typed("\02049 a\020Ab\tc\13d\1\b")
                .shows(blank().text(0, 8, 48, "a").text(0, 8, 0, "b").text(0, 32, 0, "c").text(0, 40, 48, "d"));
        typed("\2 \3\0\7\21a\nb").shows(blank().fill(0, 0, 7, 15, Ink.SET).text(0, 8, 0, "a").text(0, 16, 16, "b"));
        assertEquals(100, typed("\22\16").answers(">").trace().emulator().backlight());
    }

    @Test
    void theByte159IsThePrimersColumnAndTheAddressRunsOn() {
        typed("^A0,0 ^B1\00059 ^A127,0 ^BA^BA")
                .shows(blank().rows(0, 0, "#", "#", "#", "#", "#", ".", ".", "#").rows(127, 0, "#").rows(0, 8, "#"));
        typed("^DG" + "\0".repeat(1023) + "\200").answers(">").shows(blank().rows(127, 63, "#"));
    }

    /** In four columns, text is 0011 and graphics 0101. */
    @ParameterizedTest
    @CsvSource({"^O0, .###", "^O1, .##.", "^O2, ...#", "^O2 ^Y1, ..##", "^Y2, .#.#", "^Y3, ....", "^R2, ##.#",
            "^R3 ^Z1, .###"})
    void layersCombineByTheTruthTable(String setting, String expected) {
        Bitmap frame = typed("\020A\2 ^P7,0 ^P9,0 " + setting + " ").trace().frame();
        assertEquals(Bitmap.of(expected), frame.crop(new Rect(6, 0, 4, 1)));
    }

    @Test
    void glyphsComeFromWhereTheManualDrawsThem() {
        typed("^P24,16 ^X1 ^C0 s").shows(blank().rows(0, 0, "#")).isExact();
        typed("^P82,8 ^X15 ^C0 ^F1 A").shows(blank().rows(4, 0, "#"));
        typed("^P8,0 ^X8 ^C0 ^F8 !").shows(blank().rows(0, 0, "#"));
    }

    @Test
    void theSwitchesWork() {
        PlayedStream.on(PlayedStream.panel("g12864", "prefix=ctrl-z", "flip=flip"), "\32P@@")
                .shows(blank().rows(127, 63, "#"));
        PlayedStream.on(PlayedStream.panel("g12864", "eeprom=protect"), "\33P@@\33XC\33EC").answers(">").shows(blank());
        PlayedStream.on(PlayedStream.panel("g12864", "mode=demo"), "\33P@@\22").answers("").shows(blank());
        Panel stored = PlayedStream.panel("g12864", "startup=screen2", "backlight=on", "baud=2400");
        Emulator started = PlayedStream
                .on(stored.with(
                        stored.setup().withContents(typed(storing(2, 0)).trace().emulator().memory(), List.of())), "")
                .shows(blank().fill(0, 0, 127, 7, Ink.SET)).trace().emulator();
        assertEquals(List.of(100, 2400), List.of(started.backlight(), started.baud()));
    }

    @Test
    void whatTheManualLeavesOpenIsReported() {
        typed("^L0,0,50,50 ").notes(Note.NoteKind.APPROXIMATE);
        typed("^P128,0 ").notes(Note.NoteKind.UNDEFINED);
        for (String keys : List.of("^L0,0,100,37 ^X3 ^C0 ^E3 ", "^E6 ^X3 ^E3 ", "^R7 ^C0 ")) {
            assertTrue(typed(keys).trace().emulator().doubt().isPresent(), keys);
        }
    }

    @Test
    void nullsAreADelayThatTakesNoPlaceInTheBuffer() {
        assertEquals(OptionalInt.empty(), typed("^X3 " + "\0".repeat(200) + "Hello").trace().overrun());
        assertEquals(OptionalInt.of(4 + 64), typed("^X3 " + "\7".repeat(200)).trace().overrun());
    }
}
