package org.glcdstudio.project;

import java.nio.file.Path;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;

/** Copies a file. In another folder the copy gets the names that lead to the same files as the original's do. */
public final class DuplicateOperation extends FileOperation {
    private final Path copy;

    /** Copies a file to a free name beside it. */
    public DuplicateOperation(Path file) throws InputException {
        this(file, FileNames.free(FileNames.absolute(file).getParent(), Input.stem(file) + "-copy",
                FileNames.ending(file)));
    }

    public DuplicateOperation(Path file, Path copy) throws InputException {
        this.copy = copy;
        StoredFile stored = new StoredFile(FileNames.absolute(file), Input.bytes(file));
        byte[] bytes = stored.bytes();
        Relocation relocation = new Relocation(stored.path(), FileNames.absolute(copy), true);
        if (ReferringFile.canRefer(file) && !stored.path().getParent().equals(relocation.to().getParent())) {
            ReferringFile original = ReferringFile.of(stored);
            ReferenceRenames renames = relocation.renames(stored.path(), original.references());
            if (!renames.names().isEmpty()) {
                ContentFormat.Encoded rewritten = original.rewriter().with(renames);
                rewritten.losses().forEach(this::caution);
                bytes = rewritten.bytes();
            }
        }
        output().create(copy, bytes);
    }

    public Path copy() {
        return copy;
    }
}
