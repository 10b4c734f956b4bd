package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that change a project's files, and the warnings for what a screen leaves out. */
class ProjectCommandsTest {
    private Path folder = Path.of("");

    private void write(String name, String text) throws InputException {
        Output.write(folder.resolve(name), Output.utf8(text));
    }

    @BeforeEach
    void createProject(@TempDir Path root) throws InputException {
        folder = root;
        new ProjectFile(root, Project.of("sparkfun-alt-128x64").withSlot(false, 0, "logo.sprite")).save();
        write("logo.sprite", "glcd-sprite 1\nsize 2 2\nframe 100\n##\n##\n");
        write("f.font", "glcd-font 1\nname \"f\"\nascent 1\ndescent 0\nglyph U+0031 advance 2 at 0 0 size 1 1\n#\n");
        write("a.screen", "glcd-screen 1\nsize 8 8\nlayer \"T\" set\ntext 0 0 \"1\u00b0\" font \"f\" left\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"render @a.screen -o @a.png", "compile @a.screen -o @a.bin", "convert @a.screen -o @a.h",
        "send --port Emulator @a.screen", "render @screen.glcd -o @a.png", "render @image.glcd -o @a.png",
        "render @outer.screen -o @a.png", "flash --panel g12864 3=@a.screen --dry-run"})
    void aCharacterThatTheFontLacksIsNamedWhereverTheScreenGoes(String line) throws Exception {
        write("screen.glcd", "screen \"a\"");
        write("image.glcd", "image 0 0 \"a.screen\"");
        write("outer.screen", "glcd-screen 1\nsize 8 8\nlayer \"S\" set\nsprite 0 0 \"a.screen\" frame 0\n");
        Run run = Run.in(folder, line).succeeds();
        assertEquals(1,
                (run.out() + run.err()).lines().filter(said -> said.contains("\"T\" leaves out '\u00b0' (U+00B0)"))
                        .count(),
                run.out() + run.err());
    }

    @Test
    void aProjectsLogoIsNotFlashedIntoAnotherPanelsFont() {
        Run run = Run.in(folder, "flash @ --panel g12864 --port Emulator --yes");
        assertEquals(1, run.code());
        assertTrue(
                run.err()
                        .contains("logo.sprite is meant for Splash logo (slot 0), but on g12864 it would land in Font"),
                run.err());
    }

    @Test
    void setPanelNeedsAYesForWhatNoLongerFits() throws Exception {
        Run refused = Run.in(folder, "set-panel @ g12864");
        assertEquals(1, refused.code());
        assertTrue(refused.err().startsWith("logo.sprite is taken out of Splash logo"), refused.err());
        assertEquals("sparkfun-alt-128x64", ProjectFile.open(folder).project().panel());
        assertEquals(2, Run.in(folder, "set-panel @ nonsense").code());
        Run.in(folder, "set-panel @ g12864 --yes").succeeds();
        assertEquals(Project.of("g12864"), ProjectFile.open(folder).project());
    }

    @Test
    void deleteNeedsAYesOnlyForAFileInUse() {
        Run refused = Run.in(folder, "delete @f.font");
        assertEquals(1, refused.code());
        assertTrue(refused.err().startsWith("f.font is used by a.screen."), refused.err());
        assertEquals(1, Run.in(folder, "delete @ --yes").code());
        Run.in(folder, "duplicate @f.font").succeeds();
        Run.in(folder, "delete @f-copy.font").succeeds();
        Run.in(folder, "delete @f.font --yes").succeeds();
        assertEquals(Set.of(ProjectFile.NAME, "logo.sprite", "a.screen"), Set.of(folder.toFile().list()));
    }

    @Test
    void aFileThatIsMovedIntoAFolderIsStillFound() throws Exception {
        Files.createDirectory(folder.resolve("fonts"));
        Run.in(folder, "rename @f.font @fonts/f.font").succeeds();
        Run.in(folder, "render @a.screen -o @a.png").succeeds();
    }

    @Test
    void rawBytesThatResetThePanelAreSentWithAWarning() throws Exception {
        write("reset.glcd", "raw 0x7c 0x1f");
        assertTrue(Run.in(folder, "send --port Emulator @reset.glcd").succeeds().err()
                .contains("Raw bytes hold factory_reset"));
    }
}
