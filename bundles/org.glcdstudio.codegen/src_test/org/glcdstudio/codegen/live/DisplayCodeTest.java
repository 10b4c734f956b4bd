package org.glcdstudio.codegen.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the code for U8g2 and Adafruit GFX to the preview. The property {@code glcd.projects} asks for more. */
@Timeout(600)
class DisplayCodeTest {
    private static final int PROJECTS = Integer.getInteger("glcd.projects", 1);
    private static final int UPDATES = 12;
    private static final String OLED = "ssd1306-128x64";
    private static final String LEVEL = "var level number 0 100 = 40\nlayer \"Level\" set\nbar 0 0 99 7 level\n";
    private static final String STRICT = " -fsyntax-only -pedantic -Wall -Wextra -Wshadow -I. ";
    /** After U8G2_R0 to U8G2_R3, as the stand-in numbers them. */
    private static final int MIRROR = 4;
    private static final int MIRROR_VERTICAL = 5;

    private static Panel panel(String id, int rotation) throws InputException {
        return Panels.named(Place.of(id), id).withOption(Place.of(id), "rotation", String.valueOf(rotation));
    }

    /** Sides that are no multiple of 8, either way round, and one that needs more than a byte. */
    static Stream<Arguments> projects() {
        List<String> ids = List.of("pcd8544-84x48", "pcd8544-84x48", "u8g2-301x27", OLED, "u8g2-43x270");
        return IntStream.range(0, PROJECTS * ids.size()).mapToObj(
                seed -> Arguments.of(ids.get(seed % ids.size()), (seed % ids.size() % 3 == 1) ? 90 : 0, 100 + seed));
    }

    @ParameterizedTest
    @MethodSource("projects")
    void u8g2IsSentJustTheTilesThatDifferInEveryLayout(String id, int rotation, int seed, @TempDir Path folder)
            throws Exception {
        Panel panel = panel(id, rotation);
        BareDisplay bare = panel.display().orElseThrow();
        RandomProject random = new RandomProject(panel, seed);
        TestProject project = random.write(folder);
        RunningCode.compile(project, CodeTarget.C);
        SimulatedDisplay display = new SimulatedDisplay();
        try (RunningCode code = new RunningCode(project, display)) {
            for (int turn : rotation == 0 ? List.of(0, 2, MIRROR, MIRROR_VERTICAL) : List.of(1, 3)) {
                for (int layout = 0; layout < 4; layout++) {
                    boolean inRows = layout == 3;
                    int bufferRows = layout == 2 ? (bare.height() + 7) / 8 : 1 + layout % 2;
                    display.fit(bare.width(), bare.height(), inRows);
                    assertTrue(code.command("begin " + bare.width() + " " + bare.height() + " " + turn + " "
                            + bufferRows + (inRows ? " 1" : " 0")));
                    for (int i = 0; i < UPDATES; i++) {
                        String when = "update " + i + " of seed " + seed + ", turn " + turn + ", layout " + layout;
                        random.change(code);
                        Bitmap after = onDisplay(code.preview(), turn);
                        Bitmap before = i == 0 ? after.inverted() : display.frame();
                        display.drawn.clear();
                        assertTrue(code.update(), when);
                        assertEquals(after, display.frame(), when);
                        assertEquals(runs(before.with(after, Ink.XOR), inRows || !bare.takesTiles()), display.drawn,
                                when);
                    }
                }
            }
        }
    }

