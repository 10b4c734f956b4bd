package org.glcdstudio.composer.optimiser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.RandomPictures;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A PROTON erases cells of 6x8 pixels by printing spaces. */
class SpaceEraserTest {
    private static final Panel PROTON = Panels.find("proton-binary").orElseThrow();
    @TempDir
    private Path folder = Path.of("");

    private static Bitmap erased(Bitmap picture, Rect area) {
        Bitmap erased = picture.copy();
        erased.fill(area, Ink.CLEAR);
        return erased;
    }

    /** The search's own result, once it has made the change beyond doubt. */
    private static List<Command> searched(Bitmap before, Bitmap after) {
        List<Command> commands =
                new PictureSearch(new PictureOptimiser(PROTON, Goal.SIZE), before, after, Freedom.RAM_AND_TEXT)
                        .fewestBytes().orElseThrow();
        Trace trace = Trace.of(PROTON.showing(before), Program.of(PROTON.codec(), commands));
        assertEquals(after, trace.frame());
        assertEquals(Optional.empty(), trace.emulator().doubt());
        return commands;
    }

    @Test
    void threeCellsAreErasedByACursorAndThreeSpaces() {
        Bitmap before = RandomPictures.noise(2, 128, 64);
        List<Command> commands = searched(before, erased(before, new Rect(42, 16, 18, 8)));
        assertEquals("500702" + "5420202000", HexFormat.of().formatHex(Program.of(PROTON.codec(), commands).bytes()));
    }

    @Test
    void theLastCellIsNotPrintedSinceThatWouldScroll() {
        Bitmap before = erased(RandomPictures.noise(3, 128, 64), new Rect(120, 56, 6, 8));
        before.set(122, 60, true);
        assertEquals(List.of("set_cursor 18 7", "print \"  \"", "draw_pixel 122 60 off"),
                searched(before, erased(before, new Rect(108, 56, 18, 8))).stream().map(Command::toString).toList());
    }

    @Property(seed = "64", tries = 12)
    void whatASpaceErasesBesideAnAreaIsDrawnAgain(@ForAll long seed) {
        Random random = new Random(seed);
        Bitmap before = RandomPictures.noise(seed, 128, 64);
        Rect area = new Rect(random.nextInt(80), random.nextInt(40), 24 + random.nextInt(20), 16 + random.nextInt(8));
        assertTrue(searched(before, erased(before, area)).stream().anyMatch(command -> command.name().equals("print")));
    }

    @Test
    void aScriptsOwnPrintStartsWhereItWouldWithoutThePictures() throws InputException {
        Bitmap first = RandomPictures.noise(4, 128, 64);
        Bitmap second = erased(first, new Rect(42, 16, 18, 8));
        Output.write(folder.resolve("a.sprite"), Output.utf8(Documents.write(Sprite.of(first))));
        Output.write(folder.resolve("b.sprite"), Output.utf8(Documents.write(Sprite.of(second))));
        Composition made = new Composer(Target.of(PROTON), Goal.SIZE).script(folder.resolve("a.glcd"),
                "image 0 0 \"a.sprite\"\nimage 0 0 \"b.sprite\"\nprint \" \"");
        assertEquals(erased(second, new Rect(0, 0, 6, 8)), made.checked().trace().frame());
    }
}
