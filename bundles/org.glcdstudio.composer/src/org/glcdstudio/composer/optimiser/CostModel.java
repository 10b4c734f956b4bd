package org.glcdstudio.composer.optimiser;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Lazy;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;

/**
 * What commands cost on one panel, found by encoding them and running them in its emulator. The firmware's work counts
 * as so many bytes as would cross the wire in its time, times a weight. Not thread-safe.
 */
final class CostModel {
    /** What a byte costs. */
    static final int BYTE = 64;
    /** The cost of what the panel cannot draw. */
    static final int NEVER = 1 << 26;
    /** After this many equal commands, a codec has begun any batching that it can do. */
    private static final int BATCH_LENGTH = 6;

    private final Panel panel;
    private final Drawing drawing;
    private final double byteMicros;
    private final double workWeight;
    private final double commandExtra;
    private final Emulator scratch;
    private final Supplier<BlitPrices> blits = new Lazy<>(() -> new BlitPrices(this));
    private final Set<String> modeNames = new HashSet<>();
    /** By a command's name, the bytes that batching saves on it. */
    private final Map<String, Integer> savings = new HashMap<>();

    CostModel(Panel panel, int baud, double weight) {
        this.panel = panel;
        drawing = panel.drawing();
        byteMicros = panel.link().byteMicros(baud);
        workWeight = weight / byteMicros;
        commandExtra = workWeight * (panel.pacing().acknowledgeMicros(baud) + panel.pacing().pauseMicros());
        scratch = panel.powerOn();
        for (Command mode : scratch.modes()) {
            modeNames.add(mode.name());
        }
        work(drawing.clear());
    }

    Panel panel() {
        return panel;
    }

    Drawing drawing() {
        return drawing;
    }

    BlitPrices blits() {
        return blits.get();
    }

    /** What commands cost in the middle of a run of similar ones, where modes are already set and batching is on. */
    int of(List<Command> commands) {
        double cost = 0;
        for (Command command : commands) {
            if (!modeNames.contains(command.name())) {
                cost += length(command) + commandExtra + (workWeight == 0 ? 0 : workWeight * run(command));
            }
        }
        return (int) Math.round(BYTE * cost);
    }

    /** What a shape costs if one command draws it. A shape that takes several is better left to the search. */
    int ofSingle(Shape shape, Ink ink) {
        List<Command> commands = drawing.shape(shape, ink).orElse(List.of());
        int drawn = 0;
        for (Command command : commands) {
            drawn += modeNames.contains(command.name()) ? 0 : 1;
        }
        return drawn == 1 ? of(commands) : NEVER;
    }

    /** How far commands leave the firmware behind the wire, in the time of a byte. It may be less than nothing. */
    double workBeyondWire(List<Command> commands) {
        double work = work(commands) / byteMicros;
        for (Command command : commands) {
            work -= length(command);
        }
        return work;
    }

    private double work(List<Command> commands) {
        double work = 0;
        for (Command command : commands) {
            work += run(command);
        }
        return work;
    }

    /** The pixels that the panel's own command for a shape draws, if they are known exactly. */
    Optional<Bitmap> pixels(Shape shape) {
        return canvasAfter(drawing.shape(shape, Ink.SET).orElse(List.of()));
    }

    /** What commands leave on a blank canvas, if there are any and that is known exactly. */
    Optional<Bitmap> canvasAfter(List<Command> commands) {
        if (commands.isEmpty()) {
            return Optional.empty();
        }
        work(drawing.clear());
        work(commands);
        return scratch.doubt().isPresent() ? Optional.empty() : Optional.of(scratch.canvas().copy());
    }

    /** The same on top of a picture. */
    Optional<Bitmap> canvasAfter(List<Command> commands, Bitmap before) {
        return commands.isEmpty() ? Optional.empty()
                : canvasAfter(Stream.concat(drawing.upload(before).stream(), commands.stream()).toList());
    }

    private double run(Command command) {
        double work = 0;
        for (byte value : panel.codec().bytes(command)) {
            work += scratch.accept(value & 0xff);
        }
        return work;
    }

    private int length(Command command) {
        int alone = panel.codec().bytes(command).length;
        Integer saving = savings.get(command.name());
        if (saving == null) {
            saving = alone - batched(command, BATCH_LENGTH + 1) + batched(command, BATCH_LENGTH);
            savings.put(command.name(), saving);
        }
        return alone - saving;
    }

    private int batched(Command command, int copies) {
        return Program.of(panel.codec(), Collections.nCopies(copies, command)).bytes().length;
    }
}
