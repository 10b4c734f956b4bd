package org.glcdstudio.cli;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Decompiler;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.formats.arrays.SourceArray;
import org.glcdstudio.formats.arrays.SourceArrays;
import org.glcdstudio.formats.capture.Capture;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.formats.font.IntelHex;
import org.glcdstudio.formats.source.SourceCode;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;

/** Every reader and decoder, with good inputs for it. The fonts are in {@link FontSeeds}. */
final class FuzzedReaders {
    static final Path FILE = Path.of("fuzz");
    private static final String SCRIPT = """
            const a = 3
            macro m x
            box x 1 9+a 9 round 2 fill xor
            end
            for i = 0 to 2
            m sin(i*30, 5)
            end
            if a > 1
            text 0 0 "a" + a center clip
            else
            raw 0x7c 'a'
            end
            circle 9 9 4
            wait 1""";
    private static final String SKETCH = """
            #define W 8
            #define TWICE(x) ((x) * 2)
            #if defined(A) || W > 2
            const byte a[][2] PROGMEM = {{B0101, 0xf0}, {'a', TWICE(W)}}; // 8x2
            #endif
            const byte s[] = {3, 8, 1, 1, 2, 2, 4, 4}, *t[] = {a, s};
            void f() { d.drawBitmap(0, 0, t[i], W, 2, 1); Sprites::drawPlusMask(0, 0, s, 0); }
            """;
    private static final String PYTHON =
            "import framebuf\nb = bytearray(b'\\x01a\\n')\nFrameBuffer(b, 8, 3, framebuf.MONO_HLSB)\n";

    @FunctionalInterface
    private interface PanelReading {
        void read(Panel panel, byte[] bytes) throws InputException;
    }

    private FuzzedReaders() {
    }

    static List<FuzzedReader> all() throws InputException {
        return Stream.of(files(), ownPictures(), FontSeeds.writable(), streams()).flatMap(List::stream).toList();
    }

    /** Seeds that the product writes take long to make under a fuzzer, so they are made only if they are needed. */
    static FuzzedReader named(String name) throws InputException {
        Predicate<FuzzedReader> wanted = reader -> reader.name().equals(name);
        List<FuzzedReader> files = files();
        return (files.stream().anyMatch(wanted) ? files : all()).stream().filter(wanted).findFirst().orElseThrow();
    }

    private static List<FuzzedReader> files() throws InputException {
        return Stream.of(pictures(), FontSeeds.readOnly(), sources(), captures()).flatMap(List::stream).toList();
    }

    private static List<FuzzedReader> streams() throws InputException {
        List<byte[]> scripts = new ArrayList<>();
        List<byte[]> streams = new ArrayList<>();
        for (int i = 0; i < Panels.all().size(); i++) {
            scripts.add(after(i, Output.utf8(SCRIPT)));
            streams.add(after(i, new Composer(Target.of(Panels.all().get(i)), Goal.NONE).script(FILE, SCRIPT).bytes()));
        }
        List<byte[]> firmwares = List.of(after(0, Output.utf8(":05000000050801207F4E\n:00000001FF\n")));
        return List.of(forPanels("script", (panel, bytes) -> compile(panel, Input.text(bytes)), scripts),
                forPanels("decompiler", (panel, bytes) -> compile(panel, Decompiler.script(panel, FILE, bytes)),
                        streams),
                forPanels("emulator", (panel, bytes) -> panel.adapter().inFrontOf(panel.powerOn()).accept(bytes),
                        streams),
                forPanels("intel-hex", (panel, bytes) -> {
                    byte[] image = IntelHex.read("fuzz", Input.text(bytes));
                    panel.firmwareFonts().stream().limit(1).forEach(font -> font.finder().find(image));
                }, firmwares), new FuzzedReader("project", bytes -> ProjectFile.parse("fuzz", Input.text(bytes)),
                        List.of(Input.bytes(VersionOneTest.FOLDER.resolve(ProjectFile.NAME)))));
    }

    /** The first byte of an input chooses the panel. */
    private static FuzzedReader forPanels(String name, PanelReading reading, List<byte[]> seeds) {
        return new FuzzedReader(name, input -> {
            if (input.length > 0) {
                reading.read(Panels.all().get((input[0] & 0xff) % Panels.all().size()),
                        Arrays.copyOfRange(input, 1, input.length));
            }
        }, seeds);
    }

    private static byte[] after(int panel, byte[] bytes) {
        return ByteBuffer.allocate(bytes.length + 1).put((byte) panel).put(bytes).array();
    }

    private static void compile(Panel panel, String script) throws InputException {
        new Composer(Target.of(panel), new PictureOptimiser(panel, Goal.SIZE, panel.baud(), false)).script(FILE,
                script);
    }

    private static void picture(byte[] bytes) throws InputException {
        Path file = VersionOneTest.FOLDER.resolve(FILE);
        PictureImport.PLAIN.read(file, bytes, Target.of(Panels.all().get(0)).assets(file)).convert(Conversion.PLAIN);
    }

