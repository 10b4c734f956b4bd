package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.project.ChangePanelOperation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "set-panel", description = "Changes a project's panel, and asks first if anything no longer fits.")
final class SetPanelCommand extends Subcommand {
    @Option(names = "--yes", description = "Changes it even so.")
    private boolean yes;

    @Parameters(index = "0", paramLabel = "PROJECT", description = "The project's folder.")
    private Path project = Path.of("");

    @Parameters(index = "1", paramLabel = "ID", description = "The panel; see 'glcd panels'.")
    private String id = "";

    @Override
    void run() throws InputException {
        runConfirmed(new ChangePanelOperation(project, PanelOptions.named(id), List.of(), Cancellation.NEVER), yes);
    }
}
