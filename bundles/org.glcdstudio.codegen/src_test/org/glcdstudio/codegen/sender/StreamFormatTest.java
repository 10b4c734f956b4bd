package org.glcdstudio.codegen.sender;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;

class StreamFormatTest {
    private static final Path FILE = Path.of("my logo.h");

    private static Composition compile(String id, String script) throws InputException {
        return new Composer(Target.of(Panels.find(id).orElseThrow()), Goal.NONE).script(Path.of("a.glcd"), script)
                .checked();
    }

    private static String export(StreamFormat format, String id, String script) throws InputException {
        return Input.text(format.write(FILE, compile(id, script)));
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
    }

    @Test
    void bareBytesAreTheManualsAndSayThatTheyLoseWaits() throws Exception {
        Composition box = compile("sparkfun-holt", "box 5 5 15 15\nwait 9");
        assertEquals("7c0f05050f0f01", HexFormat.of().formatHex(StreamFormat.BINARY.write(FILE, box)));
        String header = Input.text(StreamFormat.forExtension("h").orElseThrow().write(FILE, box));
        assertTrue(header.contains("my_logo_stream[]") && header.contains("0x7c, 0x0f, 0x05, 0x05, 0x0f, 0x0f, 0x01"),
                header);
        assertEquals(List.of(StreamFormat.BINARY, StreamFormat.C),
                Stream.of(StreamFormat.values()).filter(format -> !format.losses(box).isEmpty()).toList());
    }

    @Test
    void anEmptyStreamAndAChangeOfRateInBasicAreRefused() {
        assertThrows(InputException.class, () -> export(StreamFormat.C, "g12864", ""));
        assertThrows(InputException.class, () -> export(StreamFormat.STAMP, "proton-ascii", "use_baud 19200"));
    }

    @Test
    void aSketchHonoursXoffAndFollowsAChangeOfRate() throws Exception {
        String sketch = export(StreamFormat.ARDUINO, "sparkfun-alt-128x64", "store_baud 2\nclear");
        assertTrue(sketch.contains("usesXonXoff = true") && sketch.contains("PANEL.begin(115200)"), sketch);
        assertEquals(List.of("9600", "0"), matches("\\{\\d+, 0, \\d+, (\\d+)}", sketch));
    }

    @Test
    void aSketchForAProtonWaitsForEachAcknowledge() throws Exception {
        List<String> replies = matches("\\{\\d+, (\\d+), \\d+, 0}",
                export(StreamFormat.ARDUINO, "proton-binary", "clear\npixel 1 1\npixel 2 2"));
        assertTrue(replies.size() >= 3 && replies.stream().allMatch("1"::equals), replies::toString);
    }

    @Test
    void anI2cSketchSendsEveryByteInPiecesThatTheWireLibrarysBufferHolds() throws Exception {
        String sketch = export(StreamFormat.ARDUINO, "smart-i2c-128x64", "repeat 25\ndraw_pixel 1 1 on\nend");
        IntSummaryStatistics sizes =
                matches("\\{(\\d+), 0, \\d+, 0}", sketch).stream().mapToInt(Integer::parseInt).summaryStatistics();
        assertEquals(100, sizes.getSum());
        assertTrue(sizes.getMax() <= 32 && sketch.contains("address = 0x20"), sketch);
    }

    /** The manual gives $4054 for 9600 baud inverted, and half a second between ESC D G and the picture. */
    @Test
    void aStampPausesBeforeTheBytesOfAG12864Download() throws Exception {
        String program = export(StreamFormat.STAMP, "g12864", "download" + " 0".repeat(1024));
        assertTrue(program.contains("MODE CON " + 0x54), program);
        assertTrue(Integer.parseInt(matches("\\[\\$1B,\\$44,\\$47]\nPAUSE (\\d+)", program).get(0)) >= 500);
    }

    @Test
    void aLongWaitIsSplitToFitSixteenBitsAndI2cTakesTheAddressShifted() throws Exception {
        assertLinesMatch(List.of(">> header >>", "HBusOut 64, [$0F,$00]", "DelayMS 65535", "DelayMS 4\\d\\d\\d"),
                export(StreamFormat.PROTON, "smart-i2c-128x64", "clear\nwait 70000").lines().toList());
    }
}
