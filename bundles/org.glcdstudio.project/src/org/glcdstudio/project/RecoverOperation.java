package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;

/**
 * Decides what becomes of a recovery copy. The work goes back into its editor only if the file is still the version
 * that it started from. Otherwise it becomes a file of its own, so that neither version is lost, and the cautions say
 * so.
 */
public final class RecoverOperation extends FileOperation {
    /** Work that can go back into the editor of a file. */
    public record UnsavedWork(Path file, String text) {
    }

    private final Path copyFile;
    private final Path spareFolder;
    private Optional<UnsavedWork> work = Optional.empty();

    /**
     * @param locate      finds the file that a key stands for, whether or not it still exists
     * @param spareFolder takes what cannot go beside its file
     */
    public RecoverOperation(Path copyFile, Function<String, Optional<Path>> locate, Path spareFolder)
            throws InputException {
        this.copyFile = copyFile;
        this.spareFolder = spareFolder;
        byte[] bytes = Input.bytes(copyFile, 2 * Limits.FILE_BYTES);
        Optional<String> key = RecoveryCopy.keyOf(bytes);
        Path file = key.flatMap(locate).orElse(spareFolder.resolve(key.map(name -> name.replaceFirst(".*/", ""))
                .filter(name -> FileNames.problem(name).isEmpty()).orElse("unknown")));
        Optional<RecoveryCopy> copy = RecoveryCopy.parse(bytes);
        Optional<ContentFormat<?>> format = ContentFormat.of(file);
        if (copy.isPresent() && format.isPresent()) {
            plan(file, copy.get(), format.get());
        } else {
            setAsideDamaged(file);
        }
    }

    private <T> void plan(Path file, RecoveryCopy copy, ContentFormat<T> format) throws InputException {
        T content;
        try {
            content = format.fromText(file, copy.text());
        } catch (InputException damaged) {
            setAsideDamaged(file);
            return;
        }
        Optional<StoredFile> present = StoredFile.readIfPresent(file);
        if (present.isPresent() && Arrays.equals(present.get().bytes(), Output.utf8(copy.text()))) {
            output().delete(copyFile);
        } else if (present.isPresent() && isBase(present.get(), copy)) {
            work = Optional.of(new UnsavedWork(file, copy.text()));
        } else {
            Path folder = Files.isDirectory(file.getParent()) && Files.isWritable(file.getParent()) ? file.getParent()
                    : spareFolder;
            Path rescued = FileNames.free(folder, Input.stem(file) + "-recovered", format.textEnding(content));
            output().create(rescued, Output.utf8(copy.text())).delete(copyFile);
            caution(file.getFileName() + (present.isPresent() ? " has changed since you edited it, and stays as it is."
                    : " is gone.") + " Your unsaved version is now "
                    + (folder.equals(spareFolder) ? rescued : rescued.getFileName() + ", in the same folder") + ".");
        }
    }

    /** A copy of version 1 does not name its base, so it counts only if the file has not been written since. */
    private boolean isBase(StoredFile present, RecoveryCopy copy) {
        return copy.base().isEmpty() ? present.path().toFile().lastModified() <= copyFile.toFile().lastModified()
                : copy.base().equals(RecoveryCopy.digest(present.bytes()));
    }

    private void setAsideDamaged(Path file) {
        Path kept = FileNames.free(spareFolder, Input.stem(file) + "-damaged", ".txt");
        output().move(copyFile, kept);
        caution("The copy of your unsaved changes to " + file.getFileName() + " is damaged, so the file stays as it "
                + "was saved. What is left of the copy is in " + kept + ".");
    }

    public Optional<UnsavedWork> work() {
        return work;
    }
}
