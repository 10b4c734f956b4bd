package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;

/**
 * The first commands of a picture, which set every pixel, erase parts of the old picture, or are none.
 *
 * @param canvas what they leave
 * @param cost   about what the whole picture costs from here, without any search
 */
record StartingCanvas(List<Command> commands, Bitmap canvas, int cost) {
    /** A filled screen is tried if more than this share of the pixels is on. */
    private static final double FILLED_SCREEN_SHARE = 0.25;

    /**
     * The old picture as it is or partly erased, a blank screen, a filled one or one of the panel's backgrounds,
     * whichever looks cheapest to finish. The old picture, or without one the blank screen, comes second if it is not
     * first, because the estimate knows nothing of inverting and overdrawing.
     */
    static List<StartingCanvas> promising(CostModel costs, @Nullable Bitmap before, Bitmap target, Freedom freedom) {
        Drawing drawing = costs.drawing();
        List<List<Command>> ways = new ArrayList<>(List.of(drawing.clear()));
        Shape screen = new Shape.Box(target.bounds(), 0, true);
        if (target.count() > FILLED_SCREEN_SHARE * target.bounds().area()
                && costs.ofSingle(screen, Ink.SET) < CostModel.NEVER) {
            List<Command> fill = new ArrayList<>(drawing.clearTextLayer());
            fill.addAll(drawing.shape(screen, Ink.SET).orElseThrow());
            ways.add(fill);
        }
        ways.addAll(freedom.allows(Freedom.RAM) ? drawing.backgrounds(target) : List.of());
        List<StartingCanvas> starts = new ArrayList<>();
        if (before != null) {
            starts.add(of(costs, List.of(), before, target));
            List<Command> spaces =
                    freedom.allows(Freedom.RAM_AND_TEXT) ? SpaceEraser.commands(costs, before, target) : List.of();
            costs.canvasAfter(spaces, before).ifPresent(erased -> starts.add(of(costs, spaces, erased, target)));
        }
        for (List<Command> way : ways) {
            starts.add(of(costs, way, costs.canvasAfter(way).orElseThrow(), target));
        }
        StartingCanvas plain = starts.get(0);
        StartingCanvas best = plain;
        for (StartingCanvas start : starts) {
            best = start.cost < best.cost ? start : best;
        }
        return best == plain ? List.of(plain) : List.of(best, plain);
    }

    List<Command> followedBy(List<Command> rest) {
        List<Command> all = new ArrayList<>(commands);
        all.addAll(rest);
        return all;
    }

    private static StartingCanvas of(CostModel costs, List<Command> commands, Bitmap canvas, Bitmap target) {
        return new StartingCanvas(commands, canvas,
                costs.of(commands) + PatchRepair.estimate(new PatchMaker(costs, canvas, target)));
    }
}
