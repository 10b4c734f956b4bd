package org.glcdstudio.ui.stage;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.ui.workspace.Workspace;

/**
 * An editor's content at one moment. It is immutable, so any thread can compile it.
 *
 * @param script its text if it is a script, and otherwise empty
 */
public record Subject(IFile file, String script, Recipe recipe) {
    /** How the content becomes a stream. */
    @FunctionalInterface
    public interface Recipe {
        Composition compose(Target target, PictureOptimiser optimiser) throws InputException;
    }

    public static Subject script(IFile file, String text) {
        Path path = Workspace.path(file);
        return new Subject(file, text,
                (target, optimiser) -> new Composer(target, optimiser).script(path, Input.plain(text)));
    }

    public boolean isScript() {
        return Input.extension(Path.of(file.getName())).equals("glcd");
    }
}
