package org.glcdstudio.ui.device;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.services.IDisposable;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.device.Progress;
import org.glcdstudio.device.Session;
import org.glcdstudio.device.Transcript;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.ui.stage.Preview;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.Listeners;
import org.glcdstudio.ui.widgets.Services;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/**
 * The link to a panel. Operations run one at a time in a job, connect first if they must, and leave their outcome in
 * the status. A workbench service; use it on the UI thread.
 */
public final class Connection implements IDisposable {
    /** Something to do with a connected panel. It gives the status to show. */
    @FunctionalInterface
    interface Operation {
        String run(Session session, Progress progress) throws LinkException, InputException, CoreException;
    }

    private final Listeners listeners = new Listeners();
    private final Listeners traffic = new Listeners();
    private final Transcript transcript = new Transcript(Preferences.panel(), traffic::post);
    private final Bay bay = new Bay();
    private final PortChoice choice = new PortChoice();
    private volatile @Nullable Session session;
    private volatile List<Object> openedFor = List.of();
    private volatile Optional<PanelIdentity> identity = Optional.empty();
    private volatile String status = "Not connected.";
    private volatile boolean failed;
    private volatile double fraction;
    private @Nullable Job running;

    private Connection() {
    }

    public static Connection get() {
        return Services.get(Connection.class, Connection::new);
    }

    public PortChoice choice() {
        return choice;
    }

    public String status() {
        return status;
    }

    public boolean hasFailed() {
        return failed;
    }

    public boolean isBusy() {
        return running != null;
    }

    public boolean isConnected() {
        return session != null;
    }

    Optional<PanelIdentity> identity() {
        return identity;
    }

    Optional<Panel> panel() {
        return Optional.ofNullable(session).map(Session::panel);
    }

    double fraction() {
        return fraction;
    }

    Transcript transcript() {
        return transcript;
    }

    void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    void listenToTraffic(Widget owner, Runnable listener) {
        traffic.add(owner, listener);
    }

    void changed() {
        listeners.post();
    }

    VirtualPanel virtual(Panel panel) {
        return bay.get(panel);
    }

    /** The target of what the user is working on. */
    static Target target() {
        Stage stage = Stage.get();
        return stage.preview().map(Preview::target).orElseGet(
                () -> Workspace.current().map(stage.targets()::orDefault).orElse(Target.of(Preferences.panel())));
    }

    void say(String text, boolean bad) {
        status = text;
        failed = bad;
        changed();
    }

    /** Runs an operation, unless one is running. */
    void run(String title, Panel panel, Operation operation) {
        String port = choice.port();
        int baud = choice.baud(panel);
        start(title, progress -> {
            try {
                return operation.run(open(panel, port, baud, progress), progress);
            } catch (LinkException.NoAnswer | LinkException.Cancelled portIsFine) {
                if (identity.isEmpty()) {
                    close();
                }
                throw portIsFine;
            } catch (LinkException e) {
                close();
                throw e;
            }
        });
    }

    private Session open(Panel panel, String port, int baud, Progress progress) throws LinkException {
        Session open = session;
        List<Object> wanted = List.of(panel.id(), panel.setup().options(), panel.setup().fonts(), port, baud);
        if (open == null || !wanted.equals(openedFor)) {
            close();
            transcript.restart(panel);
            int rate = baud == 0 ? panel.baud() : baud;
            open = new Session(panel,
                    choice.isEmulator(port)
                            ? new VirtualLine(bay.get(panel), baud == 0 ? bay.get(panel).baud() : baud, true)
                            : Ports.open(port, rate),
                    baud == 0, transcript);
            session = open;
            openedFor = wanted;
            identify(open, progress);
        }
        return open;
    }

    /** Asks the panel what it is and how it is set, and gives that as a status. */
    String identify(Session open, Progress progress) throws LinkException {
        identity = Optional.of(open.identify(progress));
        return describe(open);
    }

    String describe(Session open) {
        return identity
                .map(found -> found.description() + " on " + open.portName() + " at " + found.baud() + " baud."
                        + (found.answered() ? "" : " This firmware never answers, so nothing shows that it is there."))
                .orElse("");
    }

    /** Work in a job. It gives the status to show. */
    @FunctionalInterface
    interface Work {
        String run(Progress progress) throws LinkException, InputException, CoreException;
    }

    void start(String title, Work work) {
        if (running != null) {
            Display.getCurrent().beep();
            return;
        }
        Job job = Job.create(title, monitor -> {
            SubMonitor bar = SubMonitor.convert(monitor, title, 100);
            try {
                say(work.run(progress(bar)), false);
            } catch (LinkException | InputException | CoreException e) {
                say(e.getMessage(), !(e instanceof LinkException.Cancelled));
            } finally {
                bay.save();
                fraction = 0;
                Tasks.later(() -> {
                    running = null;
                    listeners.fire();
                });
            }
        });
        running = job;
        say(title + "...", false);
        job.schedule();
    }

    private Progress progress(SubMonitor bar) {
        return new Progress() {
            @Override
            public void report(String what, double done) {
                bar.worked(Math.max(0, (int) (100 * done) - (int) (100 * fraction)));
                fraction = done;
                say(what + "...", false);
            }

            @Override
            public boolean isCancelled() {
                return bar.isCanceled();
            }
        };
    }

    public void cancel() {
        Job job = running;
        // A job that is cancelled before it starts never runs its own ending.
        if (job != null && job.cancel()) {
            running = null;
            say("Cancelled.", false);
        }
    }

    void disconnect() {
        start("Disconnecting", progress -> {
            close();
            return "Not connected.";
        });
    }

    void close() {
        Session open = session;
        session = null;
        identity = Optional.empty();
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void dispose() {
        if (running != null) {
            running.cancel();
        }
        close();
    }
}
