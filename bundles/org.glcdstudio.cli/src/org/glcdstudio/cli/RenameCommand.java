package org.glcdstudio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.project.Renaming;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rename", description = "Renames a file of a project, and updates what names it.")
final class RenameCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "Its new path.")
    private Path renamed = Path.of("");

    @Override
    void run() throws InputException {
        if (Files.exists(renamed)) {
            throw new InputException(renamed, "This file exists already.");
        }
        Map<Path, byte[]> edits = Renaming.edits(file, renamed);
        try {
            Files.move(file, renamed);
            try {
                Renaming.write(edits);
            } catch (InputException e) {
                Files.move(renamed, file);
                throw e;
            }
        } catch (IOException e) {
            throw new InputException(file, "Cannot rename the file: " + Input.reason(e) + ".");
        }
        edits.keySet().forEach(edited -> out().println("Updated " + edited));
    }
}
