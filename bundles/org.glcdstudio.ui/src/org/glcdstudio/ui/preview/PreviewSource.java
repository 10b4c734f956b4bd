package org.glcdstudio.ui.preview;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.project.ScriptFormat;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/**
 * An editor's content at one moment. It is immutable, so any thread can compile it.
 *
 * @param script its text if it is a script, and otherwise empty
 */
public record PreviewSource(IFile file, String script, Recipe recipe) {
    /** How the content becomes a stream. */
    @FunctionalInterface
    public interface Recipe {
        Composition compose(Target target, PictureOptimiser optimiser) throws InputException;
    }

    public static PreviewSource script(IFile file, String text) {
        Path path = WorkspaceFiles.path(file);
        return new PreviewSource(file, text,
                (target, optimiser) -> new Composer(target, optimiser).script(path, Input.plain(text)));
    }

    public boolean isScript() {
        return Input.extension(Path.of(file.getName())).equals(ScriptFormat.EXTENSION);
    }
}
