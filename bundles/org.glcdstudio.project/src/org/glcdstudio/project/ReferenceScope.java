package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.Cancellation;

/**
 * Where an operation looks for files that refer to another, beyond that file's own project.
 *
 * @param open     what editors hold
 * @param projects the folders of further projects
 */
public record ReferenceScope(List<OpenDocument<?>> open, List<Path> projects, Cancellation cancellation) {
    /** The file's own project and some editors. */
    public static ReferenceScope of(List<OpenDocument<?>> open) {
        return new ReferenceScope(open, List.of(), Cancellation.NEVER);
    }
}
