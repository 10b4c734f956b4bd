package org.glcdstudio.composer.optimiser;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.RandomPictures;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The optimiser replaces a wrong search with the simple stream, so these tests look at the search's own result. */
class SearchResultTest {
    static List<String> panels() {
        return searched().stream().map(Panel::id).toList();
    }

    private static List<Panel> searched() {
        return Panels.all().stream().filter(panel -> !panel.drawing().hasOnlyPictures()).toList();
    }

    /** A frame, a disc, a zigzag, stripes, repeated words and a dark bar with light text: work for every move. */
    private static Bitmap dashboard(Panel panel) {
        Bitmap picture = new Shape.Box(new Rect(0, 0, 128, 64), 5, false).mask(panel.width(), panel.height());
        new Shape.Circle(108, 44, 13, true).draw(picture, Ink.SET);
        new Shape.Polygon(List.of(new Pixel(4, 58), new Pixel(19, 41), new Pixel(37, 55), new Pixel(60, 43)), false,
                false).draw(picture, Ink.SET);
        for (int y = 40; y < 56; y += 2) {
            picture.fill(new Rect(66, y, 22, 1), Ink.SET);
        }
        picture.fill(new Rect(4, 3, 100, 14), Ink.SET);
        StandIns.MEDIUM.draw(picture, 5, 19, "Pump Pump Pump Pump");
        new TextBlock(8, 6, "Boiler", StandIns.MEDIUM, Alignment.LEFT).draw(picture, Ink.CLEAR);
        return picture;
    }

    private static List<Trace> assertSearchDraws(PictureOptimiser optimiser, @Nullable Bitmap before, Bitmap after) {
        Panel panel = optimiser.panel();
        List<Trace> traces = new ArrayList<>();
        for (List<Command> found : PlainPainter.results(optimiser,
                new PictureSearch(optimiser, before, after, Freedom.RAM_AND_TEXT))) {
            Trace trace = Trace.of(panel.showing(before == null ? after.inverted() : before),
                    Program.of(panel.codec(), found));
            assertEquals(after, trace.frame(), panel.id());
            assertEquals(Optional.empty(), trace.emulator().doubt(), panel.id());
            assertArrayEquals(panel.powerOn().memory(), trace.emulator().memory(), panel.id());
            traces.add(trace);
        }
        return traces;
    }

    @ParameterizedTest
    @MethodSource("panels")
    void theSearchDrawsADashboardExactlyInFewerBytesThanTheSimpleStream(String id) {
        Panel panel = Panels.find(id).orElseThrow();
        PictureOptimiser optimiser = new PictureOptimiser(panel, Goal.SIZE);
        Bitmap picture = dashboard(panel);
        int searched = assertSearchDraws(optimiser, null, picture).get(0).program().bytes().length;
        int simple = Program.of(panel.codec(), optimiser.quick().paint(null, picture)).bytes().length;
        // A PROTON has only lines and pixels, and the G12864 takes three bytes for a byte, so they may upload.
        assertTrue(searched < simple || id.startsWith("proton") || id.equals("g12864"),
                searched + " against " + simple);
    }

    @Property(seed = "62", tries = 3)
    void onEveryPanelTheSearchTurnsOnePictureIntoAnotherExactly(@ForAll long seed) {
        Random random = new Random(seed);
        for (Panel panel : searched()) {
            Bitmap before = RandomPictures.picture(panel, random);
            assertSearchDraws(new PictureOptimiser(panel, random.nextBoolean() ? Goal.SIZE : Goal.TIME),
                    random.nextInt(3) == 0 ? null : before, RandomPictures.picture(panel, random));
        }
    }

    @Test
    void aCancelEndsTheWorkAtTheNextOfManyChecksAndCheckingChangesNothing() {
        Panel panel = Panels.all().get(0);
        Bitmap picture = dashboard(panel);
        AtomicInteger checks = new AtomicInteger();
        List<Command> watched =
                new PictureOptimiser(panel, Goal.SIZE, panel.baud(), true, () -> checks.incrementAndGet() < 0)
                        .paint(null, picture);
        assertEquals(new PictureOptimiser(panel, Goal.SIZE).paint(null, picture), watched);
        int all = checks.get();
        // The search takes a tenth of a second, so this many checks leave a fraction of a millisecond between two.
        assertTrue(all > 1000, all + " checks");
        for (int last : new int[] {1, 2, 100, all / 2, all}) {
            checks.set(0);
            PictureOptimiser cancelled =
                    new PictureOptimiser(panel, Goal.SIZE, panel.baud(), true, () -> checks.incrementAndGet() >= last);
            assertThrows(CancellationException.class, () -> cancelled.paint(null, picture));
            // Each of the two threads stops at its own next check.
            assertTrue(checks.get() <= last + 1, checks + " checks for " + last);
        }
    }

    @Test
    void aCancelEndsAScriptToo() {
        Panel panel = Panels.all().get(0);
        Composer composer =
                new Composer(Target.of(panel), new PictureOptimiser(panel, Goal.NONE, panel.baud(), false, () -> true));
        assertThrows(CancellationException.class, () -> composer.script(Path.of("a.glcd"), "pixel 1 1"));
    }
}
