package org.glcdstudio.composer;

import static org.glcdstudio.composer.RandomPictures.noise;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.StandIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What streams use of a panel's stored screens, sprites and fonts. */
class FlashedContentTest {
    private static final Path FILE = Path.of("picture");

    @TempDir
    private Path folder = Path.of("");

    /** Capitals of noise, which nothing but the font draws cheaply. */
    private static PixelFont font(int width, int advance) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        IntStream.rangeClosed(' ', '~').forEach(code -> glyphs.put(code, new Glyph(
                Character.isUpperCase(code) ? noise(code * 977L, width, 8) : new Bitmap(width, 8), 0, 0, advance)));
        return new PixelFont("noise", 7, 1, glyphs);
    }

    private static Panel withLoadedFont(String id) {
        Panel bare = Panels.find(id).orElseThrow();
        return bare.with(bare.setup().withFont(0, font(5, 6)));
    }

    private Target project(String panel, Map<Integer, Asset> slots) throws InputException {
        Project project = Project.of(panel);
        for (Map.Entry<Integer, Asset> slot : slots.entrySet()) {
            String name = slot.getKey() + (slot.getValue() instanceof PixelFont ? ".font" : ".sprite");
            Output.write(folder.resolve(name), Output.utf8(Documents.write(slot.getValue())));
            project = project.withSlot(false, slot.getKey(), name);
        }
        return Target.of(new ProjectFile(folder, project), null);
    }

    /** The stream's length, once it has left the picture on a dirty screen. */
    private static int length(Target target, Bitmap picture) throws InputException {
        byte[] bytes = new Composer(target, Goal.SIZE).asset(FILE, Sprite.of(picture), null).checked().bytes();
        Emulator emulator = target.panel().showing(noise(1, picture.width(), picture.height())).powerOn();
        emulator.accept(bytes);
        assertEquals(picture, emulator.frame());
        assertEquals(Optional.empty(), emulator.doubt());
        return bytes.length;
    }

    @ParameterizedTest
    @CsvSource({"g12864,4", "proton-binary,2", "proton-ascii,3"})
    void aStoredScreenIsRecalledOnlyIfItIsKnownToBeFlashed(String panel, int recall) throws InputException {
        Bitmap stored = noise(2, 128, 64);
        Target target = project(panel, Map.of(3, Sprite.of(noise(3, 128, 64)), 5, Sprite.of(stored)));
        assertEquals(recall, length(target.flashed(), stored));
        assertTrue(length(target, stored) > 1024);
    }

    @ParameterizedTest
    @ValueSource(strings = {"g12864", "proton-binary"})
    void twoOtherDigitsOnAStoredScreenTakeAtMostAHundredBytes(String panel) throws InputException {
        Bitmap stored = noise(2, 128, 64);
        stored.fill(new Rect(40, 16, 12, 8), Ink.CLEAR);
        Bitmap picture = stored.copy();
        StandIns.MEDIUM.draw(stored, 40, 16, "21");
        StandIns.MEDIUM.draw(picture, 40, 16, "38");
        assertTrue(length(project(panel, Map.of(3, Sprite.of(stored))).flashed(), picture) <= 100);
    }

    /** The columns are noise or a chessboard, over other noise or over their own inverse. */
    @Test
    void anyTwelveColumnsOfOnePageTakeAtMostAHundredBytesOnAG12864() throws InputException {
        Random random = new Random(17);
        for (int round = 0; round < 24; round++) {
            Bitmap stored = noise(random.nextLong(), 128, 64);
            Bitmap picture = stored.copy();
            int top = 8 * (round % 8);
            int left = round < 2 ? round * 116 : random.nextInt(117);
            for (int x = left; x < left + 12; x++) {
                int value = round % 3 == 2 ? 0x55 << x % 2 : random.nextInt(256);
                picture.setColumn(x, top, value);
                stored.setColumn(x, top, round % 3 == 0 ? stored.column(x, top) : ~value & 0xff);
            }
            int length = length(project("g12864", Map.of(3, Sprite.of(stored))).flashed(), picture);
            assertTrue(length <= 100, length + " bytes in round " + round);
        }
    }

    @Test
    void twelveBarsOfNewHeightsTakeARecallAndTwelveLinesAtMostOnAProton() throws InputException {
        Random random = new Random(18);
        for (int round = 0; round < 16; round++) {
            Bitmap stored = noise(random.nextLong(), 128, 64);
            Bitmap picture = stored.copy();
            int left = random.nextInt(117);
            for (int x = left; x < left + 12; x++) {
                stored.setColumn(x, 8 * (round % 8), 0xff << random.nextInt(9) & 0xff);
                picture.setColumn(x, 8 * (round % 8), 0xff << random.nextInt(9) & 0xff);
            }
            int length = length(project("proton-binary", Map.of(3, Sprite.of(stored))).flashed(), picture);
            assertTrue(length <= 2 + 12 * 6, length + " bytes in round " + round);
        }
    }

    @Test
    void storedSpritesAreStampedLitOnDarkAndDarkOnLit() throws InputException {
        Bitmap sprite = noise(4, 16, 16);
        Bitmap picture = new Bitmap(128, 64);
        picture.fill(new Rect(0, 0, 128, 24), Ink.SET);
        picture.draw(sprite, 9, 3, Ink.CLEAR);
        picture.draw(sprite, 50, 37, Ink.SET);
        Target target = project("sparkfun-alt-128x64", Map.of(2, Sprite.of(sprite)));
        // A clear of 2 bytes, a box of 7 and two stamps of 6.
        assertTrue(length(target.flashed(), picture) <= 21);
        assertTrue(length(target, picture) > 32);
    }

    /** On the firmware, 17 of 20 such sprites were garbled when more commands followed a byte at a time. */
    @Test
    void aStoredSpriteTooLongForTheFirmwaresWorkAreaIsSentAsPixels() throws InputException {
        Bitmap sprite = noise(5, 65, 23);
        Bitmap picture = new Bitmap(128, 64);
        picture.draw(sprite, 31, 41, Ink.SET);
        Target target = project("sparkfun-alt-128x64", Map.of(2, Sprite.of(sprite)));
        assertEquals(length(target, picture), length(target.flashed(), picture));
        assertTrue(new Composer(target, Goal.SIZE).script(FILE, "draw_sprite 31 41 0x82 normal").warnings().get(0)
                .message().contains("may be garbled"));
    }

    @Test
    void aStoredFontIsPrintedAndItsTextIsNotTakenForCanvasLater() throws InputException {
        PixelFont font = font(6, 6);
        Bitmap picture = new Bitmap(128, 64);
        font.draw(picture, 10, 16, "STORED FONT");
        Target target = project("g12864", Map.of(15, font));
        assertTrue(length(target.flashed(), picture) < 30);
        assertTrue(length(target, picture) > 150);

        Composer composer = new Composer(target.flashed(), Goal.SIZE);
        Emulator emulator = target.panel().powerOn();
        emulator.accept(composer.asset(FILE, Sprite.of(picture), null).bytes());
        Bitmap next = new Bitmap(128, 64);
        font.draw(next, 10, 16, "STORE");
        emulator.accept(composer.asset(FILE, Sprite.of(next), picture).bytes());
        assertEquals(next, emulator.frame());
        // A series of pictures stays in the canvas, so one more letter costs only its six columns.
        Bitmap longer = next.copy();
        font.draw(longer, 40, 16, "S");
        assertTrue(composer.picture(FILE, longer, next).bytes().length <= 4 + 6 * 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-stock-128x64", "sparkfun-holt", "proton-binary"})
    void textInTheFirmwaresOwnFontIsPrintedOnceThatIsLoaded(String id) throws InputException {
        Panel loaded = withLoadedFont(id);
        Bitmap picture = new Bitmap(128, 64);
        loaded.fonts().get(0).draw(picture, 12, 24, "TRUE GLYPHS");
        assertTrue(length(Target.of(loaded), picture) < 30);
        assertTrue(length(Target.of(Panels.find(id).orElseThrow()), picture) > 50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-stock-128x64", "sparkfun-holt", "proton-binary"})
    void aPictureOfTextLeavesTheCursorAloneForAScriptsOwnPrint(String id) throws InputException {
        Panel loaded = withLoadedFont(id);
        Bitmap picture = new Bitmap(128, 64);
        loaded.fonts().get(0).draw(picture, 12, 24, "TRUE GLYPHS");
        Output.write(folder.resolve("words.sprite"), Output.utf8(Documents.write(Sprite.of(picture))));
        Output.write(folder.resolve("letter.glcd"), Output.utf8("print \"A\""));
        Composer composer = new Composer(Target.of(loaded), Goal.SIZE);
        Path script = folder.resolve("a.glcd");
        String image = "image 0 0 \"words.sprite\"\n";
        assertTrue(composer.script(script, image).checked().bytes().length < 30);
        loaded.fonts().get(0).draw(picture, 0, 0, "A");
        for (String print : List.of("print \"A\"", "repeat 1\nprint \"A\"\nend", "include \"letter.glcd\"")) {
            assertEquals(picture, composer.script(script, image + print).checked().trace().frame(), print);
        }
    }

    @Test
    void aProtonsBottomLineIsPrintedUpToTheCellThatWouldScroll() throws InputException {
        Panel loaded = withLoadedFont("proton-binary");
        Bitmap picture = new Bitmap(128, 64);
        loaded.fonts().get(0).draw(picture, 0, 56, "ABCDEFGHIJKLMNOPQRSTU");
        // A clear, a cursor, 20 characters between T and NUL, and at most 4 bytes for each pixel of the last.
        int last = picture.crop(new Rect(120, 56, 6, 8)).count();
        assertTrue(length(Target.of(loaded), picture) <= 1 + 3 + 22 + 4 * last);
    }

    @Test
    void aScriptThatStoresAScreenOfItsOwnRecallsNothingAfterwards() throws InputException {
        Bitmap stored = noise(2, 128, 64);
        Composer composer = new Composer(project("g12864", Map.of(3, Sprite.of(stored))).flashed(), Goal.SIZE);
        Path script = folder.resolve("a.glcd");
        assertTrue(composer.script(script, "backlight_on\nimage 0 0 \"3.sprite\"").checked().bytes().length < 10);
        assertEquals(stored,
                composer.script(script, "clear\nstore_screen 3\nimage 0 0 \"3.sprite\"").checked().trace().frame());
    }
}
