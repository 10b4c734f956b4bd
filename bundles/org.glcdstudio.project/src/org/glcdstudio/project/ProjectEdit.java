package org.glcdstudio.project;

import java.nio.file.Path;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;

/** An operation on a project file. It starts from what is on disk now, and fails if that changes before it runs. */
abstract class ProjectEdit extends FileOperation {
    private final StoredFile stored;
    private final ProjectFile before;

    ProjectEdit(Path folder) throws InputException {
        Path file = FileNames.absolute(ProjectFile.open(folder).path());
        stored = StoredFile.read(file);
        before = new ProjectFile(file.getParent(), ProjectFile.parse(file.toString(), Input.text(stored.bytes())));
    }

    final ProjectFile before() {
        return before;
    }

    final void write(Project changed) throws InputException {
        if (!changed.equals(before.project())) {
            replace(stored, ContentFormat.Encoded.of(changed));
        }
    }
}
