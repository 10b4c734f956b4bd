package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveProjectTest {
    private static final String LEVEL = "var level number 0 9 = 1\n";
    @TempDir
    Path root = Path.of("");

    private static String live(String declarations) {
        return "glcd-screen 2\nsize 128 64\n" + declarations;
    }

    private ProjectFolder folder() throws InputException {
        return new ProjectFolder(root).with(Project.of(ProjectFolder.ALT));
    }

    private LiveProject load(OpenDocument<?>... open) throws InputException {
        return LiveProject.load(Target.of(ProjectFile.open(root), null), List.of(open));
    }

    private FileChecker.Findings checkProject() {
        return new FileChecker(Panels.all().get(0), Goal.NONE, List.of(), Cancellation.NEVER)
                .check(root.resolve(ProjectFile.NAME));
    }

    @Test
    void theSameNameOnTwoScreensIsOneVariable() throws Exception {
        ProjectFolder folder = folder();
        folder.write("b.screen", live("var on flag\n" + LEVEL));
        folder.write("a.screen", live(LEVEL));
        folder.write("menus/c.screen", ProjectFolder.screen("pixel 0 0"));
        assertEquals(List.of("a", "b", "menus/c"),
                load().screens().stream().map(LiveProject.ProjectScreen::name).toList());
        assertEquals(List.of(new NumberVariable("level", 0, 9, 1), new FlagVariable("on", false)), load().variables());
        assertEquals(List.of(), checkProject().problems());
    }

    @Test
    void exportsHiddenFilesAndInnerProjectsAreLeftOut() throws Exception {
        ProjectFolder folder = folder();
        for (String name : List.of("a.screen", "export/b.screen", ".old/c.screen", "inner/d.screen")) {
            folder.write(name, live(LEVEL));
        }
        new ProjectFolder(folder.path("inner")).with(Project.of(ProjectFolder.ALT));
        assertEquals(List.of("a"), load().screens().stream().map(LiveProject.ProjectScreen::name).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"level flag", "level number 0 10 = 1", "level number 0 9 = 2", "Level number 0 9 = 1"})
    void aDeclarationThatDisagreesIsAnErrorAtItsPlace(String other) throws Exception {
        ProjectFolder folder = folder();
        folder.write("a.screen", live(LEVEL));
        Path second = folder.write("b.screen", live("var " + other));
        List<Problem> expected = List.of(Problem.error(new Place(second.toString(), 3, 5, 5),
                "This is the same variable as in a.screen, where it is 'level number 0 9 = 1'. Make the two agree, or "
                        + "rename one."));
        assertEquals(expected, assertThrows(InputException.class, this::load).problems());
        assertEquals(expected, checkProject().problems());
    }

    @Test
    void everyDamagedScreenIsReportedAndTheProjectDependsOnEach() throws Exception {
        ProjectFolder folder = folder();
        List<Path> screens = List.of(folder.write("a.screen", live("var")), folder.write("b.screen", ProjectFolder.DOT),
                folder.write("c.screen", live(LEVEL)));
        assertEquals(2, assertThrows(InputException.class, this::load).problems().size());
        assertEquals(List.of(), checkProject().problems());
        assertTrue(checkProject().dependencies().containsAll(screens));
    }

    @Test
    void whatAnEditorHoldsOutranksTheDisk() throws Exception {
        ProjectFolder folder = folder();
        folder.write("a.screen", live(LEVEL));
        assertEquals(List.of(new FlagVariable("on", false)),
                load(folder.unsavedScript("a.screen", live("var on flag"))).variables());
    }
}
