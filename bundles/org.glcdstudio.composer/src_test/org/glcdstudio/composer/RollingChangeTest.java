package org.glcdstudio.composer;

import static org.glcdstudio.composer.RandomPictures.noise;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A PROTON corrects a recalled screen by rotating it under an upload that is cut short. */
class RollingChangeTest {
    private static final Panel BARE = Panels.find("proton-binary").orElseThrow();
    private static final Bitmap STORED = noise(2, 128, 64);
    @TempDir
    private Path folder = Path.of("");

    private static Panel flashed(Panel bare, Bitmap stored) throws InputException {
        List<SlotWrite> writes =
                List.of(bare.storage().write(bare.storage().slot(false, 3).orElseThrow(), stored, Place.of("")));
        return bare.with(bare.holding(writes).setup().withFlashed(writes));
    }

    private static Composer pausing(Panel panel, Goal goal) {
        return new Composer(Target.of(panel), new PictureOptimiser(panel, goal).withPauses());
    }

    /** The composition, once it has left the picture on a dirty screen. */
    private static Composition exact(Composer composer, Bitmap picture) throws InputException {
        Composition made = composer.asset(Path.of("picture"), Sprite.of(picture), null).checked();
        Trace trace = Trace.of(made.panel().showing(picture.inverted()), made.program());
        assertEquals(picture, trace.frame());
        assertEquals(Optional.empty(), trace.emulator().doubt());
        return made;
    }

    private static Bitmap withChessboard(Rect area) {
        Bitmap picture = STORED.copy();
        for (int i = 0; i < area.area(); i++) {
            int x = i % area.width();
            int y = i / area.width();
            picture.set(area.x() + x, area.y() + y, (x + y) % 2 == 0);
        }
        return picture;
    }

    private static String hex(Composition made) {
        return HexFormat.of().formatHex(made.bytes());
    }

    /** The columns are noise or a chessboard, over other pixels or their own inverse, side by side or apart. */
    @Test
    void anyTwelveColumnsOfOnePageTakeAtMostAHundredBytes() throws InputException {
        Random random = new Random(17);
        for (int round = 0; round < 40; round++) {
            Bitmap stored = round % 4 == 3 ? RandomPictures.picture(BARE, random) : noise(random.nextLong(), 128, 64);
            Bitmap picture = stored.copy();
            int top = 8 * (round % 8);
            int step = round % 5 == 4 ? 2 + random.nextInt(10) : 1;
            int last = 127 - 11 * step;
            int left = round < 2 ? round * last : random.nextInt(last + 1);
            for (int i = 0, x = left; i < 12; i++, x += step) {
                int value = round % 3 == 2 ? 0x55 << i % 2 : random.nextInt(256);
                picture.setColumn(x, top, value);
                stored.setColumn(x, top, round % 3 == 0 ? stored.column(x, top) : ~value & 0xff);
            }
            int length = exact(pausing(flashed(BARE, stored), Goal.SIZE), picture).bytes().length;
            assertTrue(length <= 100, length + " bytes in round " + round);
        }
    }

    @Test
    void aChessboardIsRotatedTheShortWayToTheCornerUploadedAndRotatedBack() throws InputException {
        Composition made = exact(pausing(flashed(BARE, STORED), Goal.SIZE), withChessboard(new Rect(100, 16, 12, 8)));
        // X 3, up by 16, right by 28, U and the columns, and back again.
        assertEquals("5803" + "5910" + "491c" + "55" + "55aa".repeat(6) + "4b1c" + "5610", hex(made));
        assertEquals(Map.of(19, 200_000L), made.program().waits());
        // 88 steps of 30 ms, the recall's 205 ms and the pause.
        assertEquals(3_045_000, made.trace().micros(), 40_000);
        assertEquals(1, made.warnings().size());
        assertTrue(made.warnings().get(0).message().contains("roll the stored screen"));
    }