    /** Where U8g2 puts a picture: each of its rotations is another quarter turn clockwise. */
    private static Bitmap onDisplay(Bitmap picture, int turn) {
        if (turn == 0) {
            return picture;
        }
        boolean mirrors = turn >= MIRROR;
        Bitmap moved = mirrors ? picture.copy() : new Bitmap(picture.height(), picture.width());
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int up = picture.height() - 1 - y;
                moved.set(turn == MIRROR ? picture.width() - 1 - x : mirrors ? x : up,
                        turn == MIRROR ? y : mirrors ? up : x, picture.get(x, y));
            }
        }
        return mirrors ? moved : onDisplay(moved, turn - 1);
    }

    /** The longest runs of tiles, or the whole rows of them, that hold a marked pixel, in the order of reading. */
    private static List<Rect> runs(Bitmap marks, boolean wholeRows) {
        int step = wholeRows ? (marks.width() + 7) / 8 * 8 : 8;
        List<Rect> runs = new ArrayList<>();
        for (int y = 0; y < marks.height(); y += 8) {
            boolean joins = false;
            for (int x = 0; x < marks.width(); x += step) {
                Rect tile = new Rect(x, y, step, 8);
                boolean marked = marks.crop(tile).count() > 0;
                if (marked) {
                    runs.add(joins ? runs.remove(runs.size() - 1).union(tile) : tile);
                }
                joins = marked;
            }
        }
        return runs;
    }

    @Test
    void adafruitGfxPlotsEachPixelThatDiffersOnceAndThenShowsThem(@TempDir Path folder) throws Exception {
        RandomProject random = new RandomProject(panel("pcd8544-84x48", 90), 7);
        TestProject project = random.write(folder);
        RunningCode.compile(project, CodeTarget.ADAFRUIT_GFX);
        SimulatedDisplay display = new SimulatedDisplay();
        try (RunningCode code = new RunningCode(project, display)) {
            assertFalse(code.update());
            assertFalse(code.command("begin 84 48 0") || code.update());
            assertEquals(List.of(), display.drawn);
            for (boolean plain : List.of(false, true)) {
                display.fit(48, 84, false);
                display.colours = plain ? List.of(0x001f, 0xffff) : List.of(0, 1);
                assertTrue(code.command("begin 48 84 " + (plain ? 1 : 0)));
                for (int i = 0; i < 4 * UPDATES; i++) {
                    random.change(code);
                    int differing = i == 0 ? 48 * 84 : display.frame().with(code.preview(), Ink.XOR).count();
                    display.drawn.clear();
                    display.calls.clear();
                    assertTrue(code.update() && code.update());
                    assertEquals(code.preview(), display.frame());
                    assertEquals(differing, display.drawn.size());
                    assertEquals(plain || differing == 0 ? List.of() : List.of("show"), display.calls);
                }
            }
        }
    }

    @Test
    void aDisplayThatDoesNotFitIsLeftAloneAndOneThatWasMissingIsStartedAgain(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create(folder, OLED).screen("home", LEVEL);
        RunningCode.compile(project, CodeTarget.C);
        SimulatedDisplay display = new SimulatedDisplay();
        display.fit(128, 64, false);
        try (RunningCode code = new RunningCode(project, display)) {
            assertFalse(code.update());
            for (String wrong : List.of("128 32 0", "132 64 0", "128 64 1")) {
                assertFalse(code.command("begin " + wrong + " 1 0") || code.update(), wrong);
            }
            display.bytesUntilCut = 0;
            assertFalse(code.command("begin 128 64 0 1 0") || code.update());
            assertEquals(List.of(), display.drawn);
            comesBack(code, display);
            assertTrue(code.update());
            assertEquals(List.of(), display.calls);

            display.bytesUntilCut = 0;
            code.sleep(250_000);
            assertFalse(code.update());
            comesBack(code, display);

            display.bytesUntilCut = 10;
            code.set(0, 100);
            assertFalse(code.update());
            comesBack(code, display);
        }
    }

    private static void comesBack(RunningCode code, SimulatedDisplay display) throws Exception {
        display.powerCycle();
        display.bytesUntilCut = Long.MAX_VALUE;
        display.calls.clear();
        assertFalse(code.update());
        code.sleep(250_000);
        assertTrue(code.update());
        assertEquals(List.of("ask", "start", "show", "sleep 0", "ask"), display.calls);
        assertEquals(code.preview(), display.frame());
        display.calls.clear();
    }

    @Test
    void theUsageIsAWholeProgramForEachTarget(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create(folder, panel(OLED, 90)).screen("home", LEVEL);
        for (String file : List.of("Arduino.h", "Wire.h", "u8g2.h", "U8g2lib.h", "Adafruit_GFX.h",
                "Adafruit_SSD1306.h")) {
            project.copy(file);
        }
        project.write("clib/u8g2.h", "#include <u8g2.h>\n");
        for (CodeTarget target : CodeTarget.values()) {
            GeneratedCode code = project.generate("display", target);
            code.writeTo(folder);
            String main = target.isSketch() ? "main.cpp" : "main.c";
            project.write(main, code.usage()).run("gcc -std=c99" + STRICT + "display.c");
            project.run((target.isSketch() ? "g++ -std=c++11" : "gcc -std=c99") + STRICT + main);
            assertTrue(code.usage().contains(switch (target) {
                case ARDUINO -> "_I2C u8g2(U8G2_R1, U8X8_PIN_NONE);\n\nvoid setup() {\n  u8g2.setBusClock(400000);";
                case ADAFRUIT_GFX -> "display.setRotation(1);\n    display_begin(display);";
                case C -> "u8g2_Setup_ssd1306_i2c_128x64_noname_1(&u8g2, U8G2_R1, ";
            }), Input.text(folder.resolve(main)));
        }
    }

    @Test
    void aDisplayWithoutAConstructorGetsCodeAndAWarning(@TempDir Path folder) throws Exception {
        TestProject project = TestProject.create(folder, panel("u8g2-100x20", 0)).screen("home", LEVEL);
        GeneratedCode code = project.generate("ui", CodeTarget.ARDUINO);
        assertTrue(code.warnings().toString().contains("lack U8g2's constructor"));
        assertTrue(code.usage().contains("// Declare u8g2 here"));
        assertEquals(List.of(), project.generate("ui", CodeTarget.ADAFRUIT_GFX).warnings());
    }

    /** The bytes of a whole screen are those that the real U8g2 sends for it, and on I2C two calls of the address. */
    @ParameterizedTest
    @CsvSource({ "ssd1306-128x64,1186,20", "sh1106-128x64,1186,20", "ssd1306-128x32,598,21", "ssd1309-128x64,1048,11",
            "st7565-128x64,1048,11", "st7920-128x64,2544,318", "pcd8544-84x48,522,11", "ks0108-128x64,1056,12",
            "t6963-240x128,4480,280" })
    void theCostIsThatOfTheTilesOnTheDisplaysOwnBus(String id, int whole, int corner) throws InputException {
        Panel panel = panel(id, 270);
        Bitmap blank = new Bitmap(panel.width(), panel.height());
        Bitmap dot = blank.copy();
        dot.set(panel.width() - 1, 0, true);
        assertEquals(List.of(0, corner, whole), Stream.of(blank, dot, blank.inverted())
                .map(after -> UpdateCost.between(panel, blank, after).bytes()).toList());
    }
}
