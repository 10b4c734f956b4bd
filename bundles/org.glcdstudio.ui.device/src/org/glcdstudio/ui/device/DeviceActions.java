package org.glcdstudio.ui.device;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.services.IDisposable;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.device.Backup;
import org.glcdstudio.device.FlashPlan;
import org.glcdstudio.device.FlashReport;
import org.glcdstudio.device.Mirror;
import org.glcdstudio.device.WatchedLine;
import org.glcdstudio.device.port.Port;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.PanelServer;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.ui.explorer.NewFileWizard;
import org.glcdstudio.ui.stage.Preview;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Still;
import org.glcdstudio.ui.stage.Subject;
import org.glcdstudio.ui.widgets.Services;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Workspace;

/** What the user can do with a panel. A workbench service; use it on the UI thread. */
final class DeviceActions implements IDisposable {
    private final Connection connection = Connection.get();
    private final Stage stage = Stage.get();
    private final FlashHistory history = new FlashHistory();
    /** Lives as long as the workbench, and so keeps the listeners alive whichever views are open. */
    private final Shell anchor = new Shell(Display.getCurrent(), SWT.NONE);
    private volatile Optional<Mirror> mirror = Optional.empty();
    private volatile Optional<FlashReport> report = Optional.empty();
    private boolean mirroring;
    private boolean listening;
    private volatile boolean mirrorSending;
    private Optional<Bitmap> mirrored = Optional.empty();
    private Optional<Subject> liveSince = Optional.empty();

    private DeviceActions() {
        stage.listen(anchor, () -> {
            if (!listening && stage.playhead().isLive() && !stage.subject().equals(liveSince)) {
                stage.playhead().showLive(null);
            }
            mirror();
        });
        connection.listen(anchor, this::mirror);
    }

    static DeviceActions get() {
        return Services.get(DeviceActions.class, DeviceActions::new);
    }

    FlashHistory history() {
        return history;
    }

    Optional<FlashReport> report() {
        return report;
    }

    /** Whether the link is busy with anything but the mirror, whose short turns should not disable the controls. */
    boolean isWorking() {
        return connection.isBusy() && !mirrorSending;
    }

    boolean isMirroring() {
        return mirroring;
    }

    /** Runs an operation that may draw on the panel. With the emulator, the Panel view shows it until the next edit. */
    private void draw(String title, Panel panel, Connection.Operation operation) {
        if (connection.isBusy()) {
            Display.getCurrent().beep();
            return;
        }
        report = Optional.empty();
        mirror.ifPresent(Mirror::forget);
        mirrorSending = false;
        if (connection.choice().isEmulator()) {
            showLive(connection.virtual(panel));
        }
        connection.run(title, panel, operation);
    }

    private void showLive(VirtualPanel virtual) {
        liveSince = stage.subject();
        stage.playhead().showLive(() -> {
            virtual.advance(VirtualLine.wallClock());
            return new Still(virtual.panel(), virtual.frame(), virtual.backlight());
        });
    }

    void connectOrDisconnect() {
        report = Optional.empty();
        mirroring = false;
        stage.playhead().showLive(null);
        if (connection.isConnected()) {
            connection.disconnect();
        } else {
            connection.run("Connecting", Connection.target().panel(),
                    (session, progress) -> connection.describe(session));
        }
    }

    void send() {
        Optional<Subject> subject = stage.subject();
        if (subject.isEmpty()) {
            connection.say("Open a script, a screen or a sprite to send.", true);
            return;
        }
        Target target = Connection.target();
        if (!allows(stage.preview().map(preview -> preview.composition().cautions()).orElse(List.of()))) {
            return;
        }
        int baud =
                Math.max(connection.choice().baud(target.panel()),
                        connection.identity().map(PanelIdentity::baud).orElse(0));
        String name = subject.get().file().getName();
        draw("Sending " + name, target.panel(), (session, progress) -> {
            Composition composition = subject.get().recipe().compose(target,
                    new PictureOptimiser(target.panel(), Goal.TIME, baud == 0 ? session.baud() : baud));
            if (composition.hasErrors()) {
                throw new InputException(Place.of(name),
                        "Nothing was sent, as there are errors. The Problems view lists them.");
            }
            session.send(composition, true, progress);
            return "Sent " + name + ": " + Words.count(composition.bytes().length, "byte") + ".";
        });
    }

