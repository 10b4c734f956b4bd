package org.glcdstudio.composer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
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
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.panels.trace.Trace;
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

    private static Bitmap noise(long seed, int width, int height) {
        byte[] bytes = new byte[Packing.PAGES.length(width, height)];
        new Random(seed).nextBytes(bytes);
        return Packing.PAGES.unpack(bytes, width, height);
    }

    /** Capitals of noise, which nothing but the font draws cheaply. */
    private static PixelFont font(int width, int advance) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        IntStream.rangeClosed(' ', '~').forEach(code -> glyphs.put(code, new Glyph(
                Character.isUpperCase(code) ? noise(code * 977L, width, 8) : new Bitmap(width, 8), 0, 0, advance)));
        return new PixelFont("noise", 7, 1, glyphs);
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
        return exact(new Composer(target, Goal.SIZE), picture).bytes().length;
    }

    private static Program exact(Composer composer, Bitmap picture) throws InputException {
        Composition made = composer.asset(FILE, Sprite.of(picture), null).checked();
        Trace trace = Trace.of(made.panel().showing(noise(1, picture.width(), picture.height())), made.program());
        assertEquals(picture, trace.frame());
        assertEquals(Optional.empty(), trace.emulator().doubt());
        assertEquals(List.of(), made.warnings());
        return made.program();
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
        Program program =
                exact(new Composer(project(panel, Map.of(3, Sprite.of(stored))).flashed(), Goal.SIZE), picture);
        assertTrue(program.bytes().length <= 100);
        assertEquals(Map.of(), program.waits());
    }

    /** The columns are noise, a chessboard or the inverse of what is stored. On a PROTON they may lie apart too. */
    @ParameterizedTest
    @ValueSource(strings = {"g12864", "proton-binary"})
    void anyTwelveColumnsOfOnePageOnAnyStoredScreenTakeAtMostAHundredBytes(String panel) throws InputException {
        Random random = new Random(17);
        Panel bare = Panels.find(panel).orElseThrow();
        for (int round = 0; round < 40; round++) {
            Bitmap stored = round % 4 == 3 ? RandomPictures.picture(bare, random) : noise(random.nextLong(), 128, 64);
            Bitmap picture = stored.copy();
            int top = 8 * (round % 8);
            int step = round % 5 == 4 && !panel.equals("g12864") ? 2 + random.nextInt(10) : 1;
            int last = 127 - 11 * step;
            int left = round < 2 ? round * last : random.nextInt(last + 1);
            for (int i = 0, x = left; i < 12; i++, x += step) {
                int value = round % 3 == 2 ? 0x55 << i % 2 : random.nextInt(256);
                picture.setColumn(x, top, value);
                stored.setColumn(x, top, round % 3 == 0 ? stored.column(x, top) : ~value & 0xff);
            }
            int length = length(project(panel, Map.of(3, Sprite.of(stored))).flashed(), picture);
            assertTrue(length <= 100, length + " bytes in round " + round);
        }
    }

    private static Bitmap withChessboard(Bitmap stored, int left, int top) {
        Bitmap picture = stored.copy();
        IntStream.range(0, 12).forEach(i -> picture.setColumn(left + i, top, 0x55 << i % 2));
        return picture;
    }

    @Test
    void aProtonRollsADearChangeToItsCornerUnlessThatIsSlowerOrThePauseWouldBeLost() throws InputException {
        Bitmap stored = noise(2, 128, 64);
        Bitmap picture = withChessboard(stored, 100, 16);
        Target target = project("proton-binary", Map.of(3, Sprite.of(stored))).flashed();
        PictureOptimiser optimiser = new PictureOptimiser(target.panel(), Goal.SIZE);
        Program rolled = exact(new Composer(target, optimiser), picture);
        // X 3, up by 16, right by 28, U and the columns, and back again.
        assertEquals("5803" + "5910" + "491c" + "55" + "55aa".repeat(6) + "4b1c" + "5610",
                HexFormat.of().formatHex(rolled.bytes()));
        assertEquals(Map.of(19, 200_000L), rolled.waits());
        assertEquals(Map.of(), exact(new Composer(target, optimiser.withoutPauses()), picture).waits());
        assertEquals(Map.of(), exact(new Composer(target, Goal.TIME), picture).waits());
    }

    @ParameterizedTest
    @ValueSource(strings = {"proton-binary", "proton-ascii"})
    void aScriptDrawsOnAfterARolledPicture(String panel) throws InputException {
        Bitmap stored = noise(2, 128, 64);
        Bitmap picture = withChessboard(stored, 0, 21);
        Target target = project(panel, Map.of(3, Sprite.of(stored))).flashed();
        Output.write(folder.resolve("next.sprite"), Output.utf8(Documents.write(Sprite.of(picture))));
        Composition made = new Composer(target, Goal.SIZE)
                .script(folder.resolve("a.glcd"), "image 0 0 \"next.sprite\"\nimage 0 0 \"next.sprite\"").checked();
        assertEquals(picture, made.trace().frame());
        assertEquals(List.of("show_screen", "rotate_up", "upload", "rotate_down"),
                made.trace().steps().stream().map(step -> step.command().name()).toList());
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
        Panel bare = Panels.find(id).orElseThrow();
        Panel loaded = bare.with(bare.setup().withFont(0, font(5, 6)));
        Bitmap picture = new Bitmap(128, 64);
        loaded.fonts().get(0).draw(picture, 12, 24, "TRUE GLYPHS");
        assertTrue(length(Target.of(loaded), picture) < 30);
        assertTrue(length(Target.of(bare), picture) > 50);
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
