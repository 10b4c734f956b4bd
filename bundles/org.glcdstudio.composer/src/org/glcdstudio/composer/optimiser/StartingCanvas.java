package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;

/**
 * The first commands of a picture, which may paint over pixels that later ones put right.
 *
 * @param canvas what they leave
 */
record StartingCanvas(List<Command> commands, Bitmap canvas, double cost) {
    /** A filled screen is tried if more than this share of the pixels is on. */
    private static final double FILLED_SCREEN_SHARE = 0.25;
    /** How many fills are tried, the largest first. */
    private static final int MOST_FILLS_TRIED = 12;
    /** The fewest pixels that a fill covers. */
    private static final int LEAST_FILL_AREA = 150;
    /** More than this percentage of a fill's pixels must end in its colour. */
    private static final int LEAST_FILL_PERCENT = 60;
    /** A fill is kept if it saves more than this many times its own cost. */
    private static final int LEAST_FILL_SAVING = 2;

    /**
     * The starting canvases that are worth a search. The first is the old picture, a blank screen or a filled one,
     * whichever looks cheapest to finish. The second, if there is one, adds large fills to the first.
     */
    static List<StartingCanvas> promising(CostModel costs, @Nullable Bitmap before, Bitmap target,
            Cancellation cancellation) {
        CoverSolver cover = new CoverSolver(costs, target, cancellation);
        ToDoubleFunction<StartingCanvas> total =
                base -> base.cost
                        + CoverSolver.cost(cover.of(base.canvas.with(target, Ink.XOR), target.bounds()));
        List<Command> clear = costs.drawing().clear();
        StartingCanvas blank = new StartingCanvas(clear, new Bitmap(target.width(), target.height()), costs.of(clear));
        List<StartingCanvas> starts =
                new ArrayList<>(
                        before == null ? List.of(blank) : List.of(new StartingCanvas(List.of(), before, 0), blank));
        if (target.count() > FILLED_SCREEN_SHARE * target.bounds().area()) {
            // Where clearing is a single command, the fill can take its place.
            starts.add((clear.size() == 1 ? new StartingCanvas(List.of(), blank.canvas, 0) : blank)
                    .with(costs.solid(target.bounds(), Ink.SET)));
        }
        StartingCanvas best = starts.get(0);
        double least = Double.MAX_VALUE;
        for (StartingCanvas start : starts) {
            double cost = total.applyAsDouble(start);
            best = cost < least ? start : best;
            least = Math.min(least, cost);
        }
        StartingCanvas plain = best;
        for (Patch fill : best.fills(costs, target)) {
            StartingCanvas filled = best.with(fill);
            double cost = total.applyAsDouble(filled);
            // The search could draw the solid parts of a fill anyway, so a small saving is no reason for it.
            if (cost < least - LEAST_FILL_SAVING * fill.cost()) {
                best = filled;
                least = cost;
            }
        }
        return best == plain ? List.of(plain) : List.of(plain, best);
    }

    /** Fills of the large islands of wrong pixels that are mostly, but not wholly, of one colour. */
    private List<Patch> fills(CostModel costs, Bitmap target) {
        List<Patch> fills = new ArrayList<>();
        for (Ink ink : List.of(Ink.SET, Ink.CLEAR)) {
            Bitmap colour = ink == Ink.SET ? target : target.inverted();
            for (Rect area : SpriteFinder.islands(canvas.with(target, Ink.XOR).with(colour.inverted(), Ink.CLEAR))
                    .keySet()) {
                int count = colour.crop(area).count();
                if (area.area() >= LEAST_FILL_AREA && count < area.area()
                        && 100 * count > LEAST_FILL_PERCENT * area.area()) {
                    fills.add(costs.solid(area, ink));
                }
            }
        }
        return fills.stream().sorted(Comparator.comparingInt(fill -> -fill.area().area())).limit(MOST_FILLS_TRIED)
                .toList();
    }

    private StartingCanvas with(Patch fill) {
        Bitmap filled = canvas.copy();
        filled.fill(fill.area(), fill.ink());
        return new StartingCanvas(Double.isFinite(fill.cost())
                ? Stream.concat(commands.stream(), fill.commands().get().stream()).toList() : commands, filled,
                cost + fill.cost());
    }
}
