package org.glcdstudio.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;

/**
 * How one kind of editor's content is read from its file and written back.
 *
 * @param <T> the content, which is immutable
 */
public interface ContentFormat<T> {
    /** A file's new bytes, and a sentence for each thing that the old ones held and these do not. */
    record Encoded(byte[] bytes, List<String> losses) {
        static Encoded of(Project project) {
            return new Encoded(Output.utf8(ProjectFile.format(project)), List.of());
        }
    }

    T read(StoredFile file) throws InputException;

    /** The content in the format and the encoding of the file that it came from. */
    Encoded write(T content, StoredFile original) throws InputException;

    /** The content as text that loses nothing, for a recovery copy. */
    String toText(T content);

    T fromText(Path file, String text) throws InputException;

    /** The ending of a file that holds the {@linkplain #toText text} of this content. */
    String textEnding(T content);

    Set<FileReference> references(T content);

    T renamed(T content, ReferenceRenames renames);

    T changed(T content, VariableChange change);

    /** What is wrong with the content on the composer's panel. */
    List<Problem> check(Path file, T content, Composer composer) throws InputException;

    /** The format in which a file of this name is edited, if it is edited at all. */
    static Optional<ContentFormat<?>> of(Path file) {
        String extension = Input.extension(file);
        return extension.equals(ScriptFormat.EXTENSION) ? Optional.of(new ScriptFormat())
                : AssetFormat.EXTENSIONS.contains(extension) ? Optional.of(new AssetFormat()) : Optional.empty();
    }
}
