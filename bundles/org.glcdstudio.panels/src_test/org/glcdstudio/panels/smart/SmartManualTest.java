package org.glcdstudio.panels.smart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PlayedStream;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.glcdstudio.panels.emulation.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The instruction set, with the manual's examples. */
class SmartManualTest {
    private static final Panel PANEL = PlayedStream.panel("smart-i2c-128x64");

    private static PlayedStream.ExpectedPicture blank() {
        return PlayedStream.expect(PANEL);
    }

    @ParameterizedTest
    @CsvSource({"23007b0402, _1.23", "23007b0500, __123", "24ff850402, _-1.23", "24ff850500, _-123",
            "2300050302, 0.05"})
    void numbersAreFormattedAsInTheExamples(String hex, String text) {
        PlayedStream.hex(PANEL, hex).shows(blank().text(0, 0, 0, text.replace('_', ' ')));
    }

    @Test
    void linesPlotsAndBoxes() {
        PlayedStream.hex(PANEL, "0f01 100304 00").shows(blank().fill(0, 0, 127, 63, Ink.SET).rows(3, 4, "."));
        PlayedStream.hex(PANEL, "13 000006 0201 13 010001 0001")
                .shows(blank().rows(0, 0, "##", ".#", "..", "#.", "..", "..", "#.")).isExact();
        PlayedStream.hex(PANEL, "15 030201 000200").shows(blank().rows(2, 0, "#.#", "...", ".#.")).isExact();
        PlayedStream.hex(PANEL, "14 030201 000102").shows(blank().rows(2, 0, "#..", ".#.", "..#"))
                .notes(Note.NoteKind.APPROXIMATE);
        PlayedStream.hex(PANEL, "16 0102090a 01 17 0304 0506 01")
                .shows(blank().box(1, 2, 9, 10).fill(3, 4, 5, 6, Ink.SET));
        PlayedStream.hex(PANEL, "1e 7f0702 8080").shows(blank().rows(127, 63, "#"));
    }

    @Test
    void aDottedRowIsSentAsPixels() {
        assertEquals("10010501" + "10030501", HexFormat.of()
                .formatHex(PANEL.codec().encode(PANEL.commands().call("draw_dotted_row", 5, 1, 4, 1, 1))));
    }

    @ParameterizedTest
    @CsvSource({"19, ff, 10, 30", "19, 0f, 20, 30", "19, f0, 10, 20", "1a, 0f, 10, 30"})
    void sectorMasksGiveWholeAndHalfCircles(String code, String mask, int left, int right) {
        assertEquals(Rect.spanning(left, 10, right, 30),
                PlayedStream.hex(PANEL, code + "14140a" + mask + "01").trace().frame().inkBounds());
    }

    @Test
    void stringsHaveNewLinesTabsAndAlignment() {
        PlayedStream.on(PANEL, "!a\bb\rc\0 d")
                .shows(blank().text(0, 0, 0, "a").text(0, 32, 0, "b").text(0, 0, 8, "cd"));
        PlayedStream.on(PANEL, "2@\0\"ab\0002@\10%ab\0").shows(blank().text(0, 58, 0, "ab").text(0, 52, 8, "ab"));
    }

    @Test
    void autoScrollWrapsAndScrollsAndWithoutItTextIsDropped() {
        PlayedStream.on(PANEL, "\0112x8!ab\0").shows(blank().text(0, 120, 48, "a").text(0, 0, 56, "b"));
        PlayedStream.on(PANEL, "\0122x8!ab\0004\2").shows(blank().text(0, 120, 40, "a"));
    }

    @Test
    void readBacksAnswer() {
        PlayedStream.on(PANEL, "<abc\0002\5\6=>?A").answers("\22\5\6\0\177\77\10");
        PlayedStream.on(PlayedStream.panel("smart-i2c-192x64"), "?").answers("\277\77");
        PlayedStream.on(PANEL, "3\6A").answers("\24").notes(Note.NoteKind.APPROXIMATE);
    }

    @Test
    void powerAndSettings() {
        PlayedStream.hex(PANEL, "10000001 02").shows(blank());
        PlayedStream.hex(PANEL, "10000001 02 0b 01").shows(blank().rows(0, 0, "#"));
        assertEquals(List.of("0%", "40%"),
                Stream.of("0304 04", "0304 04 05").map(hex -> PlayedStream.hex(PANEL, hex).state("Backlight"))
                        .toList());
        assertEquals("0x21", PlayedStream.hex(PANEL, "10000001 0621").shows(blank()).state("I2C address"));
    }

    @Test
    void theBridgePassesOnlyWhatIsForItsAddress() {
        Emulator bridge = PANEL.adapter().inFrontOf(PANEL.powerOn());
        List<Integer> replies = new ArrayList<>();
        bridge.observe(new EmulatorObserver() {
            @Override
            public void replied(int value) {
                replies.add(value);
            }
        });
        bridge.accept(
                HexFormat.of().parseHex("534204100101015052" + "0a50" + "534005105000013f50" + "53410250" + "520a50"));
        assertEquals(List.of(0xf1, 127, 63, 0xf0), replies);
        assertEquals(blank().rows(0x50, 0, "#").pixels(), bridge.frame());
    }
}
