package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.device.port.Port;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.PanelServer;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.link.LinkException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "emulate", description = "Answers on a serial port as the panel would, until it is told to end.")
final class EmulateCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();

    @Option(names = "--port", paramLabel = "PORT", required = true, description = "The serial port to answer on.")
    private String port = "";

    @Option(names = "--frame", paramLabel = "FILE", description = "The image to write the last picture to.")
    private @Nullable Path frame;

    @Override
    void run() throws InputException, LinkException {
        Panel chosen = panel.required();
        Path file = frame;
        PictureFormat format = file == null ? PictureFormat.PNG : Destination.image(Input.extension(file));
        VirtualPanel virtual = new VirtualPanel(chosen);
        AtomicBoolean stop = new AtomicBoolean();
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        try (Port line = Ports.open(port, virtual.baud())) {
            // Being told to end is this command's success, which the JVM would report as a failure.
            Ports.beforeShutdown(() -> {
                if (!exit.isDone()) {
                    stop.set(true);
                    Runtime.getRuntime().halt(exit.join());
                }
            });
            out().println(
                    chosen.id() + " is answering on " + port + " at " + virtual.baud() + " baud. End it with Ctrl+C.");
            try {
                new PanelServer(line, virtual).run(stop::get);
            } finally {
                exit.complete(finish(virtual, format));
            }
        }
    }

    private int finish(VirtualPanel virtual, PictureFormat format) {
        if (virtual.lost() > 0) {
            err().println("glcd: The panel lost " + Words.count(virtual.lost(), "byte")
                    + " that came while its buffer was full or it was deaf.");
        }
        Path file = frame;
        try {
            if (file != null) {
                Output.write(file, format.write(file, virtual.frame()));
            }
            return 0;
        } catch (InputException e) {
            err().println(e.getMessage());
            return 1;
        }
    }
}
