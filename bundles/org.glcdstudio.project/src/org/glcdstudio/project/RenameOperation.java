package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;

/** Gives a file or a folder another path, and keeps every reference leading to the file that it leads to now. */
public final class RenameOperation extends FileOperation {
    /** A file whose references change, before and after. */
    public record Rewrite(StoredFile before, StoredFile after) {
    }

    private final Relocation relocation;
    private final List<Rewrite> rewrites = new ArrayList<>();
    private final Map<Path, ReferenceRenames> inEditors = new HashMap<>();

    public RenameOperation(Path file, Path renamed, List<OpenDocument<?>> open) throws InputException {
        this(file, renamed, ReferenceScope.of(open));
    }

    public RenameOperation(Path file, Path renamed, ReferenceScope scope) throws InputException {
        relocation = new Relocation(FileNames.absolute(file), FileNames.absolute(renamed), false);
        refuseIfImpossible(file, renamed);
        if (relocation.from().endsWith(ProjectFile.NAME)) {
            caution("Without " + ProjectFile.NAME + " the folder is no project.");
        } else if (ContentFormat.of(file).isPresent() && !Files.isDirectory(file)
                && !Input.extension(file).equals(Input.extension(renamed))) {
            caution("The name no longer ends in " + FileNames.ending(file) + ", and the content is not converted.");
        }
        ReferenceIndex index = new ReferenceIndex(relocation.from(), scope);
        for (ReferringFile user : index.files()) {
            ReferenceRenames renames = relocation.renames(user.path(), user.references());
            if (!renames.names().isEmpty()) {
                ContentFormat.Encoded content = user.rewriter().with(renames);
                replace(user.stored(), content);
                rewrites.add(new Rewrite(user.stored(), new StoredFile(after(user.path()), content.bytes())));
            }
        }
        for (OpenDocument<?> document : scope.open()) {
            inEditors.put(document.file(), relocation.renames(document.file(),
                    Stream.concat(document.references().stream(), document.undoable().stream()).toList()));
        }
        for (Path moved : ProjectTree.files(relocation.from())) {
            index.unreadableUsers(moved).forEach(user -> caution(index.name(user) + " cannot be read, so it is not "
                    + "updated. It may name " + index.name(moved) + "."));
            index.indirectUsers(moved).stream().filter(user -> user.equals(after(user)))
                    .forEach(user -> caution(index.name(user) + " works out the name of " + index.name(moved)
                            + " while it runs, so you have to update it yourself."));
        }
        output().move(relocation.from(), relocation.to());
    }

    private void refuseIfImpossible(Path file, Path renamed) throws InputException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(file, "Cannot rename the file: there is no such file or folder.");
        }
        boolean onlyCase = !relocation.from().equals(relocation.to())
                && relocation.from().toString().equalsIgnoreCase(relocation.to().toString());
        if (Files.exists(renamed, LinkOption.NOFOLLOW_LINKS) && !onlyCase) {
            throw new InputException(renamed, "This file exists already.");
        }
        if (relocation.to().startsWith(relocation.from()) && !onlyCase) {
            throw new InputException(renamed, "Nothing can be moved into itself.");
        }
    }

    /** The path that a file has afterwards. */
    public Path after(Path file) {
        return relocation.after(file);
    }

    public List<Rewrite> rewrites() {
        return List.copyOf(rewrites);
    }

    public boolean knewEditorOf(Path openFile) {
        return inEditors.containsKey(openFile);
    }

    /** What an open editor has to change in its own content, by the path that its file had before. */
    public ReferenceRenames renamesFor(Path openFile) {
        return inEditors.getOrDefault(openFile, ReferenceRenames.NONE);
    }
}
