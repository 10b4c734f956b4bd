package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.WorkspaceFiles;
import org.junit.jupiter.api.Test;

/** What the user sees while an operation is planned or asks. */
class WaitingTest extends InProject {
    @Test
    void aLongTaskOffersToCancel() {
        CompletableFuture<Optional<Boolean>> result = new CompletableFuture<>();
        Robot.DISPLAY.asyncExec(() -> result.complete(Background.waitFor("Counting", cancellation -> {
            while (true) {
                cancellation.check();
                LockSupport.parkNanos(1_000_000);
            }
        })));
        Robot.read("Counting");
        Robot.press("Cancel");
        Robot.await("the end", result::isDone);
        assertEquals(Optional.empty(), result.join());
    }

    @Test
    void aQuestionShowsAllOfManyCautions() {
        List<String> cautions = IntStream.rangeClosed(1, 30).mapToObj(n -> "Caution " + n + ".").toList();
        Robot.DISPLAY.asyncExec(() -> Dialogs.confirm("Many", cautions, "Go"));
        Robot.read("Caution 1.");
        Robot.find("the last caution", Text.class, text -> text.getText().endsWith("Caution 30."));
        Robot.press("Cancel");
    }

    @Test
    void aPlainTextTabIsSavedOnRequestAndFollowsARename() throws Exception {
        IFile notes = write("notes.md", "old");
        Robot.act(() -> Editors.open(notes));
        StyledText text = textOf(Robot.ask(Workbench.page()::getActiveEditor));
        Robot.act(() -> text.append(" and new"));
        Robot.DISPLAY.asyncExec(() -> Workbench.service(OpenEditors.class).rename(folder().resolve("notes.md"),
                folder().resolve("read.md")));
        Robot.press("Save");
        Robot.await("the tab", () -> Stream.of(Workbench.page().getEditorReferences())
                .anyMatch(tab -> tab.getName().equals("read.md")));
        assertEquals("old and new", text("read.md"));
    }

    @Test
    void removingAProjectFromTheListAsksAboutItsUnsavedWork() throws Exception {
        StyledText text = textOf(open("a.glcd", "clear"));
        Robot.act(() -> text.append(" # mine"));
        IResource root = ProjectRoots.of(WorkspaceFiles.resourceFor(folder().resolve("a.glcd")));
        Robot.show(ExplorerView.ID);
        Robot.act(() -> ExplorerView.reveal(root));
        Robot.command(IWorkbenchCommandConstants.EDIT_DELETE, null);
        Robot.press("Remove");
        Robot.press("Save");
        Robot.until("the removal", () -> !root.exists());
        assertEquals("clear # mine", text("a.glcd"));
    }
}
