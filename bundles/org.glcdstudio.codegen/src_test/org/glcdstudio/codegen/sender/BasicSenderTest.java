package org.glcdstudio.codegen.sender;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasicSenderTest {
    private static String export(StreamFormat format, Composition stream) throws InputException {
        return Input.text(format.write(Path.of("a." + format.extension()), stream));
    }

    private static void assertDraws(StreamFormat format, Composition stream, FarEnd end) throws InputException {
        assertTrue(BasicInterpreter.succeeds(export(format, stream), end), format.title());
        end.assertShows(stream, format.title());
    }

    @ParameterizedTest
    @ValueSource(strings = {"g12864", "g12864 baud=2400", "proton-ascii", "proton-binary", "smart-i2c-128x64"})
    void aStampDrawsTheStream(String id) throws Exception {
        Composition stream = TestStreams.compile(id, TestStreams.strokes(40));
        assertDraws(StreamFormat.STAMP, stream, new FarEnd(stream.panel()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-stock-128x64", "sparkfun-holt", "g12864",
            "ssd1306-128x64" })
    void protonBasicDrawsTheStreamByTheClock(String id) throws Exception {
        Composition stream = TestStreams.busy(id);
        assertDraws(StreamFormat.PROTON, stream, new FarEnd(stream.panel()));
    }

    @Test
    void protonBasicPausesAfterEachSettingThatHoltStores() throws Exception {
        Composition stream = TestStreams.compile("sparkfun-holt",
                "store_backlight 5\nstore_backlight 6\nstore_backlight 7\n" + TestStreams.strokes(9));
        assertDraws(StreamFormat.PROTON, stream, new FarEnd(stream.panel()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"proton-ascii", "proton-ascii acknowledge=hex", "proton-binary", "smart-i2c-128x64"})
    void protonBasicWaitsForASlowAndLatePanelAndFailsIfItIsCutOff(String id) throws Exception {
        Composition stream = TestStreams.busy(id);
        String program = export(StreamFormat.PROTON, stream);
        assertTrue(program.contains("\nDevice = ") && program.contains("Xtal = 20"), program);
        assertDraws(StreamFormat.PROTON, stream, new FarEnd(stream.panel(), 8, 12_000_000));
        for (int bytes : List.of(0, stream.bytes().length - 20)) {
            FarEnd cut = new FarEnd(stream.panel());
            cut.bytesUntilCut = bytes;
            assertFalse(BasicInterpreter.succeeds(program, cut));
        }
    }

    @Test
    void protonBasicWaitsOutAShortUploadOnASlowPanel() throws Exception {
        Composition stream = TestStreams.rolled();
        assertDraws(StreamFormat.PROTON, stream, new FarEnd(stream.panel(), 5, 12_000_000));
    }

    @Test
    void aStampPollsASlowAndLateI2cPanelAndSaysIfItIsMissing() throws Exception {
        Composition stream = TestStreams.busy("smart-i2c-128x64");
        Composition shorter = TestStreams.compile("smart-i2c-128x64", TestStreams.strokes(150));
        assertDraws(StreamFormat.STAMP, shorter, new FarEnd(stream.panel(), 8, 12_000_000));
        FarEnd cut = new FarEnd(stream.panel());
        cut.bytesUntilCut = 0;
        assertFalse(BasicInterpreter.succeeds(export(StreamFormat.STAMP, shorter), cut));
    }

    /** The G12864's manual gives $4054 and $418D for 9600 and 2400 baud, inverted. */
    @ParameterizedTest
    @CsvSource({"g12864, $4054", "g12864 baud=2400, $418D", "proton-binary, $4054", "sparkfun-holt, 84"})
    void aStampInvertsItsPinOnlyForAnRs232Panel(String id, String mode) throws Exception {
        String program = export(StreamFormat.STAMP, TestStreams.compile(id, "clear"));
        assertTrue(program.contains("\nMODE CON " + mode + " "), program);
    }

    /** The manual asks for half a second between ESC D G and the picture. */
    @Test
    void aStampHoldsOneG12864DownloadButNotTwo() throws Exception {
        String download = "download" + " 85".repeat(1024) + "\n";
        Composition one = TestStreams.compile("g12864", download);
        Matcher header = Pattern.compile("DATA 3, Word (\\d+)\nDATA \\$1B,\\$44,\\$47\n")
                .matcher(export(StreamFormat.STAMP, one));
        assertTrue(header.find() && Integer.parseInt(header.group(1)) >= 500);
        assertDraws(StreamFormat.STAMP, one, new FarEnd(one.panel()));
        Composition two = TestStreams.compile("g12864", download + download);
        assertTrue(assertThrows(InputException.class, () -> export(StreamFormat.STAMP, two)).getMessage()
                .contains("2 KB"));
    }

    @Test
    void aWaitBeyondSixteenBitsIsKeptWhole() throws Exception {
        Composition stream = TestStreams.compile("smart-i2c-128x64", "clear\nwait 70000\npixel 1 1");
        for (StreamFormat format : List.of(StreamFormat.STAMP, StreamFormat.PROTON)) {
            FarEnd end = new FarEnd(stream.panel());
            assertDraws(format, stream, end);
            assertEquals(71, end.endedAt / 1e6, 1);
        }
    }

    @Test
    void aChangeOfRateOrAddressIsRefused() throws Exception {
        for (Composition stream : List.of(TestStreams.compile("proton-ascii", "use_baud 19200"),
                TestStreams.compile("smart-i2c-128x64", "store_address 0x30"))) {
            assertThrows(InputException.class, () -> export(StreamFormat.STAMP, stream));
            assertThrows(InputException.class, () -> export(StreamFormat.PROTON, stream));
        }
    }
}
