package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.trace.Trace;

/**
 * Chooses the commands that put a picture on one panel. It knows a panel only by its drawing commands, its codec and
 * its emulator.
 *
 * @param thorough false for a quick result, good enough while the user is still drawing
 * @param cancellation ends the work, and that of a script that uses it, with a {@code CancellationException}
 * @param mayPause whether the stream's pauses are sure to be made, so that a picture may depend on one
 */
public record PictureOptimiser(Panel panel, Goal goal, int baud, boolean thorough, Cancellation cancellation,
        boolean mayPause) {

    public PictureOptimiser(Panel panel, Goal goal) {
        this(panel, goal, panel.baud());
    }

    public PictureOptimiser(Panel panel, Goal goal, int baud) {
        this(panel, goal, baud, true);
    }

    public PictureOptimiser(Panel panel, Goal goal, int baud, boolean thorough) {
        this(panel, goal, baud, thorough, Cancellation.NEVER);
    }

    public PictureOptimiser(Panel panel, Goal goal, int baud, boolean thorough, Cancellation cancellation) {
        this(panel, goal, baud, thorough, cancellation, false);
    }

    /** For a stream that is sent or goes into a sender. Bare bytes hold no pause. */
    public PictureOptimiser withPauses() {
        return new PictureOptimiser(panel, goal, baud, thorough, cancellation, true);
    }

    /** Those whose results compete. What the goal of size would send is among them, so time is never the slower. */
    List<PictureOptimiser> rivals() {
        return goal == Goal.TIME
                ? List.of(this, new PictureOptimiser(panel, Goal.SIZE, baud, thorough, cancellation, mayPause))
                : List.of(this);
    }

    PictureOptimiser quick() {
        return new PictureOptimiser(panel, goal, baud, false, cancellation, mayPause);
    }

    /** Commands known to leave exactly {@code after}, from {@code before} or, if that is null, from anything. */
    public List<Command> paint(@Nullable Bitmap before, Bitmap after) {
        return paint(before, after, Freedom.RAM_AND_TEXT);
    }

    /** @param freedom what the stream around the picture allows */
    List<Command> paint(@Nullable Bitmap before, Bitmap after, Freedom freedom) {
        PlainPainter painter = new PlainPainter(freedom);
        if (goal == Goal.NONE || after.equals(before)) {
            return painter.paint(this, before, after);
        }
        StoredContent stored = new StoredContent(this, before, after, freedom);
        List<List<Command>> best = new ArrayList<>();
        for (PictureOptimiser rival : rivals()) {
            List<List<Command>> ways = new ArrayList<>(List.of(painter.paint(rival, before, after)));
            ways.addAll(stored.alternatives(rival, painter));
            List<Command> way = rival.cheapest(ways);
            best.add(mayPause && freedom == Freedom.ALL ? stored.orRolling(rival, way) : way);
        }
        return cheapest(best);
    }

    /** The emulator after it has run some commands on a picture. An unknown one is best tried as the inverse. */
    Emulator run(List<Command> commands, Bitmap before) {
        Emulator emulator = panel.showing(before).powerOn();
        emulator.accept(program(commands).bytes());
        return emulator;
    }

    /** The first of the cheapest. */
    List<Command> cheapest(List<List<Command>> ways) {
        List<Command> best = ways.get(0);
        long least = Long.MAX_VALUE;
        for (int i = 0; ways.size() > 1 && i < ways.size(); i++) {
            long cost = goal == Goal.TIME ? trace(ways.get(i)).pacedMicros() : program(ways.get(i)).bytes().length;
            if (cost < least) {
                least = cost;
                best = ways.get(i);
            }
        }
        return best;
    }

    Trace trace(List<Command> commands) {
        return Trace.of(panel, program(commands), baud);
    }

    /** The bytes as they would be sent: a mode is set only when it changes, and put back at the end. */
    Program program(List<Command> commands) {
        cancellation.check();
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
