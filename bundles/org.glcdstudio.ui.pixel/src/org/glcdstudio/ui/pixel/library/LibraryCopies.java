package org.glcdstudio.ui.pixel.library;

import java.nio.file.Path;
import java.util.Optional;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.library.LibraryItem;
import org.glcdstudio.library.LibraryKind;
import org.glcdstudio.project.FileNames;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.pixel.editor.LibraryDrop;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.pixel.editor.PixelPane;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.LibraryOperations;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Copies library items into projects for the user. Use it on the UI thread. A result is empty if nothing was done. */
public final class LibraryCopies {
    private static final String TITLE = "Copy from the Library";

    private LibraryCopies() {
    }

    /** Copies a font or an icon into a screen's project, and gives the name by which that screen names the file. */
    public static Optional<String> copy(Path screenFile, LibraryItem fontOrIcon) {
        Path folder = screenFile.getParent();
        return LibraryOperations.run(TITLE, folder, operation -> operation.add(fontOrIcon))
                .map(file -> FileNames.relative(folder, file));
    }

    /**
     * Copies what a starting screen uses into another screen's project. Gives the starting screen with file names and
     * variables that are right for that other screen.
     */
    public static Optional<Screen> layers(Path screenFile, LibraryItem screen) {
        return LibraryOperations.run(TITLE, screenFile.getParent(),
                operation -> operation.addUsedBy(screen, screenFile));
    }

    /** Makes a starting screen and opens it, or puts a font or an icon on the active screen if there is one. */
    static void use(LibraryItem item) {
        Optional<PixelPane> pane = paneFor(item);
        if (pane.isPresent()) {
            LibraryDrop.place(pane.get(), item, Optional.empty());
        } else if (item.kind() == LibraryKind.SCREEN) {
            intoProject(item).ifPresent(file -> FileOperations.open(TITLE, file));
        } else {
            copyAndShow(item);
        }
    }

    /** The active editor's pane, if using the item would put it there. */
    static Optional<PixelPane> paneFor(LibraryItem item) {
        return Workbench.activeEditor(PixelEditor.class).flatMap(editor -> editor.pane()
                .filter(pane -> item.kind() != LibraryKind.SCREEN && editor.content() instanceof Screen));
    }

    /** Copies an item into the current project, and selects the copy in the Projects view. */
    static void copyAndShow(LibraryItem item) {
        intoProject(item).flatMap(WorkspaceFiles::find).ifPresent(file -> {
            ExplorerView.reveal(file);
            Workbench.showStatus("The project has it as " + file.getParent().getName() + "/" + file.getName() + ".");
        });
    }

    private static Optional<Path> intoProject(LibraryItem item) {
        return Selections.folderOrNewProject().map(ProjectRoots::projectAround).flatMap(
                project -> LibraryOperations.run(TITLE, WorkspaceFiles.path(project),
                        operation -> operation.add(item)));
    }
}
