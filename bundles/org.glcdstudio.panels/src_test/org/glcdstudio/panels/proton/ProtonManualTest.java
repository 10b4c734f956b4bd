package org.glcdstudio.panels.proton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.core.Rect;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PlayedStream;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.glcdstudio.panels.emulation.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's examples, with the listings deciding where they differ from the prose. */
class ProtonManualTest {
    private static final Panel ASCII = PlayedStream.panel("proton-ascii");
    private static final Panel BINARY = PlayedStream.panel("proton-binary");
    private static final String HELLO = "THELLO WORLD\0";
    private static final String TWO_LINES = "CTHELLO WORLD\rHOW ARE YOU\0";

    private static PlayedStream.ExpectedPicture blank() {
        return PlayedStream.expect(ASCII);
    }

    private static PlayedStream.ExpectedPicture twoLines(int x) {
        return blank().text(0, x, 0, "HELLO WORLD").text(0, x, 8, "HOW ARE YOU");
    }

    @Test
    void theSquareThePixelTheCircleAndTheLineComeAndGo() {
        PlayedStream.on(ASCII, "B3F1F1001").shows(blank().box(47, 15, 79, 47));
        PlayedStream.on(ASCII, "CA3F2001").shows(blank().rows(63, 32, "#")).isExact();
        assertEquals(Rect.spanning(47, 15, 79, 47),
                PlayedStream.on(ASCII, "R3F1F1001").notes(Note.NoteKind.APPROXIMATE).trace().frame().inkBounds());
        assertEquals(Rect.spanning(53, 22, 73, 42),
                PlayedStream.on(BINARY, "R?\40\12\1").answers("O").trace().frame().inkBounds());
        assertEquals(Rect.spanning(0, 0, 47, 31), PlayedStream.on(ASCII, "L00002F1F01").trace().frame().inkBounds());
        for (String undone : List.of("B3F1F1001B3F1F1000", "B3F1F1001C", "A3F2001A3F2000", "R3F1F1001R3F1F1000",
                "L00002F1F01L00002F1F00")) {
            PlayedStream.on(ASCII, undone).shows(blank());
        }
    }

    @Test
    void textShowsAfterItsTimeOutAndScrollsAtTheBottom() {
        PlayedStream.on(ASCII, "CP0003THELLO WORLD").shows(blank().text(0, 0, 24, "HELLO WORLD"));
        PlayedStream.on(ASCII, "P0007T" + "1".repeat(21) + "TUVWXYZ\0")
                .shows(blank().text(0, 0, 48, "1".repeat(21)).text(0, 0, 56, "TUVWXYZ"));
    }

    @ParameterizedTest
    @CsvSource({"P0003, S, 16", "P0003, D, 32", "P0005, N3F, -23", "P0005, N09, 31", "P0002, O3F, 79", "P0002, O00, 17",
            "P0005, Y3F, 41", "P0002, V3F, 15"})
    void textMovesUpAndDown(String position, String move, int y) {
        PlayedStream.on(ASCII, "C" + position + HELLO + move).shows(blank().text(0, 0, y, "HELLO WORLD"));
    }

    @ParameterizedTest
    @CsvSource({"E3F, -63", "F3F, 63", "K7F, 1", "K80, 0", "I80, 0", "M05003B0237, 0", "J05003B0237, 0"})
    void textMovesSideways(String move, int x) {
        PlayedStream.on(ASCII, TWO_LINES + move).shows(twoLines(x));
    }

    @Test
    void aPartRotatesWithinItself() {
        PlayedStream.on(ASCII, "A050001A040001M05003B0201").shows(blank().rows(4, 0, "#").rows(59, 0, "#"))
                .notes(Note.NoteKind.APPROXIMATE);
    }

    @Test
    void aSaveIsAnsweredWhateverQIsAndLoadsBack() {
        PlayedStream saved =
                PlayedStream.on(ASCII, "C" + HELLO + "Z10CX10").answers("\rO\r")
                        .shows(blank().text(0, 0, 0, "HELLO WORLD"));
        assertTrue(saved.trace().micros() > 5_000_000);
        PlayedStream.on(ASCII, "Z00").answers("\rE\r");
        PlayedStream.on(ASCII, "CX01").notes(Note.NoteKind.APPROXIMATE);
    }

    @Test
    void locationsLandWhereTheListingPutsThem() {
        PlayedStream.on(ASCII, "A000001Z20CX00").shows(blank().rows(0, 0, "#"));
        PlayedStream.on(PlayedStream.panel("proton-ascii", "chips=2"), "A000001Z41CX21").shows(blank().rows(0, 0, "#"));
        PlayedStream.on(ASCII, "A000001Z21CX21").notes(Note.NoteKind.APPROXIMATE);
    }

    @Test
    void anUploadComesBackAsCdataOrAsBytes() {
        String line = "\rCDATA $80" + ",$00".repeat(15);
        PlayedStream.on(ASCII, "U" + ("80" + "00".repeat(15)).repeat(64) + "W").answers(line.repeat(64) + "\rCDATA ");
        PlayedStream.on(BINARY, "U" + "\1".repeat(1024) + "W").answers("O" + "\1".repeat(1024) + "O");
    }

    @Test
    void responsesSayOkNotRecognisedOrTimeOut() {
        PlayedStream.on(ASCII, "CQ01" + HELLO + "\rP1500A00").answers("\rO\r\rO\r\rN\r\rT\r");
        PlayedStream.on(PlayedStream.panel("proton-ascii", "acknowledge=hex"), "Q01Q00C").answers("\r4F\r");
        PlayedStream.on(BINARY, "Q\1G\377X\1X\2X\3X\4X\5?P\25\0").answers("OOOOOOO");
    }

    @Test
    void backlightAndBaud() {
        assertEquals(List.of(100, 0, 51), Stream.of("GFF", "G00", "GF0")
                .map(keys -> PlayedStream.on(ASCII, keys).trace().emulator().backlight()).toList());
        assertEquals(19_200, PlayedStream.on(ASCII, "H19200\r").answers("\rO\r").trace().emulator().baud());
        PlayedStream.on(BINARY, "H19200\r").answers("OO");
    }

    @Test
    void theListingPrints201CharactersAndAStoredGuessStaysAGuess() {
        PlayedStream.on(ASCII, "T" + "\r".repeat(200) + "A").shows(blank().text(0, 0, 56, "A"));
        assertTrue(PlayedStream.on(ASCII, "R3F1F1001Z01CX01").trace().emulator().doubt().isPresent());
    }

    @Test
    void aScrollThatIsWatchedShowsEachStep() {
        Emulator emulator = ASCII.powerOn();
        List<Integer> columns = new ArrayList<>();
        emulator.observe(new EmulatorObserver() {
            @Override
            public boolean watchesAnimation() {
                return true;
            }

            @Override
            public void animated(double micros) {
                columns.add(emulator.frame().inkBounds().x());
            }
        });
        emulator.accept(Output.utf8("A010001K03"));
        assertEquals(List.of(0, 127, 126), columns);
    }
}
