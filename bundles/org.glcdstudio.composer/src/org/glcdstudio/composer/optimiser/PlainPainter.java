package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.trace.Trace;

/**
 * Finds the commands between two pictures without using anything stored. It remembers its searches, so that another
 * goal repeats none of them.
 */
final class PlainPainter {
    private final Freedom freedom;
    /** By the picture before and the picture after. */
    private final Map<List<Optional<Bitmap>>, PictureSearch> searches = new HashMap<>();

    PlainPainter(Freedom freedom) {
        this.freedom = freedom;
    }

    /** The cheapest of the search's results, the changed runs and the plain upload. */
    List<Command> paint(PictureOptimiser optimiser, @Nullable Bitmap before, Bitmap after) {
        optimiser.cancellation().check();
        Drawing drawing = optimiser.panel().drawing();
        if (before == null && optimiser.goal() == Goal.NONE) {
            return drawing.upload(after);
        }
        List<List<Command>> ways = new ArrayList<>();
        if (optimiser.goal() != Goal.NONE && optimiser.thorough() && !after.equals(before)
                && !drawing.hasOnlyPictures()) {
            PictureSearch search = searches.computeIfAbsent(List.of(Optional.ofNullable(before), Optional.of(after)),
                    pictures -> new PictureSearch(optimiser, before, after, freedom));
            for (List<Command> found : results(optimiser, search)) {
                Emulator emulator = optimiser.run(found, before == null ? after.inverted() : before);
                if (emulator.doubt().isEmpty() && emulator.canvas().equals(after)) {
                    ways.add(0, found);
                }
            }
        }
        List<Command> change = new ArrayList<>(before == null ? drawing.clear() : List.of());
        change.addAll(drawing.change(before == null ? new Bitmap(after.width(), after.height()) : before, after));
        ways.add(change);
        ways.add(drawing.upload(after));
        return optimiser.cheapest(ways);
    }

    /** A search's own results, before they are checked in the emulator. That of the fewest bytes comes first. */
    static List<List<Command>> results(PictureOptimiser optimiser, PictureSearch search) {
        List<List<Command>> results = new ArrayList<>();
        search.fewestBytes().ifPresent(results::add);
        if (optimiser.goal() == Goal.TIME && !results.isEmpty()) {
            Trace smallest = optimiser.trace(results.get(0));
            double wire = smallest.program().bytes().length * optimiser.panel().link().byteMicros(optimiser.baud());
            // The goal counts the host's pauses. A result must be no slower for a host that makes none, either.
            search.quicker(smallest.micros() / wire).stream()
                    .filter(each -> optimiser.trace(each).micros() <= smallest.micros()).forEach(results::add);
        }
        return results;
    }
}
