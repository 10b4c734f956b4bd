package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;

/** A stream that was played on real firmware on a simulated board, and what came of it. */
public record MeasuredStream(String name, byte[] stream, String replies, byte[] frame) {

    public static final Path SHARED = Path.of(System.getProperty("glcd.shared"), "conformance");

    /** The vectors that need no glyphs of the firmware's, which are kept with the tests. */
    public static List<MeasuredStream> kept(String panel) throws IOException {
        try (InputStream in = Objects.requireNonNull(MeasuredStream.class.getResourceAsStream(panel + ".tsv.gz"))) {
            return read(in);
        }
    }

    /** The vectors of a file that is not part of the project. The test is skipped without it. */
    public static List<MeasuredStream> shared(String file) throws IOException {
        assumeTrue(Files.isDirectory(SHARED), "needs the firmware's glyphs");
        try (InputStream in = Files.newInputStream(SHARED.resolve(file + ".tsv.gz"))) {
            return read(in);
        }
    }

    private static List<MeasuredStream> read(InputStream in) throws IOException {
        try (InputStream unzipped = new GZIPInputStream(in)) {
            return Input.text(unzipped.readAllBytes()).lines().map(line -> line.split("\t")).map(
                    row -> new MeasuredStream(row[0], HexFormat.of().parseHex(row[1]), row[2],
                            HexFormat.of().parseHex(row[3])))
                    .toList();
        }
    }

    public Bitmap picture(Panel panel) {
        return Packing.ROWS.unpack(frame, panel.width(), panel.height());
    }

    public void check(Panel panel) {
        Trace trace = Trace.of(panel, Program.of(stream));
        assertEquals(picture(panel), trace.frame(), name);
        assertEquals(replies, HexFormat.of().formatHex(trace.replies()), name);
    }
}
