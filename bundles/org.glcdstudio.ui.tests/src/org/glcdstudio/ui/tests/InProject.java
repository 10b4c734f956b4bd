package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.device.DeviceView;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.glcdstudio.ui.preview.PanelFrame;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.OpenFolderOperation;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.SampleProject;
import org.glcdstudio.ui.workspace.WorkspaceFiles;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/**
 * Gives each test a project of its own. It fails the test if anything reaches the error log or a dialog is left open,
 * and the class if the UI thread touched a file or ran an emulator.
 */
abstract class InProject {
    static final Panel ALT = Panels.find("sparkfun-alt-128x64").orElseThrow();
    static final String BLANK_SCREEN = "glcd-screen 1\nsize 128 64\n";
    /** A sprite of four pixels. */
    static final String DOT = "glcd-sprite 1\nsize 2 2\n\nframe 100\n##\n##\n";
    /** A font whose only glyph is an A of six pixels. */
    static final String FONT =
            "glcd-font 1\nname \"f\"\nascent 3\ndescent 0\n\nglyph U+0041 advance 3 at 0 0 size 2 3\n##\n##\n##\n";

    private static Optional<UiThreadWatch> watch = Optional.empty();

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status != null && status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };
    private Path folder = Path.of("");

    @BeforeAll
    static void watchTheUiThread() {
        watch = Optional.of(new UiThreadWatch());
    }

    @AfterAll
    static void checkTheUiThread() throws IOException {
        assertEquals(Set.of(), watch.orElseThrow().finish());
    }

    @BeforeEach
    final void createProject() throws Exception {
        Robot.await("the first start", () -> WorkspaceFiles.root().getProject(SampleProject.NAME).isOpen()
                && Workbench.page().getEditorReferences().length > 0);
        Platform.addLogListener(log);
        folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "project");
        new ProjectFile(folder, Project.of(ALT.id())).save();
        new OpenFolderOperation(folder).run();
    }

    @AfterEach
    final void closeEverything() throws Exception {
        List<String> leftOpen = Robot.ask(() -> Robot.dialogs().stream().map(Shell::getText).toList());
        Robot.await("the dialogs to close", () -> {
            Robot.dialogs().stream().reduce((outer, inner) -> inner).ifPresent(Shell::close);
            return Robot.dialogs().isEmpty();
        });
        Robot.act(() -> Workbench.page().closeEditors(Stream.of(Workbench.page().getEditorReferences())
                .filter(editor -> !editor.getName().equals("Welcome")).toArray(IEditorReference[]::new), false));
        for (IContainer root : ProjectRoots.all()) {
            if (!root.getName().equals(SampleProject.NAME)) {
                ProjectRoots.remove(root);
            }
        }
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
        assertEquals(List.of(), leftOpen);
    }

    final Path folder() {
        return folder;
    }

    final String text(String name) throws InputException {
        return Input.text(folder.resolve(name));
    }

    final boolean exists(String name) {
        return Files.exists(folder.resolve(name));
    }

    final Project project() throws InputException {
        return ProjectFile.open(folder).project();
    }

    final void setProject(Project project) throws Exception {
        write(ProjectFile.NAME, ProjectFile.format(project));
    }

    /** Writes a file as another program would, and lets the workspace notice. */
    final IFile write(String name, String content) throws Exception {
        Path file = folder.resolve(name);
        long before = Files.exists(file) ? file.toFile().lastModified() : 0;
        Output.write(file, Output.utf8(content));
        assertTrue(file.toFile().setLastModified(Math.max(before + 1, file.toFile().lastModified())));
        return WorkspaceFiles.resourceFor(file);
    }

    final IEditorPart open(String name, String content) throws Exception {
        write(name, content);
        return open(name);
    }

    final IEditorPart open(String name) {
        Robot.command("org.glcdstudio.ui.openFile", folder.resolve(name));
        return editor(name);
    }

    /** Selects a file in the explorer, and gives that the focus. */
    final void select(String name) throws Exception {
        IResource file = WorkspaceFiles.resourceFor(folder.resolve(name));
        Robot.show(ExplorerView.ID);
        Robot.act(() -> ExplorerView.reveal(file));
    }

    /** The messages of a file's markers. */
    static List<String> problems(IResource file) throws CoreException {
        return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, "")).toList();
    }

    static void awaitProblem(IResource file, String words) throws Exception {
        Robot.until("the problem " + words, () -> problems(file).stream().anyMatch(message -> message.contains(words)));
    }

    static PreviewService previews() {
        return Workbench.service(PreviewService.class);
    }

    /** Waits until the editor of a file is previewed. */
    static IEditorPart editor(String name) {
        Robot.await(name,
                () -> previews().preview().filter(shown -> shown.source().file().getName().equals(name)).isPresent());
        return Robot.ask(() -> previews().editor().orElseThrow());
    }

    static PixelPane pane(IEditorPart editor) {
        return Robot.ask(() -> ((PixelEditor) editor).pane().orElseThrow());
    }

    static StyledText textOf(IEditorPart script) {
        return Robot.ask(() -> (StyledText) Objects.requireNonNull(script.getAdapter(Control.class)));
    }

    /** Saves the active editor, and expects no question. */
    static void save(IEditorPart editor) {
        Robot.await("an edit", editor::isDirty);
        Robot.act(() -> Workbench.page().activate(editor));
        Robot.command(IWorkbenchCommandConstants.FILE_SAVE, null);
        Robot.await("the save", () -> !editor.isDirty());
    }

    /** Runs commands of the pixel editors by the last part of their ids. */
    static void pixel(String... commands) {
        for (String command : commands) {
            Robot.command("org.glcdstudio.ui.pixel." + command, null);
        }
    }

    /** Drags the real pointer over pixels of a canvas. */
    static void draw(PixelPane pane, int button, Pixel... pixels) {
        Robot.await("the canvas", () -> pane.canvas().isVisible() && pane.canvas().zoom() > 1);
        Robot.drag(pane.canvas(), button, Robot.ask(() -> Stream.of(pixels).map(pane.canvas()::centreOf).toList()));
    }

    static void awaitPanel(String what, Predicate<Bitmap> test) {
        Robot.await(what + " on the panel",
                () -> previews().playhead().frame().map(PanelFrame::pixels).filter(test).isPresent());
    }

    static void choosePort(String name) {
        Robot.show(DeviceView.ID);
        Combo port = Robot.find("the port", Combo.class,
                combo -> combo.isEnabled() && String.valueOf(combo.getToolTipText()).startsWith("Choose a port"));
        Robot.act(() -> port.setText(name));
    }
}
