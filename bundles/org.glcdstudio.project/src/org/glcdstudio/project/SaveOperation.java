package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;

/** Writes an editor's content to its own file or, for Save As, to another. */
public final class SaveOperation extends FileOperation {
    private final ReferenceRenames renames;
    private final StoredFile written;

    /**
     * @param base the version of the file that the content came from
     * @param open what all editors hold, as one of them may have the target open
     */
    public <T> SaveOperation(OpenDocument<T> document, StoredFile base, Path target, List<OpenDocument<?>> open)
            throws InputException {
        this(document, base, target, ReferenceScope.of(open));
    }

    public <T> SaveOperation(OpenDocument<T> document, StoredFile base, Path target, ReferenceScope scope)
            throws InputException {
        Path file = FileNames.absolute(target);
        String name = String.valueOf(file.getFileName());
        boolean inPlace = file.equals(document.file());
        if (!inPlace) {
            refuseIfUnsuitable(document.file(), file, scope.open());
        }
        renames = inPlace ? ReferenceRenames.NONE : new Relocation(document.file(), file, true).renames(document.file(),
                Stream.concat(document.references().stream(), document.undoable().stream()).toList());
        ContentFormat.Encoded encoded = document.format().write(document.format().renamed(document.content(), renames),
                new StoredFile(file, base.bytes()));
        written = new StoredFile(file, encoded.bytes());
        Optional<StoredFile> present = StoredFile.readIfPresent(file);
        if (present.isEmpty()) {
            output().create(file, encoded.bytes());
            encoded.losses().forEach(loss -> caution(name + ": " + loss));
        } else {
            if (!inPlace) {
                SortedSet<Path> users = new ReferenceIndex(file, scope).directUsers(file);
                caution(name + " exists already, and saving replaces it" + (users.isEmpty() ? "." : " for "
                        + users.stream().map(user -> String.valueOf(user.getFileName()))
                                .collect(Collectors.joining(", "))
                        + " too."));
            } else if (!present.get().hasSameBytes(base)) {
                caution(name + " was changed by another program since it was opened. Saving replaces that change.");
            }
            replace(present.get(), encoded);
        }
    }

    private static void refuseIfUnsuitable(Path source, Path file, List<OpenDocument<?>> open) throws InputException {
        if (!Input.extension(file).equals(Input.extension(source))) {
            throw new InputException(file,
                    "The name must end in " + FileNames.ending(source) + ". Export writes other formats.");
        }
        if (OpenDocument.find(open, file).filter(OpenDocument::unsaved).isPresent()) {
            throw new InputException(file, "Another editor has unsaved changes to this file. Save or close it first.");
        }
    }

    /** The file as it is afterwards. */
    public StoredFile written() {
        return written;
    }

    /** What the editor has to change in its content, because the file is in another folder now. */
    public ReferenceRenames renames() {
        return renames;
    }
}
