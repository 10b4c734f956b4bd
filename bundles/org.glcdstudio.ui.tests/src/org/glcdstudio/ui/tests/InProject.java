package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Dialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.pixel.editor.Desk;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Still;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Sample;
import org.glcdstudio.ui.workspace.Workspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Gives each test a project of its own, and fails it if anything reaches the error log. */
abstract class InProject {
    static final Panel ALT = Panels.find("sparkfun-alt-128x64").orElseThrow();

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status != null && status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };
    private Path folder = Path.of("");

    @BeforeEach
    final void createProject(TestInfo test) throws Exception {
        Robot.await("the first start", () -> Workspace.root().getProject(Sample.NAME).isOpen()
                && Tasks.page().getEditorReferences().length > 0);
        Platform.addLogListener(log);
        folder = Workspace.path(Workspace.root())
                .resolve(test.getTestMethod().orElseThrow().getName() + Workspace.projects().size());
        new ProjectFile(folder, Project.of(ALT.id())).save();
        Workspace.adopt(folder);
    }

    @AfterEach
    final void closeEditors() {
        Robot.act(() -> {
            Stream.of(Robot.DISPLAY.getShells()).filter(shell -> shell.getData() instanceof Dialog)
                    .forEach(Shell::close);
            Tasks.page()
                    .closeEditors(Stream.of(Tasks.page().getEditorReferences())
                            .filter(editor -> !editor.getName().equals("Welcome")).toArray(IEditorReference[]::new),
                            false);
        });
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    final Path folder() {
        return folder;
    }

    final IEditorPart open(String name, String content) throws InputException {
        Output.write(folder.resolve(name), Output.utf8(content));
        Robot.act(() -> Editors.open(folder.resolve(name)));
        return editor(name);
    }

    static IEditorPart editor(String name) {
        Robot.await(name, () -> Stage.get().editor().filter(editor -> editor.getTitle().equals(name)).isPresent());
        return Robot.ask(() -> Stage.get().editor().orElseThrow());
    }

    static Desk desk(IEditorPart editor) {
        return Robot.ask(() -> ((PixelEditor) editor).desk().orElseThrow());
    }

    /** Drags the real pointer over pixels of a canvas. */
    static void draw(Desk desk, int button, Pixel... pixels) {
        Robot.await("the canvas", () -> desk.canvas().isVisible() && desk.canvas().zoom() > 1);
        Robot.drag(desk.canvas(), button, Robot.ask(() -> Stream.of(pixels).map(desk.canvas()::centreOf).toList()));
    }

    static void awaitPanel(String what, Predicate<Bitmap> test) {
        Robot.await(what + " on the panel",
                () -> Stage.get().playhead().still().map(Still::frame).filter(test).isPresent());
    }
}
