package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.code.Capture;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;

class TranscriptTest {
    private static Transcript of(String panel) {
        return new Transcript(Panels.find(panel).orElseThrow(), () -> {});
    }

    private static List<String> lines(Transcript transcript) {
        return transcript.entries().stream().map(line -> (line.toPanel() ? "> " : "< ") + line.hex()).toList();
    }

    @Test
    void eachCommandIsALineHoweverItsBytesArrive() {
        Transcript transcript = of("sparkfun-stock-128x64");
        transcript.crossed(true, HexFormat.of().parseHex("7c007c1003"));
        transcript.crossed(true, HexFormat.of().parseHex("0401"));
        transcript.crossed(false, new byte[] {'A'});
        assertEquals(List.of("> 7c 00", "> 7c 10 03 04 01", "< 41"), lines(transcript));
        assertEquals("\"A\"", transcript.entries().get(2).meaning());
    }

    @Test
    void theSavedLogReadsBackAsWhatWasSent() throws Exception {
        Transcript transcript = of("sparkfun-alt-128x64");
        byte[] sent = "Hi; there|\0".getBytes(StandardCharsets.US_ASCII);
        transcript.crossed(true, sent);
        transcript.crossed(false, new byte[] {0x13, 0x11});
        assertArrayEquals(sent, Capture.parse(Path.of("a.log"), Output.utf8(transcript.text())));
    }

    @Test
    void aNewSessionForgetsHalfACommandAndOldLinesMakeRoom() {
        Transcript transcript = of("sparkfun-stock-128x64");
        transcript.crossed(true, new byte[] {0x7c, 0x10});
        transcript.restart(Panels.find("sparkfun-stock-128x64").orElseThrow());
        transcript.crossed(true, new byte[] {0x7c, 0});
        assertEquals(List.of("> 7c 00"), lines(transcript));
        IntStream.range(0, 30_000).forEach(i -> transcript.crossed(true, new byte[] {0x7c, 0}));
        assertTrue(transcript.entries().size() <= 20_000);
        transcript.clear();
        assertEquals("", transcript.text());
    }
}