    /** The formats that are written too. */
    private static List<FuzzedReader> ownPictures() throws InputException {
        List<byte[]> seeds = new ArrayList<>(samples("png"));
        seeds.add(Input.bytes(VersionOneTest.FOLDER.resolve("all.screen")));
        for (PictureFormat format : PictureFormat.values()) {
            seeds.add(format.write(Path.of("a." + format.extensions().get(0)), Bitmap.of("#..#.....#", ".##.#")));
        }
        return List.of(new FuzzedReader("picture", FuzzedReaders::picture, seeds));
    }

    private static List<FuzzedReader> pictures() throws InputException {
        return List.of(
                new FuzzedReader("aseprite", FuzzedReaders::picture, samples("aseprite"))
                        .onlyStartingWith(".{4}\\xe0\\xa5"),
                new FuzzedReader("ico", FuzzedReaders::picture, samples("ico", "cur"))
                        .onlyStartingWith("\\x00\\x00[\\x01\\x02]\\x00"),
                new FuzzedReader("webp", FuzzedReaders::picture, samples("webp")).onlyStartingWith("RIFF.{4}WEBP"),
                new FuzzedReader("svg", FuzzedReaders::picture, samples("svg")).onlyStartingWith("<"));
    }

    private static List<byte[]> samples(String... extensions) throws InputException {
        List<byte[]> samples = new ArrayList<>();
        for (String name : new TreeSet<>(List.of(Objects.requireNonNull(FuzzTest.SAMPLES.toFile().list())))) {
            if (List.of(extensions).contains(Input.extension(Path.of(name)))) {
                samples.add(Input.bytes(FuzzTest.SAMPLES.resolve(name)));
            }
        }
        return samples;
    }

    private static List<FuzzedReader> sources() {
        return List.of(
                FuzzedReader.ofTexts("tokeniser",
                        bytes -> SourceCode.read("fuzz", Input.text(bytes)).withOtherBranches(), SKETCH, PYTHON,
                        "struct P p = {.a = 1, .b = {[2] = 3}}; char s[] = \"a\\x01\" \"\\7\";"),
                FuzzedReader.ofTexts("c-arrays", bytes -> arrays("a.ino", bytes), SKETCH),
                FuzzedReader.ofTexts("python-arrays", bytes -> arrays("a.py", bytes), PYTHON));
    }

    private static void arrays(String name, byte[] bytes) throws InputException {
        SourceArrays arrays = PictureImport.PLAIN.arrays(Path.of(name), bytes);
        for (SourceArray array : arrays.all()) {
            if (!array.readings().isEmpty()) {
                array.sprite(warning -> {});
            }
        }
        arrays.frames(warning -> {});
    }

    private static List<FuzzedReader> captures() {
        FuzzedReader.Reading read = bytes -> Capture.parse(FILE, bytes).stream("", warning -> {});
        return List.of(
                FuzzedReader.ofTexts("saleae", read,
                        "name,type,start_time,\"data\",error,address\n\"S\",\"data\",1,0x7C,,\n"
                                + "S,data,2,\"A\",framing,0x27",
                        "Time [s],Value,Parity Error,Framing Error\n0.1,|,,\n0.2,'0',,")
                        .onlyStartingWith("name,type,start_time,|Time \\[s],Value"),
                FuzzedReader.ofTexts("samples", read,
                        "; CSV generated by libsigrok\n; Channels (2/8): D0, D1\nTime,logic,logic\n0,1,0\n1,0,0\n"
                                + "2,1,1\n4,0,0\n5,1,0\n30,1,0",
                        "Time [s],Channel 0\n0,1\n1,0\n2,1\n4,0\n5,1\n30,1")
                        .onlyStartingWith("; CSV generated by libsigrok|Time \\[s],Channel"),
                FuzzedReader.ofTexts("sigrok", read,
                        "1-2 UART: RX: Start bit\n2-9 UART: RX: [00]\nuart-1: 7C\ni2c-1: Data write: 00")
                        .onlyStartingWith("1-2 UART: "),
                FuzzedReader.ofTexts("monitor-log", read, "09:15:00.120 -> TX: 7C 0\n[1.5] ready\n0.100 < 06",
                        "7c 00 # clear\n$41,\\x0a"),
                FuzzedReader.ofTexts("capture-array", read, "const char a[] = {0x7c, 0, 'a', 0b1};")
                        .onlyStartingWith("[^=]*= \\{"),
                FuzzedReader.ofTexts("hex-dump", read, "0000000 007c 0a41\n*\n0000008 0001\n0000009",
                        "00000000: 7c00 410a  |.A.", "00000000  7c 00 41  ||.A|\n*\n00000009  41\n",
                        "0000000 124 100 101\n0000003").onlyStartingWith("0000"));
    }
}
