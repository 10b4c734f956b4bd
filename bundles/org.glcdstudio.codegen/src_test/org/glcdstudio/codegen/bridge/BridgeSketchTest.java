package org.glcdstudio.codegen.bridge;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real sketch, compiled with the sanitisers against stand-ins for U8g2 and Serial. */
class BridgeSketchTest {
    private static final Path STAND_INS = Path.of(System.getProperty("glcd.root"),
            "bundles/org.glcdstudio.codegen/src_test/org/glcdstudio/codegen/bridge");
    private static final Place PLACE = Place.of("a");
    private static final int STREAMS = 400;

    @ParameterizedTest
    @CsvSource({"pcd8544-84x48, false", "t6963-240x128, true", "u8g2-400x20, false"})
    void itAnswersAndDrawsAsTheEmulatorDoesWhateverArrives(String id, boolean inRows, @TempDir Path folder)
            throws Exception {
        Panel panel = Panels.named(PLACE, id).withOption(PLACE, "constructor", "U8G2_ANY_1(U8G2_R0, A0, 3)");
        Emulator emulator = panel.powerOn();
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        emulator.observe(new EmulatorObserver() {
            @Override
            public void replied(int value) {
                replies.write(value);
            }
        });
        Random random = new Random(13);
        List<String> input = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < STREAMS; i++) {
            byte[] stream = Program.of(panel.codec(), commands(panel, emulator.frame(), random)).bytes();
            stream = random.nextInt(3) == 0 ? damaged(stream, random) : stream;
            replies.reset();
            emulator.accept(stream);
            input.add("0 x" + HexFormat.of().formatHex(stream));
            expected.add(HexFormat.of().formatHex(replies.toByteArray()) + " " + emulator.baud() + " "
                    + String.join("", emulator.frame().rows()));
        }
        List<String[]> output = run(panel, "U8G2_ANY_1", inRows, input, folder);
        for (int i = 0; i < STREAMS; i++) {
            assertEquals(expected.get(i), output.get(i)[0] + " " + output.get(i)[1] + " " + output.get(i)[4],
                    input.get(i));
        }
    }

    @Test
    void itLeavesTheFastRateAfterASilenceAndDimsAnOled(@TempDir Path folder) throws Exception {
        Panel panel = Panels.named(PLACE, "ssd1306-128x32");
        List<String> input = List.of("0 x" + hex(panel, "use_baud", 1), "399 x" + hex(panel, "use_backlight", 40),
                "399 x0102", "1 x", "0 x" + hex(panel, "use_backlight", 0), "0 x" + hex(panel, "use_contrast", 7));
        assertEquals(List.of("500000 0 -1", "500000 0 102", "500000 0 102", "115200 0 102", "115200 1 0", "115200 1 7"),
                run(panel, "U8G2_SSD1306_128X32_UNIVISION_1_HW_I2C", false, input, folder).stream()
                        .map(line -> line[1] + " " + line[2] + " " + line[3]).toList());
    }

    @Test
    void itIsTheSameHoweverThePanelIsTurned() throws Exception {
        Panel panel = Panels.named(PLACE, "st7920-128x64");
        assertEquals(BridgeSketch.of(panel), BridgeSketch.of(panel.withOption(PLACE, "rotation", "90")));
        assertFalse(BridgeSketch.of(panel).contains("@"));
    }

    private static String hex(Panel panel, String name, int argument) {
        return HexFormat.of().formatHex(panel.codec().encode(panel.commands().call(name, argument)));
    }

    /** A change to the picture, or a packet with a good check that may hold anything. */
    private static List<Command> commands(Panel panel, Bitmap shown, Random random) {
        if (random.nextBoolean()) {
            Bitmap after = shown.copy();
            for (int left = random.nextInt(8) == 0 ? shown.bounds().area() : 3; left > 0; left--) {
                after.fill(new Rect(random.nextInt(panel.width()), random.nextInt(panel.height()),
                        left == 1 ? random.nextInt(200) : 1, 1), Ink.XOR);
            }
            return panel.drawing().change(shown, after);
        }
        int whole = (panel.width() + 7) / 8 * 8;
        byte[] data = new byte[random.nextInt(5) == 0 ? whole + random.nextInt(9) : random.nextInt(5)];
        for (int i = 0; i < data.length; i++) {
            int[] likely = {random.nextInt(3), random.nextInt(20), 0x86, random.nextInt()};
            data[i] = (byte) likely[random.nextInt(likely.length)];
        }
        return List.of(CommandSpec.of("any", random.nextInt(9), "", Parameter.of("count", 0, data.length))
                .with(Payload.counted(0)).call(data.length).with(data));
    }

    /** Loses, adds or changes a byte, often for one of the two marks. */
    private static byte[] damaged(byte[] stream, Random random) {
        int at = random.nextInt(stream.length + 1);
        int resume = Math.min(stream.length, at + random.nextInt(2));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(stream, 0, at);
        for (int added = random.nextInt(3); added > 0; added--) {
            out.write(new int[] {0xa9, 0xad, random.nextInt()}[random.nextInt(3)]);
        }
        out.write(stream, resume, stream.length - resume);
        return out.toByteArray();
    }

    /** The words of each line that host.cpp prints. */
    private static List<String[]> run(Panel panel, String className, boolean inRows, List<String> input, Path folder)
            throws IOException, InputException, InterruptedException {
        Files.writeString(folder.resolve("bridge.ino"), BridgeSketch.of(panel));
        // Without a fixed address, the address sanitiser can crash at its start on kernels that randomise widely.
        List<String> compile = new ArrayList<>(List.of(("g++ -std=c++11 -pedantic -Wall -Wextra -Wshadow"
                + " -fsanitize=address,undefined -fno-sanitize-recover=all -I. -o host -DCLASS=" + className
                + " -DWIDE=" + panel.width() + " -DHIGH=" + panel.height() + " -DIN_ROWS=" + inRows
                + (System.getProperty("os.name").equals("Linux") ? " -no-pie" : "")).split(" ")));
        compile.addAll(List.of("-I" + STAND_INS, STAND_INS.resolve("host.cpp").toString()));
        assertEquals("", printed(new ProcessBuilder(compile).directory(folder.toFile())));
        ProcessBuilder host = new ProcessBuilder(folder.resolve("host").toString())
                .redirectInput(Files.write(folder.resolve("input.txt"), input).toFile());
        // The leak checker cannot run in every container.
        host.environment().put("ASAN_OPTIONS", "detect_leaks=0");
        return printed(host).lines().map(line -> line.split(" ")).toList();
    }

    private static String printed(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.redirectErrorStream(true).start();
        String printed = Input.text(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), printed);
        return printed;
    }
}
