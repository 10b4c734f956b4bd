package org.glcdstudio.ui.device;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.device.Progress;
import org.glcdstudio.device.Session;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelSetup;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.trace.Trace;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.preview.PreviewSource;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.workspace.TargetService;

/**
 * Sends things to the panel. What the user is asked about is always the very stream that is then sent, never an earlier
 * preview of it.
 */
record Sender(ConnectionService connection) {
    private void write(String title, DeviceTask.DeviceWork work) {
        connection.start(new DeviceTask(title, DeviceTask.DeviceEffect.WRITES, work));
    }

    /** Goes on only if there is nothing to be careful of, or the user says so. */
    private static void confirm(List<String> cautions, Progress progress) {
        if (!cautions.isEmpty()
                && !UiThread.ask(() -> Dialogs.confirm("Send", cautions, "Send Anyway"), progress::isCancelled)) {
            throw new CancellationException();
        }
    }

    /** Sends an editor's content, from the state of power-on. */
    void source(PreviewSource source, TargetService targets) {
        String name = source.file().getName();
        write("Sending " + name, progress -> {
            Target target = PortContents.known(targets.load(source.file(), source.script()));
            int baud =
                    Math.max(new PortChoice(target).firstBaud(), connection.link().identity().map(PanelIdentity::baud)
                            .filter(target.panel().link().bauds()::contains).orElse(0));
            Composition composition = source.recipe().compose(target,
                    new PictureOptimiser(target.panel(), Goal.TIME, baud, true, progress::isCancelled));
            if (composition.hasErrors()) {
                throw new InputException(Place.of(name),
                        "Nothing was sent, as there are errors. The Problems view lists them.");
            }
            confirm(composition.allCautions(), progress);
            PortContents.sending(target, composition.trace());
            connection.openToDraw(target, progress).send(composition, true, progress);
            return "Sent " + name + ": " + Words.count(composition.bytes().length, "byte")
                    + (usesFlashed(composition) ? ", using the pictures that are flashed to the panel." : ".");
        });
    }

    /** Whether a panel with nothing flashed would show something else. */
    private static boolean usesFlashed(Composition composition) {
        PanelSetup setup = composition.panel().setup();
        Panel empty = composition.panel().with(setup.withContents(PanelSetup.FACTORY.memory(), setup.ram()));
        return !setup.flashed().isEmpty()
                && !Trace.of(empty, composition.program()).frame().equals(composition.trace().frame());
    }

    /** Sends one statement to the panel as it is. */
    void statement(Target target, String statement) {
        ProjectFile project = target.project();
        write("Sending", progress -> {
            Composition composition = new Composer(target,
                    new PictureOptimiser(target.panel(), Goal.NONE, target.panel().baud(), true, progress::isCancelled))
                    .script(project == null ? Path.of("console") : project.path(), statement);
            Optional<Problem> error = composition.problems().stream().filter(Problem::isError).findFirst();
            if (error.isPresent()) {
                throw new InputException(Place.of("Not sent"), error.get().message());
            }
            confirm(composition.allCautions(), progress);
            PortContents.sending(target, composition.trace());
            connection.openToDraw(target, progress).send(composition, false, progress);
            return "Sent " + Words.count(composition.bytes().length, "byte") + ".";
        });
    }

    /** Sends the commands that change a setting, and asks the panel how it is set now. */
    void setting(Target target, List<Command> commands) {
        write("Changing the setting", progress -> {
            confirm(commands.stream().map(target.panel().rules()::caution).filter(caution -> !caution.isEmpty())
                    .toList(),
                    progress);
            PortContents.sending(target, Trace.of(target.panel(), Program.of(target.panel().codec(), commands)));
            Session session = connection.openToDraw(target, progress);
            session.send(commands, progress);
            return connection.link().identify(session, progress);
        });
    }

    /** Draws what some slots hold, each for a moment. */
    void stored(Target target, List<Slot> slots) {
        write("Showing stored pictures", progress -> {
            connection.openToDraw(target, progress).show(slots, progress);
            return "The panel shows " + slots.get(slots.size() - 1).title() + ".";
        });
    }
}
