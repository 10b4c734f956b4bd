package org.glcdstudio.panels.stock;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.Played;
import org.glcdstudio.panels.Vector;
import org.glcdstudio.panels.emulation.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StockConformanceTest {
    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void everyMeasuredStreamGivesItsFrame(String id) throws Exception {
        List<Vector> vectors = Vector.kept(id);
        assertTrue(vectors.size() > 50);
        vectors.forEach(vector -> vector.check(Played.panel(id)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void withTheFirmwaresGlyphsTextMatchesToo(String id) throws Exception {
        List<Vector> vectors = Vector.shared(id);
        Panel panel = Played.panel(id).withFont(0, Vector.SHARED.resolve("fonts/stock-0.bdf"));
        assertAll(vectors.stream().map(vector -> () -> vector.check(panel)));
    }

    @Test
    void artworkIsParsedAndReportedAsNotPreviewed() {
        Panel panel = Played.panel("sparkfun-stock-128x64");
        Played.hex(panel, "7c0b0101003001 7c10030401").notes(Note.Kind.APPROXIMATE)
                .shows(Played.expect(panel).rows(3, 4, "#"));
        Played.hex(panel, "7c04").notes(Note.Kind.APPROXIMATE);
    }

    /** On the firmware image, a pixel sent behind a clear is lost once 33 bytes wait. */
    @Test
    void theBufferHolds32Bytes() {
        Panel panel = Played.panel("sparkfun-stock-128x64");
        assertEquals(OptionalInt.empty(), Played.hex(panel, "7c00 7c10010001" + "7f".repeat(27)).trace().overrun());
        assertEquals(OptionalInt.of(2 + 32), Played.hex(panel, "7c00 7c10010001" + "7f".repeat(28)).trace().overrun());
    }
}
