package org.glcdstudio.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.glcdstudio.core.Place;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.trace.Trace;

/** Streams of commands drawn at random from a panel's table. */
final class RandomStreams {
    private final Panel panel;
    private final Random random;
    private final List<CommandSpec> specs;

    RandomStreams(Panel panel, long seed) {
        this.panel = panel;
        random = new Random(seed);
        specs = panel.commands().all().stream().filter(spec -> !spec.is(CommandSpec.Trait.CHANGES_BAUD)).toList();
    }

    /** Up to a dozen commands, of which the emulator calls none undefined. Half of the streams are batched. */
    byte[] next() {
        List<Command> commands = new ArrayList<>();
        boolean batch = random.nextBoolean();
        byte[] bytes = {};
        boolean ended = false;
        for (int wanted = 1 + random.nextInt(12); commands.size() < wanted && !ended;) {
            commands.add(command());
            Program program =
                    Program.of(panel.codec(), commands, Collections.nCopies(commands.size(), Place.of("")), batch);
            Trace trace = Trace.of(panel, program);
// Whether bytes behind a reset are lost, and when a very low XOFF mark is passed, is a matter of timing.
            if (trace.steps().stream().flatMap(step -> step.notes().stream())
                    .anyMatch(note -> note.kind().compareTo(Note.NoteKind.APPROXIMATE) >= 0)
                    || trace.emulator().flowMarks().filter(marks -> marks.xoff() < 166).isPresent()
                    || trace.emulator().isDeaf() && trace.micros() > 1_500_000) {
                commands.remove(commands.size() - 1);
            } else {
                bytes = program.bytes();
                ended = trace.emulator().isDeaf();
            }
        }
        return bytes;
    }

    Command command() {
        CommandSpec spec = specs.get(random.nextInt(specs.size()));
        int[] arguments = spec.parameters().stream().mapToInt(this::value).toArray();
        int[] data = switch (spec.payload().kind()) {
            case TEXT -> random.ints(1 + random.nextInt(40))
                    .map(any -> random.nextInt(12) == 0 && spec == CommandSpec.PRINT
                            ? "\r\n\b".charAt(random.nextInt(3)) : ' ' + random.nextInt(95))
                    .filter(character -> character != '|').toArray();
            case POINTS -> IntStream.range(0, 4 + 2 * random.nextInt(6))
                    .map(i -> near(i % 2 == 0 ? panel.width() : panel.height())).toArray();
            default -> random.ints(spec.payload().length().applyAsInt(arguments)).toArray();
        };
        return spec.call(arguments).with(Command.raw(data).data());
    }

    private int value(Parameter parameter) {
        if (!parameter.words().isEmpty() && random.nextBoolean()) {
            int word = List.copyOf(parameter.words().values()).get(random.nextInt(parameter.words().size()));
            return Math.min(parameter.max(), word + (random.nextInt(4) == 0 ? random.nextInt(8) : 0));
        }
        return parameter.min() + near(parameter.max() - parameter.min() + 1);
    }

    /** Often from a narrow range, so that points coincide and shapes are thin. */
    private int near(int bound) {
        return random.nextInt(
                random.nextInt(3) == 0 ? Math.min(bound, 6) : random.nextBoolean() ? Math.min(bound, 48) : bound);
    }
}
