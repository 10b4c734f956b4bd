package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.project.RenameOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "rename", description = "Renames or moves a file or folder of a project, and updates what names it.")
final class RenameCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "Its new path.")
    private Path renamed = Path.of("");

    @Override
    void run() throws InputException {
        RenameOperation operation = new RenameOperation(file, renamed, List.of());
        operation.cautions().forEach(caution -> err().println(Problem.warning(Place.of(file), caution)));
        operation.run();
        operation.rewrites().forEach(rewrite -> out().println("Updated " + rewrite.after().path()));
    }
}