    /** Sends one statement to the panel as it is. */
    void type(String statement) {
        Target target = Connection.target();
        ProjectFile project = target.project();
        Composition composition = new Composer(target, Goal.NONE)
                .script(project == null ? Path.of("console") : project.path(), statement);
        Optional<Problem> error = composition.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent()) {
            connection.say(error.get().message(), true);
        } else if (allows(composition.cautions())) {
            draw("Sending", target.panel(), (session, progress) -> {
                session.send(composition, false, progress);
                return "Sent " + Words.count(composition.bytes().length, "byte") + ".";
            });
        }
    }

    private static boolean allows(List<String> cautions) {
        return cautions.isEmpty() || Tasks.confirm("Send", String.join("\n", cautions), "Send Anyway");
    }

    void change(Panel panel, List<Command> commands) {
        if (allows(commands.stream().map(panel.rules()::caution).filter(caution -> !caution.isEmpty()).toList())) {
            draw("Changing the setting", panel, (session, progress) -> {
                session.send(commands, progress);
                return connection.identify(session, progress);
            });
        } else {
            connection.changed();
        }
    }

    void flash() {
        ProjectFile project = Connection.target().project();
        if (project == null) {
            connection.say("Open a file of the project that you want to flash.", true);
            return;
        }
        if (connection.isBusy() || !Tasks.page().saveAllEditors(true)) {
            return;
        }
        int baud = connection.choice().baud(Connection.target().panel());
        Tasks.background("Flash Project", () -> {
            Target target = Target.of(ProjectFile.open(project.folder()), null);
            if (target.layout().entries().isEmpty() && target.layout().problems().isEmpty()
                    && !target.panel().storage().slots().isEmpty()) {
                throw new InputException(Place.of("Nothing to flash"),
                        "No file has a slot yet. Drag one onto a slot in the Storage view.");
            }
            return FlashPlan.of(target.panel(), target.layout(), Place.of(project.path()),
                    baud == 0 ? target.panel().baud() : baud);
        }, plan -> new FlashWizard(plan, connection.choice().port(),
                item -> history.differs(project, plan.panel(), item.write()), () -> flash(project, plan))
                .open("Flash"));
    }

    private void flash(ProjectFile project, FlashPlan plan) {
        Tasks.attempt("Flash Project", () -> Tasks.page().showView(DeviceView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
        draw("Flashing", plan.panel(), (session, progress) -> {
            FlashReport done = session.flash(plan, progress);
            history.remember(project, plan.panel(), done);
            report = Optional.of(done);
            Optional<LinkException> failure = done.failure();
            if (failure.isPresent()) {
                throw failure.get() instanceof LinkException.Cancelled ? new LinkException.Cancelled(done.summary())
                        : new LinkException(done.summary());
            }
            return done.summary()
                    + (plan.items().stream().anyMatch(item -> item.slot().kind() == Slot.SlotKind.SPLASH)
                            ? " The logo shows at the next power-on." : "")
                    + (done.isUnverified() ? " Nothing could be read back: Device > Show Stored Pictures lets you look."
                            : "");
        });
    }

    /** Draws what the slots hold, each for a moment. */
    void showStored(List<Slot> slots) {
        Panel panel = Connection.target().panel();
        if (slots.isEmpty()) {
            connection.say("This project puts nothing in the panel's slots.", true);
            return;
        }
        draw("Showing stored pictures", panel, (session, progress) -> {
            session.show(slots, progress);
            return "The panel shows " + slots.get(slots.size() - 1).title() + ".";
        });
    }

    void screenshot() {
        Optional<IContainer> folder = Workspace.currentFolder();
        connection.run("Reading the screen", Connection.target().panel(), (session, progress) -> {
            IContainer home = folder.orElse(Workspace.root());
            Path file = Workspace.path(home).resolve(NewFileWizard.freeName(home, "screenshot", ".screen") + ".screen");
            Output.write(file, Output.utf8(Documents.write(Screen.of(session.screenshot(progress)))));
            Tasks.later(() -> Editors.open(file));
            return "Saved the panel's screen as " + file.getFileName() + ".";
        });
    }

    void backUp() {
        Path folder = Workspace.path(Workspace.root()).resolve(NewFileWizard.freeName(Workspace.root(), "Backup", ""));
        draw("Backing up", Connection.target().panel(), (session, progress) -> {
            int count = Backup.into(folder, session, progress);
            Tasks.later(() -> Editors.open(folder));
            return "Backed up " + Words.count(count, "screen") + " into the project " + folder.getFileName() + ".";
        });
    }

    void powerCycle() {
        VirtualPanel virtual = connection.virtual(Connection.target().panel());
        virtual.powerCycle(VirtualLine.wallClock());
        showLive(virtual);
        mirror.ifPresent(Mirror::forget);
        if (connection.choice().isEmulator() && !connection.isBusy()) {
            connection.close();
        }
        connection.say("The emulator was switched off and on.", false);
    }

    /** Answers on the chosen port as the panel would, until cancelled. */
    void listenAsPanel() {
        String port = connection.choice().port();
        if (connection.choice().isEmulator()) {
            connection.say("Choose the serial port that your microcontroller is wired to.", true);
            return;
        }
        if (connection.isBusy()) {
            return;
        }
        Panel panel = Connection.target().panel();
        VirtualPanel virtual = connection.virtual(panel);
        listening = true;
        mirroring = false;
        showLive(virtual);
        connection.start("Answering on " + port + " as " + panel.id() + " until you cancel", progress -> {
            connection.close();
            connection.transcript().restart(panel);
            try (Port open = Ports.open(port, virtual.baud())) {
                new PanelServer(
                        new WatchedLine(open, (written, bytes) -> connection.transcript().crossed(!written, bytes)),
                        virtual).run(progress::isCancelled);
            } finally {
                Tasks.later(() -> {
                    listening = false;
                    stage.playhead().showLive(null);
                });
            }
            return "Stopped answering on " + port + ".";
        });
    }

    void toggleMirror() {
        mirroring = !mirroring;
        mirror = Optional.empty();
        mirrored = Optional.empty();
        connection.say(mirroring ? "Edits now reach the panel as you make them." : "The live mirror is off.", false);
    }

    /** Sends the preview if the link is free. If it is not, the newest preview goes when it is. */
    private void mirror() {
        mirrorSending &= connection.isBusy();
        mirroring &= !connection.hasFailed();
        Optional<Preview> preview = stage.preview()
                .filter(now -> mirroring && !connection.isBusy() && !Optional.of(now.trace().frame()).equals(mirrored));
        if (preview.isEmpty()) {
            return;
        }
        Bitmap frame = preview.get().trace().frame();
        Target target = preview.get().target();
        mirrored = Optional.of(frame);
        mirrorSending = true;
        connection.run("Mirroring", target.panel(), (session, progress) -> {
            Mirror own = mirror.filter(old -> old.isOn(session)).orElseGet(() -> new Mirror(session, target));
            mirror = Optional.of(own);
            own.offer(frame);
            return "Mirrored: " + Words.count(own.flush(progress), "byte") + ".";
        });
    }

    @Override
    public void dispose() {
        mirroring = false;
    }
}
