package org.glcdstudio.composer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ScreenText;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortableDrawingTest {
    private static final Path FILE = Path.of("a.glcd");

    @Property(seed = "11", tries = 25)
    void aScreenOfShapesAndTextComesOutExactlyOnEveryPanel(@ForAll long seed) throws Exception {
        for (Panel panel : Panels.all()) {
            Random random = new Random(seed);
            List<Layer> layers = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                layers.add(Layer.of("",
                        i == 2 ? new Content.Text(random.nextInt(100), random.nextInt(60), "Hi | 5", "0",
                                Alignment.LEFT) : new Content.Figure(RandomPictures.shape(random, panel)),
                        Ink.values()[random.nextInt(4)]));
            }
            Screen screen = new Screen(panel.width(), panel.height(), layers);
            Trace trace = new Composer(Target.of(panel), new PictureOptimiser(panel, Goal.SIZE, panel.baud(), false))
                    .asset(FILE, screen, null).checked().trace();
            assertEquals(screen.flatten(Target.of(panel).assets(FILE), problem -> fail(problem.toString())),
                    trace.frame(), panel.id());
            assertEquals(Optional.empty(), trace.emulator().doubt(), panel.id());
        }
    }

    @Property(seed = "12", tries = 150)
    void theAltFirmwareDrawsPortableShapesAsTheHostDoesBatchedOrNot(@ForAll long seed, @ForAll boolean large,
            @ForAll Goal goal) throws Exception {
        Panel panel = Panels.find(large ? "sparkfun-alt-160x128" : "sparkfun-alt-128x64").orElseThrow();
        Random random = new Random(seed);
        Bitmap expected = new Bitmap(panel.width(), panel.height());
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            Shape shape = RandomPictures.shape(random, panel);
            Ink ink = Ink.values()[random.nextInt(3)];
            shape.draw(expected, ink);
            script.append(ScreenText.statement(shape)).append(' ').append(ink.word()).append('\n');
        }
        Composition composition = new Composer(Target.of(panel), new PictureOptimiser(panel, goal, panel.baud(), false))
                .script(FILE, script.toString()).checked();
        assertEquals(expected, composition.trace().frame(), script.toString());
        assertTrue(composition.bytes().length <= composition.unbatched());
        assertEquals(panel.powerOn().state().get("Draw mode"), composition.trace().emulator().state().get("Draw mode"));
        assertEquals("off", composition.trace().emulator().state().get("Graphics mode"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void textEndingAtTheLastColumnDoesNotWrap(int font) throws Exception {
        Panel panel = Panels.find("sparkfun-alt-128x64").orElseThrow();
        Bitmap expected = new Bitmap(128, 64);
        new TextBlock(127, 56, "Wi.ll", panel.fonts().get(font), Alignment.RIGHT).draw(expected, Ink.SET);
        assertEquals(expected, new Composer(Target.of(panel), Goal.SIZE)
                .script(FILE, "text 127 56 \"Wi.ll\" right font " + font).checked().trace().frame());
    }

    @Property(seed = "13", tries = 20)
    void everyPanelDrawsPortableStatementsWithCertainCommandsOnly(@ForAll long seed) throws Exception {
        for (Panel panel : Panels.all()) {
            Random random = new Random(seed);
            Bitmap expected = new Bitmap(panel.width(), panel.height());
            StringBuilder script = new StringBuilder();
            for (int i = 0; i < 6; i++) {
                Shape shape = RandomPictures.shape(random, panel);
                Ink ink = Ink.values()[random.nextInt(3)];
                // The backpack's other firmwares have slanting lines and circles of their own, which differ by a pixel.
                if (!panel.id().startsWith("sparkfun")
                        || !(shape instanceof Shape.Segment || shape instanceof Shape.Circle)) {
                    shape.draw(expected, ink);
                    script.append(ScreenText.statement(shape)).append(' ').append(ink.word()).append('\n');
                }
            }
            Trace trace = new Composer(Target.of(panel), Goal.NONE).script(FILE, script.toString()).checked().trace();
            assertEquals(expected, trace.frame(), panel.id() + "\n" + script);
            assertEquals(Optional.empty(), trace.emulator().doubt(), panel.id() + "\n" + script);
        }
    }

    @Test
    void aVerticalBarIsDrawnByOtherMeansOrRefusedAtItsColumn() throws Exception {
        for (Panel panel : Panels.all()) {
            Bitmap expected = new Bitmap(panel.width(), panel.height());
            panel.fonts().get(0).draw(expected, 0, 0, "a|b");
            assertEquals(expected, new Composer(Target.of(panel), Goal.NONE).script(FILE, "text 0 0 \"a|b\"").checked()
                    .trace().frame(), panel.id());
        }
        Composition refused = new Composer(Target.of(Panels.find("sparkfun-holt").orElseThrow()), Goal.NONE)
                .script(FILE, "print \"a|b\"\ntext 0 0 \"a\u20ac\"");
        assertEquals(List.of(9, 12),
                refused.problems().stream().filter(Problem::isError).map(problem -> problem.place().column()).toList());
    }

    /** A picture this plain is quickest drawn after a clear, which by itself would move the cursor to 0, 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"sparkfun-alt-128x64|set_xy 18 32", "sparkfun-holt|set_x 18;set_y 32",
            "proton-binary|set_cursor 3 4", "proton-ascii|set_cursor 3 4", "smart-i2c-128x64|set_cursor 18 32" })
    void aPictureLeavesTheCursorWhereTheScriptPutIt(String id, String cursor, @TempDir Path folder) throws Exception {
        Panel panel = Panels.find(id).orElseThrow();
        Bitmap picture = new Bitmap(128, 64);
        picture.fill(new Rect(90, 5, 20, 1), Ink.SET);
        Output.write(folder.resolve("dash.sprite"), Output.utf8(Documents.write(Sprite.of(picture))));
        Output.write(folder.resolve("dash.screen"), Output.utf8(
                "glcd-screen 1\nsize 128 64\nlayer \"dash\" set\nline 90 5 109 5\n"));
        panel.fonts().get(0).draw(picture, 18, 32, "H");
        for (String statement : List.of("image 0 0 \"dash.sprite\"", "screen \"dash\"")) {
            for (Goal goal : Goal.values()) {
                assertEquals(picture, new Composer(Target.of(panel), goal).script(folder.resolve("a.glcd"),
                        cursor.replace(';', '\n') + "\n" + statement + "\nprint \"H\"").checked().trace().frame(),
                        statement + " for " + goal);
            }
        }
    }
}
