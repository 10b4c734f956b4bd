package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.code.ByteLines;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.font.FontHints;
import org.glcdstudio.formats.font.FoundFont;
import org.glcdstudio.formats.font.FoundFonts;
import org.glcdstudio.formats.font.Gzip;
import org.glcdstudio.formats.font.UnreadFont;
import org.glcdstudio.panels.catalog.FontFiles;

/** A small good file of each kind of font, and the way that {@link FuzzTest} reads them. */
final class FontSeeds {
    private FontSeeds() {
    }

    /** Reads every font of a file but its outlines, which are the Java runtime's to draw. */
    private static void read(byte[] packed) throws InputException {
        Path file = FuzzedReaders.FILE;
        byte[] bytes = Gzip.unpack(file, packed);
        // The length decides whether a cell is given, so that tables are read both ways.
        FontHints hints = new FontHints(OptionalInt.empty(), Optional.empty(),
                bytes.length % 7 == 6 ? Optional.of(new Rect(0, 0, 2, 9)) : Optional.empty(), Optional.empty());
        FoundFonts found = FontFiles.find(file, bytes, hints, Optional.empty());
        for (FoundFont font : found.all()) {
            if (!font.isOutline()) {
                String text = Documents.write(found.read(font).font());
                assertDoesNotThrow(() -> Documents.read("a.font", text));
            }
        }
        if (found.all().isEmpty()) {
            throw UnreadFont.error(file, bytes);
        }
    }

    /** The formats that are written too. */
    static List<FuzzedReader> writable() throws InputException {
        PixelFont font = (PixelFont) Documents.read("tiny", Input.text(VersionOneTest.FOLDER.resolve("tiny.font")));
        List<FuzzedReader> readers = new ArrayList<>();
        for (FontFormat format : FontFiles.formats()) {
            readers.add(new FuzzedReader("font-" + format.word(), bytes -> format.read(FuzzedReaders.FILE, bytes),
                    List.of(format.write(Path.of("font." + format.extensions().get(0)), font).bytes())));
        }
        return readers;
    }

    static List<FuzzedReader> readOnly() {
        return Stream.concat(binary().stream(), source().stream()).toList();
    }

    private static List<FuzzedReader> binary() {
        String psf = "72b54a86 00000000 20000000 01000000 01000000 03000000 03000000 02000000 c04040 41e282acfe42ff";
        String fnt = "0002 7d000000" + zeros(68) + "0300" + zeros(12) + "0300" + zeros(5) + "4141" + zeros(21)
                + "0200 7a00 c04040";
        String folder = zeros(14) + "0100";
        String library = "4d5a9000" + zeros(56) + "40000000";
        FuzzedReader second = FuzzedReader.ofHex("psf2", FontSeeds::read, psf).onlyStartingWith("r\\xb5J\\x86");
        return List.of(
                FuzzedReader.ofHex("psf1", FontSeeds::read, "36040201" + "c0".repeat(256) + "4100" + "ffff".repeat(256))
                        .onlyStartingWith("6\\x04"),
                second, new FuzzedReader("gzip", FontSeeds::read, List.of(gzip(second.seeds().get(0))))
                        .onlyStartingWith("\\x1f\\x8b"),
                FuzzedReader.ofHex("fnt", FontSeeds::read, fnt).onlyStartingWith("\\x00[\\x01-\\x03]"),
                FuzzedReader.ofHex("fon", FontSeeds::read,
                        library + "4e45" + zeros(34) + "2600 0000 0880 0100 00000000 7e00" + zeros(12) + fnt,
                        library + "50450000 0000 0100" + zeros(16) + "2e72737263" + zeros(15) + "80000000" + zeros(16)
                                + folder + "08000000 18000080" + folder + "01000000 30000080" + folder
                                + "00000000 48000000 4c000000" + fnt)
                        .onlyStartingWith("MZ"),
                FuzzedReader.ofHex("pcf", FontSeeds::read,
                        "01666370 04000000 02000000" + zeros(8) + "48000000 04000000" + zeros(8) + "5c000000 08000000"
                                + zeros(8) + "67000000 20000000" + zeros(8) + "86000000" + zeros(12)
                                + "03000000 01000000 00010000 0100 8082838380 00000000 01000000" + zeros(20)
                                + "030202 00000000 4100 4100" + zeros(8))
                        .onlyStartingWith("\\x01fcp"),
                FuzzedReader.ofHex("strike", FontSeeds::read,
                        "00010000 0003" + zeros(6) + "45424454 00000000 0000003c 0000000a 45424c43 00000000 00000046"
                                + "0000004c 636d6170 00000000 00000092 00000024 00020000 0302000302d4 00020000"
                                + "00000001 00000038 00000000 00000001 00000000 03ff" + zeros(26) + "03030101 0001 0001"
                                + "00000008 0003 0002 00000004 0000 0006 0000 0001 0003 0001 0000000c 0004 0000 0000"
                                + "0002" + zeros(6) + "0041 0000 0041 ffc0 0000")
                        .onlyStartingWith("\\x00\\x01\\x00\\x00|ttcf"));
    }

    private static List<FuzzedReader> source() {
        return List.of(FuzzedReader.ofHex("fontcreator", inArray("GLCDFONTDECL(a)"), "0009 0203 4101 02 20e0"),
                FuzzedReader.ofHex("thingpulse", inArray("char a[]"), "09034002 ffff0000 00000203 0107"),
                FuzzedReader.ofHex("u8x8", inArray("char u8x8_a[]"), "41410101 0107" + zeros(6)),
                FuzzedReader.ofHex("table", inArray("char font2x3[]"), "0002034101 07", "0107".repeat(95)),
                FuzzedReader.ofTexts("x-glcd", FontSeeds::read,
                        "//GLCD FontSize : 3 x 3\nshort a[] = {2, 1, 7, 0 // Code for char A\n};")
                        .onlyStartingWith("//GLCD FontSize"),
                FuzzedReader.ofHex("mikroc", inArray("char a[]"), "0000 4100 4100 0300 020c0000 030202"),
                FuzzedReader.ofTexts("wide-table", FontSeeds::read, "short font9x2[] = {" + "256, 3,".repeat(60) + "};")
                        .onlyStartingWith("short font"),
                FuzzedReader.ofHex("u8g2", inArray("char u8g2_font_a[]"), "01000404 04040404 04020400 ff030003"
                        + zeros(6) + "0a 41083288 0b222200 0000 0004ffff 0000"),
                FuzzedReader.ofTexts("gfx", FontSeeds::read, """
                        GFXfont *p; char b[] = {0xd4}; GFXglyph g[] = {{0, 2, 3, 3, 0, -3}, {.xAdvance = 4}};
                        GFXfont f = {(uint8_t *) b, g, 'A', .last = 66, 4};""").onlyStartingWith("GFXfont"));
    }

    /** Takes the input as the bytes of an array, so that the fuzzer works on the layout and not on the syntax. */
    private static FuzzedReader.Reading inArray(String declaration) {
        return bytes -> read(Output.utf8(declaration + " = {" + ByteLines.c(bytes) + "};"));
    }

    private static String zeros(int count) {
        return "00".repeat(count);
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
