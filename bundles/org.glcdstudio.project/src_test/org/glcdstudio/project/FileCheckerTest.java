package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCheckerTest {
    private static FileChecker.Findings check(Path file, OpenDocument<?>... open) {
        return new FileChecker(Panels.all().get(0), Goal.SIZE, List.of(open), Cancellation.NEVER).check(file);
    }

    @Test
    void aScriptDependsOnWhatItReachesAndOnWhatWouldTakeItsPlace(@TempDir Path root) throws Exception {
        ProjectFolder folder =
                new ProjectFolder(root).with(Project.of(ProjectFolder.ALT).withSlot(false, 0, "logo.sprite"));
        folder.write("b.screen", ProjectFolder.showing("missing"));
        folder.write("unused.sprite", ProjectFolder.DOT);
        Set<Path> dependencies = check(folder.write("a.glcd", "image 0 0 \"b\"")).dependencies();
        for (String name : List.of("a.glcd", "b.screen", "b.sprite", "missing.png", "logo.sprite", ProjectFile.NAME)) {
            assertTrue(dependencies.contains(folder.path(name)), name);
        }
        assertFalse(dependencies.contains(folder.path("unused.sprite")));
        assertEquals(Set.of(folder.path("unused.sprite")), check(folder.path("unused.sprite")).dependencies());
    }

    @Test
    void anEditorsTextOutranksTheDiskAndMayNameItsOwnPanel(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root);
        Path file = folder.write("a.glcd", "pixel 150 1");
        assertEquals(1, check(file).problems().size());
        assertEquals(List.of(),
                check(file, folder.unsavedScript("a.glcd", "panel sparkfun-alt-160x128\npixel 150 1")).problems());
    }

    @Test
    void aDamagedProjectIsReportedOnceAndNotInEachFile(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root);
        assertEquals(1, check(folder.write(ProjectFile.NAME, "{")).problems().size());
        assertEquals(List.of(), check(folder.write("a.glcd", "clear")).problems());
        assertTrue(FileChecker.checks(folder.path("a.bdf")) && !FileChecker.checks(folder.path("a.png")));
    }

    @Test
    void aCancelEndsTheCheck(@TempDir Path root) throws Exception {
        Path file = new ProjectFolder(root).write("a.glcd", "repeat 1000\nclear\nend");
        AtomicInteger asked = new AtomicInteger();
        FileChecker checker =
                new FileChecker(Panels.all().get(0), Goal.SIZE, List.of(), () -> asked.incrementAndGet() > 10);
        assertThrows(CancellationException.class, () -> checker.check(file));
        assertEquals(11, asked.get());
    }
}
