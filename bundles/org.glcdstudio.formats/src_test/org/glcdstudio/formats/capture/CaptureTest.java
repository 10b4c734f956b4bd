package org.glcdstudio.formats.capture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureTest {
    private final List<Problem> warnings = new ArrayList<>();

    private String hex(String text) throws InputException {
        return hex(text, "");
    }

    private String hex(String text, String channel) throws InputException {
        return HexFormat.of()
                .formatHex(Capture.parse(Path.of("a.txt"), Output.utf8(text)).stream(channel, warnings::add));
    }

    private void assertWarned(String words) {
        assertTrue(warnings.toString().contains(words), warnings::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7c 00 41 0a", "7C00410A", "0x7c, 0x0, 0x41, 0xA", "\\x7c\\x00\\x41\\x0a",
            "$7C,$00,$41,$0A", "7c:00:41:0a", "7C-00-41-0A", "7c 00 # clear\n\n41 // A\n0a ; end",
            "00000000: 7c00 410a                                |.A.", "00000000: 0a41007c      |.A.",
            "00000000  7c 00 41 0a                                       ||.A.|\n00000004",
            "0000000 7c 00 41 0a\n0000004", "000000 7c 00 41 0a  >|.A.<\n000004", "0000000 007c 0a41\n0000004",
            "0000000    007c    0a41\n0000004", "0000000 000174 005101\n0000004", "0000000 174 000 101 012\n0000004",
            "   0.000 > 7c 00 ; clear\n   0.020 > 41 0a", "data = b'|\\x00A\\n'", "char a[] = {0x7c, 0, 'A', 10};",
            "09:15:00.120 -> 7C 0\n09:15:00.130 -> 41 A", "09:15:00.120 > 124 0 65 10",
            "2024-03-01 09:15:00\t7C 00 41 0A", "09:15:00.120:\n7C00410A", "[09:15:00] TX: 7C 00 41 0A",
            "Time [s],Value,Parity Error,Framing Error\n0.1,|,,\n0.2,'0',,\n0.3,A,,\n0.4,\\n,,",
            "Time [s],Value,Parity Error,Framing Error\n0.1,124,,\n0.2,0,,\n0.3,A (0x41),,\n0.4,0b  0000  1010,,",
            "name,type,start_time,duration,\"data\"\n\"S\",\"data\",1,1,0x7C\n\"S\",\"data\",2,1,\"\\0\"\n"
                    + "\"S\",\"data\",3,1,\"A\"\n\"S\",\"data\",4,1,\\x0A",
            "1-2 UART: RX: Start bit\n2-3 UART: RX bits: 1\n2-9 UART: RX: |\n9-10 UART: RX: [00]\n11-12 UART: RX: A\n"
                    + "13-14 UART: RX: [0A]",
            "i2c-1: Start\ni2c-1: Address write: 27\ni2c-1: Data write: 7C\ni2c-1: ACK\ni2c-1: Data write: 00\n"
                    + "i2c-1: Data write: 41\ni2c-1: Data write: 0A"})
    void everyUsualSpellingGivesTheSameBytes(String text) throws Exception {
        assertEquals("7c00410a", hex(text));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aStarRepeatsARowUpToTheNextOffsetInTheDumpsOwnRadix() throws Exception {
        String row = " ab".repeat(16);
        assertEquals("ab".repeat(48) + "01", hex("00000000 " + row + "\n*\n00000030  01\n00000031\n"));
        assertEquals("ab".repeat(48) + "01", hex("0000000" + row + "\n*\n0000060 01\n0000061\n"));
        assertEquals("cdab".repeat(16) + "01", hex("0000000" + " abcd".repeat(8) + "\n*\n0000020 0001\n0000021\n"));
        assertEquals("7c00".repeat(16) + "01", hex("0000000" + "   124".repeat(8) + "\n*\n0000040     1\n0000041\n"));
        assertEquals("7c00".repeat(16) + "01", hex("0000000" + " 000174".repeat(8) + "\n*\n0000040 000001\n0000041"));
        assertThrows(InputException.class, () -> hex("00000000 " + row + "\n*\nfffffff0\n"));
    }

    @Test
    void aLineThatIsMissingFromADumpIsToldOf() throws Exception {
        hex("00000000  01 02\n00000004  03 04\n00000006");
        assertWarned("missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"char rx[] = {6};\nchar tx[] = {0x7c, 0};", "1.5 TX: 7C 00\n1.6 RX: 06",
            "Time [s], Analyzer Name, Decoded Protocol Result\n1,tx,0x7C\n2,rx,0x06\n3,tx,0x00"})
    void twoChannelsAreKeptApartAndNamed(String text) throws Exception {
        assertEquals("7c00", hex(text));
        assertWarned("--channel");
        assertEquals("06", hex(text, "rx"));
        assertThrows(InputException.class, () -> hex(text, "other"));
    }

    @Test
    void errorRowsAndLinesOfTextAndUnnamedWiresAreToldOf() throws Exception {
        assertEquals("7c00", hex("Time [s],Value,Parity Error,Framing Error\n1,0x7C,,\n2,0x00,,Error"));
        assertWarned("the first on line 3");
        assertEquals("7c", hex("09:15:00.120 -> Starting up\n09:15:00.130 -> 7C"));
        assertWarned("1 line");
        assertEquals("7c", hex("uart-1: Start bit\nuart-1: 0\nuart-1: 1\nuart-1: 7C\nuart-1: Stop bit"));
        assertWarned("do not name their wire");
    }

    @Test
    void theLevelsOfWiresAreDecodedInEitherPolarity() throws Exception {
        // Idle, then 0x7c and 0x41, each with a start bit, its lowest bit first and a stop bit.
        String bits = "11" + "0001111101" + "0100000101" + "11";
        StringBuilder samples = new StringBuilder("; CSV generated by libsigrok\nlogic,logic\n");
        StringBuilder changes = new StringBuilder("Time [s],Channel 0\n");
        for (int i = 0; i < bits.length(); i++) {
            samples.append(("1," + bits.charAt(i) + "\n").repeat(5));
            changes.append(i + ".5," + ('1' - bits.charAt(i)) + "\n");
        }
        assertEquals("7c41", hex(samples.toString(), "D1"));
        assertEquals("7c41", hex(changes.toString()));
        assertWarned("levels of wires");
    }

    @Test
    void bareBytesAreKnownByTheirNameOrTheirContent(@TempDir Path folder) throws Exception {
        assertArrayEquals(new byte[] {'4', '1'},
                Capture.read(Files.writeString(folder.resolve("a.bin"), "41")).stream("", warnings::add));
        assertEquals("343102", hex("41\2"));
    }

    @Test
    void halfAByteIsMarked() {
        assertEquals(new Place("a.txt", 2, 4, 3),
                assertThrows(InputException.class, () -> hex("7c\n00 abc")).problems().get(0).place());
    }

    @Test
    void aWiderGapBetweenGroupsOfBytesIsNotTheColumnOfText() throws Exception {
        assertEquals("010203040506070809", hex("0000: 01 02 03 04  05 06 07 08  09"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000000: 04030201 08070605  ........\n00000008: 0a41007c       42  |.A.B",
            "00000000: 00000001 00000010 00000011 00000100 00000101  .....\n"
                    + "00000005: 00000110 00000111 00001000 01111100 00000000  ...|.\n"
                    + "0000000a: 01000001 00001010 01000010                    A.B"})
    void aRowThatDoesNotShowHowItIsWrittenFollowsTheOthers(String dump) throws Exception {
        assertEquals("01020304050607087c00410a42", hex(dump));
        assertEquals(List.of(), warnings);
    }

    @Test
    void wordsWhoseOrderNoRowShowsAreToldOf() throws Exception {
        assertEquals("04030201", hex("00000000: 04030201  ...."));
        assertWarned("xxd -e");
    }

    @Test
    void groupsOfEightBitsAreBinaryUnlessOtherValuesStandBesideThem() throws Exception {
        assertEquals("000000017c", hex("00000001 7c".replace(' ', '\n')));
        assertEquals(List.of(), warnings);
        assertEquals("7c41", hex("12:30:00.120 -> 01111100\n12:30:00.130 -> 01000001"));
        assertWarned("binary");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-01T12:30:00.120-05:00", "2024-03-01T12:30:00+0100", "[2024-03-01T12:30:00Z]",
            "1709292600.120", "I (1234) lcd:"})
    void noPartOfATimeIsTakenAsBytes(String time) throws Exception {
        assertEquals("7c00", hex(time + " 7C 00"));
    }

    @Test
    void aStarWithoutOffsetsIsExplained() {
        assertTrue(assertThrows(InputException.class, () -> hex(" 41 41\n*\n 42")).reason().contains("with -v"));
    }

    @Test
    void aSketchFromAnEarlierReleaseGivesItsStreamAndNotItsLongerTable() throws Exception {
        assertEquals("7c00", hex("const uint8_t stream[] PROGMEM = {0x7c, 0x00};\n"
                + "const uint32_t packets[][4] PROGMEM = {{1, 0, 900, 0}, {1, 1, 0, 0}, {0, 0, 5000, 0}};"));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000000 124   0  65 200\n0000004", "0000000  124    0   65  -56\n0000004",
            "0000000   124 51265\n0000004", "0000000    124 -14271\n0000004", "0000000   124   0  65 200\n0000004",
            "0000000 124   0  65 200  >|.A.<\n0000004", "0000000    7c  00  41  c8\n0000004"})
    void theDecimalAndWidelySpacedDumpsOfOdGiveTheirBytes(String dump) throws Exception {
        assertEquals("7c0041c8", hex(dump));
        assertEquals(List.of(), warnings);
    }

    @Test
    void aRowThatLooksOctalIsDecimalIfAnotherRowOrItsTextShowsThat() throws Exception {
        assertEquals("7c64657c08", hex("0000000 124 100 101 124\n0000004   8\n0000005"));
        assertEquals("7c6465", hex("0000000 124 100 101  >|de<\n0000003"));
        assertEquals("544041", hex("0000000 124 100 101  >T@A<\n0000003"));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({"124 100 101,octal,544041,7c6465", "' 65  66  67',hexadecimal,656667,414243"})
    void aDumpThatCouldBeDecimalOrNotHasBothReadingsAndSaysSo(String row, String other, String taken, String decimal)
            throws Exception {
        String dump = "0000000 " + row + "\n0000003";
        assertEquals(taken, hex(dump));
        assertWarned("could be " + other + " or decimal");
        assertWarned("--channel");
        assertEquals(decimal, hex(dump, "decimal"));
    }

    @Test
    void aDumpOfSingleDigitsSaysThatTheyAreNotTakenAsCharacters() throws Exception {
        assertEquals("010203", hex("0000000   1   2   3\n0000003"));
        assertWarned("od -c");
    }

    @Test
    void sourceCodeWithAStrayControlCharacterIsNotTakenAsTheStream() throws Exception {
        byte[] text = Output.utf8("// \u0010" + "-".repeat(100) + "\nchar a[] = {0x7c, 0};");
        assertArrayEquals(new byte[] {0x7c, 0}, Capture.parse(Path.of("a.h"), text).stream("", warnings::add));
        assertArrayEquals(text, Capture.parse(Path.of("a.cap"), text).stream("", warnings::add));
    }

    @Test
    void anIndentedCommentInADumpIsPassedOver() throws Exception {
        assertEquals("7c00", hex("0000000 124   0\n ; clear\n0000002"));
    }
}