    @Test
    void fewerThanEightRowsGoNoFurtherThanTheyMust() throws InputException {
        // Rows 10 to 14 are within the top eight after 7 steps up, and rows 59 to 63 after 5 steps down.
        for (Map.Entry<Integer, String> rotation : Map.of(10, "5907", 59, "5605").entrySet()) {
            Bitmap picture = withChessboard(new Rect(0, rotation.getKey(), 12, 5));
            Bitmap stored = picture.copy();
            stored.fill(new Rect(0, rotation.getKey(), 12, 5), Ink.XOR);
            String stream = hex(exact(pausing(flashed(BARE, stored), Goal.SIZE), picture));
            assertTrue(stream.startsWith("5803" + rotation.getValue()), stream);
        }
    }

    @Test
    void nothingRollsForTimeAsBareBytesOnTheAsciiFirmwareOrOverNineRows() throws InputException {
        Panel panel = flashed(BARE, STORED);
        Bitmap picture = withChessboard(new Rect(100, 16, 12, 8));
        for (Composition made : List.of(exact(pausing(panel, Goal.TIME), picture),
                exact(new Composer(Target.of(panel), Goal.SIZE), picture),
                exact(pausing(flashed(Panels.find("proton-ascii").orElseThrow(), STORED), Goal.SIZE), picture),
                exact(pausing(panel, Goal.SIZE), withChessboard(new Rect(100, 16, 12, 9))))) {
            assertEquals(Map.of(), made.program().waits());
            assertEquals(List.of(), made.warnings());
        }
    }

    @Test
    void aNewLineOfTextIsDrawnWithoutRollingAlthoughItTakesOverAHundredBytes() throws InputException {
        Bitmap stored = STORED.copy();
        stored.fill(new Rect(0, 24, 128, 8), Ink.CLEAR);
        Bitmap picture = stored.copy();
        StandIns.MEDIUM.draw(picture, 10, 24, "Pump stopped");
        Composition made = exact(pausing(flashed(BARE, stored), Goal.SIZE), picture);
        assertTrue(made.bytes().length > 100);
        assertEquals(Map.of(), made.program().waits());
    }

    @Test
    void timeIsNoSlowerThanSizeWhereRollingIsQuickest() throws InputException {
        Panel panel = flashed(BARE, STORED);
        Bitmap picture = withChessboard(new Rect(0, 0, 128, 8));
        Composition quickest = exact(pausing(panel, Goal.TIME), picture);
        assertEquals("5803" + "55" + "55aa".repeat(64), hex(quickest));
        assertEquals(hex(quickest), hex(exact(pausing(panel, Goal.SIZE), picture)));
    }

    @Test
    void neitherAScriptNorAnAnimationRollsSinceTheirTimingCounts() throws InputException {
        Bitmap picture = withChessboard(new Rect(0, 21, 12, 8));
        Output.write(folder.resolve("next.sprite"), Output.utf8(Documents.write(Sprite.of(picture))));
        Composer composer = pausing(flashed(BARE, STORED), Goal.SIZE);
        Sprite frames = new Sprite(List.of(new Sprite.Frame(STORED, 70), new Sprite.Frame(picture, 70)));
        for (Composition made : List.of(composer.script(folder.resolve("a.glcd"), "image 0 0 \"next.sprite\"\nwait 70"),
                composer.asset(Path.of("frames"), frames, null))) {
            assertEquals(picture, made.checked().trace().frame());
            assertEquals(Set.of(70_000L), Set.copyOf(made.program().waits().values()));
            assertEquals(List.of(), made.warnings());
        }
    }

    @Test
    void anUploadThatIsCutShortWithoutASafePauseIsAMistake() {
        Composer composer = new Composer(Target.of(BARE), Goal.SIZE);
        assertTrue(composer.script(Path.of("a.glcd"), "raw 0x55 1 2\nwait 100").warnings().get(0).message()
                .contains("stops inside"));
        assertEquals(List.of(), composer.script(Path.of("a.glcd"), "raw 0x55 1 2\nwait 200").warnings());
    }
}
