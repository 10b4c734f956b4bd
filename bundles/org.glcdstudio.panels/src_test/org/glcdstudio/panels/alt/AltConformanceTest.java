package org.glcdstudio.panels.alt;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.panels.MeasuredStream;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AltConformanceTest {
    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-alt-160x128"})
    void everyMeasuredStreamGivesItsFrameAndReplies(String id) throws Exception {
        List<MeasuredStream> streams = MeasuredStream.kept(id);
        assertEquals(240, streams.size());
        streams.forEach(measured -> measured.check(Panels.find(id).orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-alt-160x128", "sparkfun-alt-128x64-sketch"})
    void withTheFirmwaresGlyphsTextAndSketchesMatchToo(String file) throws Exception {
        List<MeasuredStream> streams = MeasuredStream.shared(file);
        Panel panel = Panels.find(file.replace("-sketch", "")).orElseThrow()
                .withFont(0, MeasuredStream.SHARED.resolve("fonts/alt-0.bdf"))
                .withFont(1, MeasuredStream.SHARED.resolve("fonts/alt-1.bdf"));
        // The BDF files lack the factory logo, so it is cut from one measured splash screen.
        MeasuredStream restart = MeasuredStream.shared("sparkfun-alt-128x64").stream()
                .filter(measured -> measured.name().equals("text-restart-2")).findFirst().orElseThrow();
        Bitmap logo = Packing.ROWS.unpack(restart.frame(), 128, 64).crop(new Rect(109, 24, 10, 16));
        PixelFont font = Objects.requireNonNull(panel.setup().fonts().get(0));
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
        glyphs.put(AltFonts.LOGO, new Glyph(logo, 0, 0, 10));
        Panel exact = panel.with(panel.setup().withFont(0, font.withGlyphs(glyphs)));
        assertAll(streams.stream().map(measured -> () -> measured.check(exact)));
    }
}
