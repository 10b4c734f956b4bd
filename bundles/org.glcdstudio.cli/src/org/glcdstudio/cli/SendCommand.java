package org.glcdstudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.device.Session;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.link.LinkException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send", description = "Sends inputs to a panel, each as if it had just been switched on.")
final class SendCommand extends Subcommand {
    @Mixin
    private PanelOptions panel = new PanelOptions();

    @Mixin
    private FlashedOption flashed = new FlashedOption();
    @Mixin
    private ValueOptions set = new ValueOptions();
    @Mixin
    private PortOptions port = new PortOptions();
    @Option(names = "--optimize", paramLabel = "GOAL", completionCandidates = Candidates.GoalWords.class,
            description = "time (the default), size or none.")
    private Goal goal = Goal.TIME;
    @Option(names = "--keep",
            description = "Leaves the screen and the modes as they are before each input.")
    private boolean keep;
    @Option(names = "--yes", description = "Allows a factory reset, or overwriting a font.")
    private boolean yes;
    @Parameters(paramLabel = "INPUT", arity = "1..*",
            description = "A script, a screen, an image or a .bin stream.")
    private List<Path> inputs =
            new ArrayList<>();

    @Override
    void run() throws InputException, LinkException {
        port.name();
        List<Composition> compositions = new ArrayList<>();
        forEach(inputs, input -> {
            byte[] bytes = Input.bytes(input);
            Target target = flashed.applyTo(panel.target(input, bytes), input, err()::println);
            if (!compositions.isEmpty() && !compositions.get(0).panel().id().equals(target.panel().id())) {
                throw new InputException(input, "This is for " + target.panel().id() + ", but the first input is for "
                        + compositions.get(0).panel().id() + ".");
            }
            VariableValues values = set.start();
            PictureOptimiser optimiser = new PictureOptimiser(target.panel(), goal, port.baud(target.panel()));
            Composition composition =
                    new Composer(target, optimiser.withPauses()).file(input, bytes, null, values).checked();
            set.used(input, values);
            composition.warnings().forEach(err()::println);
            composition.allCautions().stream().filter(caution -> !composition.cautions().contains(caution))
                    .forEach(caution -> err().println(Problem.warning(Place.of(input), "Raw bytes hold " + caution)));
            compositions.add(composition);
        });
        set.checkNames();
        confirm(compositions.stream().flatMap(composition -> composition.cautions().stream()).distinct().toList(), yes);
        try (Session session = port.open(compositions.get(0).panel())) {
            for (int i = 0; i < inputs.size(); i++) {
                byte[] replies;
                try (TerminalProgress progress = new TerminalProgress(err())) {
                    replies = session.send(compositions.get(i), !keep, progress);
                }
                out().println(inputs.get(i) + ": sent " + Words.count(compositions.get(i).bytes().length, "byte")
                        + (replies.length == 0 || replies.length > 64 || isOnlyAcknowledged(compositions.get(i)) ? ""
                                : "; the panel answered " + HexFormat.ofDelimiter(" ").formatHex(replies)));
            }
        }
    }

    /** A byte for each command only says that it has run, which the count of bytes says too. */
    private static boolean isOnlyAcknowledged(Composition sent) {
        return sent.panel().link().pacing() == LinkSpec.Pacing.ACKNOWLEDGED
                && sent.trace().steps().stream().allMatch(step -> step.replies().length <= 1);
    }
}
