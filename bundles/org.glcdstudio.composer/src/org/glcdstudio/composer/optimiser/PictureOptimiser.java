package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Trace;
import org.glcdstudio.panels.storage.Slot;

/**
 * Chooses the commands that put a picture on one panel. It knows a panel only by its drawing commands, its codec and
 * its emulator.
 *
 * @param thorough false for a quick result, good enough while the user is still drawing
 * @param cancellation ends the work, and that of a script that uses it, with a {@code CancellationException}
 */
public record PictureOptimiser(Panel panel, Goal goal, int baud, boolean thorough, Cancellation cancellation) {

    /** The search's effort for each pixel of the panel. */
    private static final long EFFORT = 2500;
    /** How much the firmware's work counts while the wire is what takes the time. */
    private static final double HIDDEN_WORK = 0.12;

    public PictureOptimiser(Panel panel, Goal goal) {
        this(panel, goal, panel.baud());
    }

    public PictureOptimiser(Panel panel, Goal goal, int baud) {
        this(panel, goal, baud, true);
    }

    public PictureOptimiser(Panel panel, Goal goal, int baud, boolean thorough) {
        this(panel, goal, baud, thorough, Cancellation.NEVER);
    }

    PictureOptimiser quick() {
        return new PictureOptimiser(panel, goal, baud, false, cancellation);
    }

    /** Certain commands that leave exactly {@code after}, from {@code before} or, if that is null, from anything. */
    public List<Command> paint(@Nullable Bitmap before, Bitmap after) {
        return paint(before, after, true);
    }

    /** @param sprites whether it may use a RAM sprite that the project leaves free */
    List<Command> paint(@Nullable Bitmap before, Bitmap after, boolean sprites) {
        cancellation.check();
        Drawing drawing = panel.drawing();
        if (goal == Goal.NONE || after.equals(before)) {
            return before == null ? drawing.upload(after)
                    : cheaper(drawing.change(before, after), drawing.upload(after));
        }
        if (!thorough) {
            List<Command> change =
                    drawing.change(before == null ? new Bitmap(after.width(), after.height()) : before, after);
            return cheaper(before == null ? Stream.concat(drawing.clear().stream(), change.stream()).toList() : change,
                    drawing.upload(after));
        }
        boolean overlaps = panel.link().pacing() != LinkSpec.Pacing.ACKNOWLEDGED;
        // Time may take a second search, so its first is shorter.
        long effort = EFFORT * after.bounds().area() * (goal == Goal.TIME ? 3 : 4) / 4;
        List<Command> found =
                search(goal == Goal.SIZE ? 0 : overlaps ? HIDDEN_WORK : 1, effort, before, after, sprites);
        if (goal == Goal.TIME && overlaps
                && measure(found) > 1.2 * program(found).bytes().length * panel.link().byteMicros(baud)) {
            found = cheaper(found, search(1.5, effort / 3, before, after, sprites));
        }
        List<Command> simple = quick().paint(before, after);
        return drawsExactly(found, before, after) ? cheaper(found, simple) : simple;
    }

    private List<Command> search(double workWeight, long effort, @Nullable Bitmap before, Bitmap after,
            boolean sprites) {
        CostModel costs = new CostModel(panel, baud, workWeight);
        Optional<Slot> slot = sprites ? freeSlot() : Optional.empty();
        List<Background> backgrounds = Background.promising(costs, before, after);
        return backgrounds.stream().map(background -> {
            AnnealingSearch search = new AnnealingSearch(costs, background.canvas(), after,
                    wrong -> slot.map(free -> new SpriteFinder(costs, panel.storage(), free, after, wrong)));
            return Stream.concat(background.commands().stream(), search.run(effort / backgrounds.size()).stream())
                    .toList();
        }).reduce(this::cheaper).orElseThrow();
    }

    private Optional<Slot> freeSlot() {
        return panel
                .storage().slots().stream().filter(
                        slot -> slot.ram() && panel.setup().ram().stream()
                                .noneMatch(write -> slot.number() >= write.slot().number()
                                        && slot.number() < write.slot().number() + write.span()))
                .reduce((first, last) -> last);
    }

    /** Whether the emulator agrees. Where any picture may be there first, it starts from the worst: the opposite. */
    private boolean drawsExactly(List<Command> commands, @Nullable Bitmap before, Bitmap after) {
        Emulator emulator = panel.showing(before == null ? after.inverted() : before).powerOn();
        emulator.accept(program(commands).bytes());
        return emulator.doubt().isEmpty() && emulator.canvas().equals(after);
    }

    /** The first unless the second is cheaper. */
    public List<Command> cheaper(List<Command> first, List<Command> second) {
        return measure(second) < measure(first) ? second : first;
    }

    private long measure(List<Command> commands) {
        Program program = program(commands);
        return goal == Goal.TIME ? Trace.of(panel, program, baud).micros() : program.bytes().length;
    }

    /** The bytes as they would be sent: a mode is set only when it changes, and put back at the end. */
    private Program program(List<Command> commands) {
        List<Command> usual = panel.usualModes();
        Map<String, Command> modes = usual.stream().collect(Collectors.toMap(Command::name, mode -> mode));
        List<Command> sent = new ArrayList<>();
        for (Command command : Stream.concat(commands.stream(), usual.stream()).toList()) {
            if (!command.equals(modes.get(command.name()))) {
                modes.replace(command.name(), command);
                sent.add(command);
            }
        }
        return Program.of(panel.codec(), sent);
    }
}
