package org.glcdstudio.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.project.DeleteOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Deletes files of a project, and asks first if anything uses them.")
final class DeleteCommand extends Subcommand {
    @Option(names = "--yes", description = "Deletes them even if they are in use.")
    private boolean yes;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file.")
    private List<Path> files = new ArrayList<>();

    @Override
    void run() throws InputException {
        for (Path file : files) {
            if (Files.isDirectory(file)) {
                throw new InputException(file, "This is a folder. Name the files in it.");
            }
        }
        runConfirmed(new DeleteOperation(files, List.of()), yes);
    }
}
