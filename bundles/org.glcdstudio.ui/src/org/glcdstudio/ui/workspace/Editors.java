package org.glcdstudio.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Tasks;

/** Opens files in whatever suits them. */
public final class Editors {
    public static final String SCRIPT = "org.glcdstudio.ui.composer.editor";
    public static final String IMPORT_PICTURE = "org.glcdstudio.ui.pixel.importPicture";
    public static final String IMPORT_FONT = "org.glcdstudio.ui.pixel.importFont";
    private static final String DECODE = "org.glcdstudio.ui.composer.decode";
    private static final Set<String> EDITED = Set.of("glcd", "screen", "sprite", "font", "bdf", "bmp", "png", "pbm");

    private Editors() {
    }

    public static void open(IFile file) {
        String extension = Input.extension(Workspace.path(file));
        if (file.getName().equals(ProjectFile.NAME) && Workspace.project(file).isPresent()) {
            CommandSwitch.call("org.glcdstudio.ui.settings", Workspace.path(file));
        } else if (EDITED.contains(extension)) {
            Tasks.attempt("Open File", () -> Tasks.page().openEditor(new FileEditorInput(file),
                    PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor("a." + extension).getId()));
        } else if (Set.of("json", "md").contains(extension)) {
            asText(file);
        } else {
            convert(Workspace.path(file));
        }
    }

    public static void asText(IFile file) {
        Tasks.attempt("Open File", () -> Tasks.page().openEditor(new FileEditorInput(file),
                "org.eclipse.ui.DefaultTextEditor", true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
    }

    /** Opens a file, or a project by its folder or its project file, from anywhere. */
    public static void open(Path file) {
        if (Files.isDirectory(file) || file.endsWith(ProjectFile.NAME)) {
            Tasks.background("Open Project", () -> {
                Path folder = Files.isDirectory(file) ? file : file.getParent();
                if (!Files.exists(folder.resolve(ProjectFile.NAME))) {
                    ProjectFile.open(folder);
                }
                return Workspace.adopt(folder);
            }, ExplorerView::reveal);
        } else if (EDITED.contains(Input.extension(file))) {
            Tasks.background("Open File", () -> Workspace.reach(file), Editors::open);
        } else {
            convert(file);
        }
    }

    /**
     * What a file that is dropped on the window means: pictures and outline fonts are imported, and the rest
     * opened.
     */
    public static void drop(Path file) {
        if (Set.of("bmp", "png", "pbm", "h", "c", "bas", "inc").contains(Input.extension(file))
                && Workspace.find(file).isEmpty() && Workspace.currentFolder().isPresent()) {
            CommandSwitch.call(IMPORT_PICTURE, file);
        } else {
            open(file);
        }
    }

    private static void convert(Path file) {
        String extension = Input.extension(file);
        CommandSwitch.call(Set.of("ttf", "otf").contains(extension) ? IMPORT_FONT
                : Set.of("gif", "jpg", "jpeg", "xbm", "pgm", "ppm").contains(extension) ? IMPORT_PICTURE : DECODE,
                file);
    }

    /** Shows a line of a script, without taking the focus unless asked to. */
    public static void reveal(Place place, boolean activate) {
        Workspace.find(Path.of(place.file()))
                .filter(file -> place.line() > 0 && Input.extension(Workspace.path(file)).equals("glcd"))
                .ifPresent(file -> Tasks.attempt("Open File", () -> {
                    IEditorPart editor = Tasks.page().openEditor(new FileEditorInput(file), SCRIPT, activate);
                    if (editor instanceof Located located) {
                        located.reveal(place);
                    }
                    return editor;
                }));
    }

    /** An editor of text that other views can point into. */
    public interface Located {
        void reveal(Place place);

        /** Adds a line after the caret's. */
        void insert(String statement);
    }
}
