package org.glcdstudio.codegen.sender;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.panels.Panel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs exported sketches and scripts against virtual panels, in simulated time. */
@Timeout(120)
class RunningSendersTest {
    private static final List<StreamFormat> FORMATS = List.of(StreamFormat.ARDUINO, StreamFormat.PYTHON);
    private static final long LONG_SPLASH_MICROS = 12_000_000;

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-alt-160x128", "sparkfun-holt", "g12864",
            "g12864 baud=2400 prefix=ctrl-z", "proton-ascii", "proton-ascii acknowledge=hex", "proton-binary",
            "smart-i2c-128x64", "smart-i2c-192x64 address=0x21", "ssd1306-128x64" })
    void aSenderWaitsForASlowOrLatePanelAndFailsIfItIsCutOff(String id, @TempDir Path folder) throws Exception {
        Composition stream = TestStreams.busy(id);
        Panel panel = stream.panel();
        for (StreamFormat format : FORMATS) {
            RunnableSender sender = RunnableSender.export(format, stream, folder);
            assertDraws(sender, stream, new FarEnd(panel));
            assertDraws(sender, stream, new FarEnd(panel, 3, LONG_SPLASH_MICROS));
            for (int bytes : List.of(0, stream.bytes().length - 20)) {
                FarEnd cut = new FarEnd(panel);
                cut.bytesUntilCut = bytes;
                assertFalse(sender.succeeds(cut), format + " cut after " + bytes);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128", "g12864 wiring=one-way"})
    void aSenderThatHearsNothingAllowsForASomewhatSlowPanel(String id, @TempDir Path folder) throws Exception {
        Composition stream = TestStreams.busy(id);
        for (StreamFormat format : FORMATS) {
            RunnableSender sender = RunnableSender.export(format, stream, folder);
            assertDraws(sender, stream, new FarEnd(stream.panel()));
            assertDraws(sender, stream, new FarEnd(stream.panel(), 1.25, stream.panel().link().bootMicros() * 6 / 5));
        }
    }

    /** Each has commands whose answers or waits are out of the ordinary. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
            "sparkfun-alt-128x64|store_baud 2;query 0x20;clear",
            "sparkfun-holt|store_backlight 50;store_backlight 60;store_backlight 70;read_block 0 0 128;clear",
            "sparkfun-holt|debug_level binary;box 0 0 99 50;read_block 0 0 9;debug_level off",
            "sparkfun-holt|debug_level text;box 0 0 99 50",
            "g12864 eeprom=protect|clear;line 0 0 9 0;store_screen 3;probe",
            "g12864|clear;line 0 0 9 0;store_screen 3;probe",
            "proton-ascii acknowledge=hex|store_screen 2;use_baud 19200;download;acknowledge off;clear;acknowledge on",
            "proton-binary|use_baud 38400;download;rotate_left 255",
            "smart-i2c-128x64|get_size;get_font_height;clear;store_address 0x30;get_cursor",
            "ssd1306-128x64|identify;use_contrast 9",
            "sparkfun-stock-128x64|draw_circle 200 9 90 on;draw_circle 64 32 30 on;draw_box 0 0 99 50 on;"
                    + "store_backlight 9;toggle_reverse;store_baud b57600;erase_block 0 0 127 63" })
    void aSenderFollowsStoresQuestionsAndChangesOfRate(String id, String lines, @TempDir Path folder)
            throws Exception {
        Composition stream = TestStreams.compile(id, lines.replace(';', '\n') + "\n" + TestStreams.strokes(12));
        for (StreamFormat format : FORMATS) {
            assertDraws(RunnableSender.export(format, stream, folder), stream, new FarEnd(stream.panel()));
        }
    }

    @Test
    void aProtonSenderTakesEitherAcknowledgeAndFailsOnAnyOtherAnswer(@TempDir Path folder) throws Exception {
        Composition stream = TestStreams.compile("proton-ascii", TestStreams.strokes(12));
        for (StreamFormat format : FORMATS) {
            RunnableSender sender = RunnableSender.export(format, stream, folder);
            assertDraws(sender, stream, new FarEnd(TestStreams.panel("proton-ascii acknowledge=hex")));
            // After Q01 twice and a C, this turns the first line's L into an M, which waits for other arguments.
            FarEnd noisy = new FarEnd(stream.panel());
            noisy.bytesUntilDamage = 6;
            assertFalse(sender.succeeds(noisy), format.title());
        }
    }

    @Test
    void aProtonSenderWaitsOutAShortUploadOnAQuickOrASlowPanel(@TempDir Path folder) throws Exception {
        Composition stream = TestStreams.rolled();
        for (StreamFormat format : FORMATS) {
            RunnableSender sender = RunnableSender.export(format, stream, folder);
            assertDraws(sender, stream, new FarEnd(stream.panel(), 0.1, 0));
            assertDraws(sender, stream, new FarEnd(stream.panel(), 5, LONG_SPLASH_MICROS));
        }
    }

    @Test
    void aBridgeSenderRepeatsADamagedPacketAndNoticesARestartOrAnotherDisplay(@TempDir Path folder) throws Exception {
        Composition stream = TestStreams.busy("ssd1306-128x64");
        for (StreamFormat format : FORMATS) {
            RunnableSender sender = RunnableSender.export(format, stream, folder);
            FarEnd noisy = new FarEnd(stream.panel());
            noisy.bytesUntilDamage = 500;
            assertDraws(sender, stream, noisy);
            FarEnd restarting = new FarEnd(stream.panel());
            restarting.bytesUntilRestart = 500;
            assertFalse(sender.succeeds(restarting), format.title());
            assertFalse(sender.succeeds(new FarEnd(TestStreams.panel("ssd1306-128x32"))), format.title());
        }
    }

    @Test
    void aSketchFailsAndDoesNotHangOnAnI2cBusThatIsHeldLow(@TempDir Path folder) throws Exception {
        Composition stream = TestStreams.compile("smart-i2c-128x64", "pixel 3 4");
        FarEnd end = new FarEnd(stream.panel());
        end.holdsBus = true;
        assertFalse(RunnableSender.export(StreamFormat.ARDUINO, stream, folder).succeeds(end));
    }

    @Test
    void aSketchSendsAStreamThatItHoldsInTwoArrays(@TempDir Path folder) throws Exception {
        Composition stream = TestStreams.compile("sparkfun-stock-160x128", TestStreams.strokes(5200));
        assertTrue(stream.bytes().length > 32_768);
        assertDraws(RunnableSender.export(StreamFormat.ARDUINO, stream, folder), stream, new FarEnd(stream.panel()));
    }

    private static void assertDraws(RunnableSender sender, Composition stream, FarEnd end) throws Exception {
        assertTrue(sender.succeeds(end), sender.format().title());
        end.assertShows(stream, sender.format().title());
    }

    /** A sender that was reset in the middle of a store starts again while the panel waits for the screen's number. */
    @ParameterizedTest
    @ValueSource(strings = {"g12864", "g12864 wiring=one-way"})
    void aSenderCompletesADanglingStoreOntoTheSpareScreenAndNotOntoAFont(String id, @TempDir Path folder)
            throws Exception {
        Composition stream = TestStreams.compile(id, "pixel 3 4");
        for (StreamFormat format : FORMATS) {
            FarEnd end = new FarEnd(stream.panel(), 1, 0);
            end.write(0, 9600, 27);
            end.write(0, 9600, 'X');
            assertTrue(RunnableSender.export(format, stream, folder).succeeds(end), format.title());
            end.assertShows(TestStreams.compile(id, "store_screen 14\npixel 3 4"), format.title());
        }
    }
}
