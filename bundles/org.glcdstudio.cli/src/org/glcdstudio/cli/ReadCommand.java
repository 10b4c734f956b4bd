package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.device.Backup;
import org.glcdstudio.device.Session;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.panels.link.LinkException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "read",
        description = "Reads the screen into an image (-o), or the stored screens into a new project (-d).")
final class ReadCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();

    @Mixin
    private PortOptions port = new PortOptions();

    @Mixin
    private Destination destination = new Destination();

    @Override
    void run() throws InputException, LinkException {
        destination.check(List.of(), false);
        String extension = destination.extension("png");
        PictureFormat format = Destination.image(extension);
        Path file = destination.of(Path.of("screen"), extension);
        try (Session session = port.open(panel.required()); TerminalProgress progress = new TerminalProgress(err())) {
            if (destination.isFolder()) {
                Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
                out().println("Saved " + Words.count(Backup.into(folder, session, progress), "screen") + " in " + folder
                        + ".");
            } else {
                Output.write(file, format.write(file, session.screenshot(progress)));
            }
        }
    }
}
