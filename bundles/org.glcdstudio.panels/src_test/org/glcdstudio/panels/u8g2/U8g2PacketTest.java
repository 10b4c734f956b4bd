package org.glcdstudio.panels.u8g2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PlayedStream;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol as its page in the manual has it. The checks in these bytes come from Python's binascii.crc_hqx. */
class U8g2PacketTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");
    private static final Panel OLED = PlayedStream.panel("ssd1306-128x64");

    @Test
    void theBridgeTellsItsVersionAndUnturnedSizeAndWhetherItHasJustStarted() {
        assertEquals("53 01 00 f0 00 80 01 95 ac 4b 82 c2", HEX.formatHex(PlayedStream
                .hex(PlayedStream.panel("t6963-240x128", "rotation=90"), "01 f1 d1 a9 02 c1 b2 a9").trace().replies()));
    }

    @Test
    void tilesAreUnescapedAndUnpackedIntoColumns() {
        PlayedStream.hex(OLED, "04 01 02 01 ad 89 ad 8d 84 01 86 92 a9").isExact()
                .shows(PlayedStream.expect(OLED).rows(8, 16,
                        "########", "........", ".#......", "##......", "........", "##......", "........",
                        "##......"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "90, 1, 83", "180, 83, 46", "270, 46, 0"})
    void theSecondPixelOfTheFirstColumnLiesWhereU8g2TurnsIt(int rotation, int x, int y) {
        Panel panel = PlayedStream.panel("pcd8544-84x48", "rotation=" + rotation);
        PlayedStream.hex(panel, "04 00 00 00 02 85 00 ba 05 a9").shows(PlayedStream.expect(panel).rows(x, y, "#"));
    }

    @ParameterizedTest
    @CsvSource({
            "ssd1306-128x64, 04 0f 00 8e ff 6a 83 a9, 58 95 11",
            "ssd1306-128x64, 04 00 08 86 ff 9e 65 a9, 58 dc 8a",
            "ssd1306-128x64, 04 00 00 85 ff 62 97 a9, 58 00 19",
            "ssd1306-128x64, 04 00 00 07 ff 1f 6d a9, 58 55 23",
            "st7920-128x64, 04 00 00 86 ff 37 c4 a9, 58 59 49",
            "ssd1306-128x64, 05 65 de f9 a9, 58 08 4e",
            "ssd1306-128x64, 63 bd 35 a9, 58 98 8b",
            "ssd1306-128x64, 04 00 00 86 fe 37 c4 a9, 3f" })
    void aPacketThatDoesNotFitOrIsDamagedDrawsNothingAndIsAnswered(String id, String packet, String answer) {
        Panel panel = PlayedStream.panel(id);
        assertEquals(answer, HEX.formatHex(PlayedStream.hex(panel, packet).shows(PlayedStream.expect(panel))
                .notes(Note.NoteKind.MISTAKE).trace().replies()));
    }

    @Test
    void aChangeIsItsTilesOrItsWholeRowWhereMemoryRunsInRows() {
        Bitmap before = new Bitmap(128, 64);
        Bitmap after = before.copy();
        after.set(9, 17, true);
        after.set(127, 17, true);
        assertEquals(List.of("draw_tiles 1 2 0x01 0x00 0x02 0x84 0x00", "draw_tiles 15 2 0x85 0x00 0x00 0x02"),
                OLED.drawing().change(before, after).stream().map(Command::toString).toList());
        assertEquals(List.of("draw_tiles 0 2 0x87 0x00 0x00 0x02 0xf3 0x00 0x00 0x02"), PlayedStream
                .panel("st7920-128x64").drawing().change(before, after).stream().map(Command::toString).toList());
    }

    @Property(seed = "35", tries = 200)
    void unpackingUndoesPackingWhichAddsAtMostAByteIn128(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] columns = new byte[random.nextInt(1, 641)];
        int longestRun = 1 << random.nextInt(9);
        for (int at = 0; at < columns.length; at += random.nextInt(1, longestRun + 1)) {
            Arrays.fill(columns, at, columns.length, (byte) random.nextInt());
        }
        byte[] packed = ColumnRuns.pack(columns);
        assertArrayEquals(columns, ColumnRuns.unpack(packed).orElseThrow());
        assertTrue(packed.length <= columns.length + Math.ceil(columns.length / 128.0));
    }
}
