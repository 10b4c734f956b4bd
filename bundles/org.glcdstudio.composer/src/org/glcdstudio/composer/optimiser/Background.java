package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;

/**
 * The first commands of a picture, which may paint over pixels that later ones put right.
 *
 * @param canvas what they leave
 */
record Background(List<Command> commands, Bitmap canvas, double cost) {

    private static final int MOST_TRIED = 12;

    /** What is there, blank or filled, whichever looks cheapest to finish; and that with large fills, if they help. */
    static List<Background> promising(CostModel costs, @Nullable Bitmap before, Bitmap target) {
        CoverSolver cover = new CoverSolver(costs, target);
        ToDoubleFunction<Background> total =
                background -> background.cost
                        + CoverSolver.cost(cover.of(background.canvas.with(target, Ink.XOR), target.bounds()));
        List<Command> clear = costs.drawing().clear();
        Background blank = new Background(clear, new Bitmap(target.width(), target.height()), costs.of(clear));
        List<Background> starts =
                new ArrayList<>(before == null ? List.of(blank) : List.of(new Background(List.of(), before, 0), blank));
        if (4 * target.count() > target.bounds().area()) {
            // Where clearing is a single command, the fill can take its place.
            starts.add((clear.size() == 1 ? new Background(List.of(), blank.canvas, 0) : blank)
                    .with(costs.solid(target.bounds(), Ink.SET)));
        }
        Background best = starts.get(0);
        double least = Double.MAX_VALUE;
        for (Background start : starts) {
            double cost = total.applyAsDouble(start);
            best = cost < least ? start : best;
            least = Math.min(least, cost);
        }
        Background plain = best;
        for (Patch fill : best.fills(costs, target)) {
            Background filled = best.with(fill);
            double cost = total.applyAsDouble(filled);
            // The search could draw the solid parts of it anyway, so it has to pay off clearly.
            if (cost < least - 2 * fill.cost()) {
                best = filled;
                least = cost;
            }
        }
        return best == plain ? List.of(plain) : List.of(plain, best);
    }

    /** Fills of the large patches of wrong pixels that are mostly, but not wholly, of one colour. */
    private List<Patch> fills(CostModel costs, Bitmap target) {
        List<Patch> fills = new ArrayList<>();
        for (Ink ink : List.of(Ink.SET, Ink.CLEAR)) {
            Bitmap colour = ink == Ink.SET ? target : target.inverted();
            for (Rect area : SpriteFinder.islands(canvas.with(target, Ink.XOR).with(colour.inverted(), Ink.CLEAR))
                    .keySet()) {
                int count = colour.crop(area).count();
                if (area.area() >= 150 && count < area.area() && 5 * count > 3 * area.area()) {
                    fills.add(costs.solid(area, ink));
                }
            }
        }
        return fills.stream().sorted(Comparator.comparingInt(fill -> -fill.area().area())).limit(MOST_TRIED).toList();
    }

    private Background with(Patch fill) {
        Bitmap filled = canvas.copy();
        filled.fill(fill.area(), fill.ink());
        return new Background(Double.isFinite(fill.cost())
                ? Stream.concat(commands.stream(), fill.commands().get().stream()).toList() : commands, filled,
                cost + fill.cost());
    }
}
