package org.glcdstudio.cli;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.InputException;
import org.glcdstudio.project.DuplicateOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "duplicate", description = "Copies a file of a project, so that the copy still finds what it names.")
final class DuplicateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", arity = "0..1", description = "The copy; NAME-copy by default.")
    private @Nullable Path copy;

    @Override
    void run() throws InputException {
        Path given = copy;
        DuplicateOperation operation =
                given == null ? new DuplicateOperation(file) : new DuplicateOperation(file, given);
        operation.run();
        out().println("Wrote " + operation.copy());
    }
}
