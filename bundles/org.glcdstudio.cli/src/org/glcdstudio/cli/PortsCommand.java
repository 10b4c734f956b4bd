package org.glcdstudio.cli;

import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.VirtualLine;
import picocli.CommandLine.Command;

@Command(name = "ports", description = "Lists the serial ports.")
final class PortsCommand extends Subcommand {
    @Override
    void run() {
        Ports.list().forEach(port -> out().printf("%-23s %s%n", port.path(), port.description()));
        out().printf("%-23s %s%n", VirtualLine.NAME, "A virtual panel, for trying things without hardware");
    }
}
