package org.glcdstudio.panels.stock;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.glcdstudio.panels.MeasuredStream;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PlayedStream;
import org.glcdstudio.panels.emulation.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StockConformanceTest {
    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void everyMeasuredStreamGivesItsFrame(String id) throws Exception {
        List<MeasuredStream> streams = MeasuredStream.kept(id);
        assertTrue(streams.size() > 50);
        streams.forEach(measured -> measured.check(PlayedStream.panel(id)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void withTheFirmwaresGlyphsTextMatchesToo(String id) throws Exception {
        List<MeasuredStream> streams = MeasuredStream.shared(id);
        Panel panel = PlayedStream.panel(id).withFont(0, MeasuredStream.SHARED.resolve("fonts/stock-0.bdf"));
        assertAll(streams.stream().map(measured -> () -> measured.check(panel)));
    }

    @Test
    void artworkIsParsedAndReportedAsNotPreviewed() {
        Panel panel = PlayedStream.panel("sparkfun-stock-128x64");
        PlayedStream.hex(panel, "7c0b0101003001 7c10030401").notes(Note.NoteKind.APPROXIMATE)
                .shows(PlayedStream.expect(panel).rows(3, 4, "#"));
        PlayedStream.hex(panel, "7c04").notes(Note.NoteKind.APPROXIMATE);
    }

    /** On the firmware image, a pixel sent behind a clear is lost once 33 bytes wait. */
    @Test
    void theBufferHolds32Bytes() {
        Panel panel = PlayedStream.panel("sparkfun-stock-128x64");
        assertEquals(OptionalInt.empty(),
                PlayedStream.hex(panel, "7c00 7c10010001" + "7f".repeat(27)).trace().overrun());
        assertEquals(OptionalInt.of(2 + 32),
                PlayedStream.hex(panel, "7c00 7c10010001" + "7f".repeat(28)).trace().overrun());
    }
}
