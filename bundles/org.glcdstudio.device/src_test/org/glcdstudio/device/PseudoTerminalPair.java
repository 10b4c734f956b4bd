package org.glcdstudio.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.glcdstudio.device.port.Port;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.PanelServer;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.link.LinkException;

/**
 * Two pseudo-terminals that socat joins, each reached through a link, with a virtual panel on the far one if
 * wanted.
 */
public final class PseudoTerminalPair implements AutoCloseable {
    private final Process socat;
    private final Path near;
    private final Path far;
    private final AtomicBoolean stop = new AtomicBoolean();
    private CompletableFuture<?> server = CompletableFuture.completedFuture(true);

    public PseudoTerminalPair(Path folder) throws IOException, InterruptedException {
        near = folder.resolve("near");
        far = folder.resolve("far");
        socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + near, "pty,raw,echo=0,link=" + far).start();
        for (int i = 0; i < 1000 && !(Files.exists(near) && Files.exists(far)); i++) {
            Thread.sleep(10);
        }
    }

    public String near() {
        return near.toString();
    }

    public String far() {
        return far.toString();
    }

    public VirtualPanel serve(VirtualPanel panel) throws LinkException {
        Port port = Ports.open(far(), panel.baud());
        stop.set(false);
        server = CompletableFuture.supplyAsync(() -> {
            try (port) {
                new PanelServer(port, panel).run(stop::get);
                return true;
            } catch (LinkException pulled) {
                return false;
            }
        }, task -> new Thread(task).start());
        return panel;
    }

    /** Stops the panel, which then finishes what it was sent. The cable stays. */
    public void silence() {
        stop.set(true);
        server.join();
    }

    public void pull() {
        socat.destroy();
        socat.onExit().join();
    }

    @Override
    public void close() {
        silence();
        pull();
    }
}
