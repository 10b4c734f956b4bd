package org.glcdstudio.composer.optimiser;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/** What solids and lines cost on a panel, and which of them it has. Each size is asked of the cost model once. */
final class StrokePrices {
    /** The side of the shapes that show what a panel can draw. */
    private static final int SAMPLE = 9;
    /** The rows of a table of solids that are kept for those lower than a page, which depend on where they start. */
    private static final int LOW_SOLID_ROWS = 64;

    private final CostModel costs;
    private final Ink pen;
    private final int width;
    private final int height;
    private final int[][] solids = new int[Pass.values().length][0];
    private final int[][] slants = new int[Pass.values().length][0];
    private final boolean[] fills = new boolean[Pass.values().length];
    private final boolean[] slanting = new boolean[Pass.values().length];
    private final boolean[] framing = new boolean[Pass.values().length];
    private final int pathCost;
    private final boolean linksSingleSteps;

    StrokePrices(CostModel costs, Ink pen) {
        this.costs = costs;
        this.pen = pen;
        width = costs.panel().width();
        height = costs.panel().height();
        for (Pass pass : Pass.values()) {
            Ink ink = pass.ink(pen);
            fills[pass.ordinal()] =
                    costs.ofSingle(new Shape.Box(new Rect(0, 0, SAMPLE, SAMPLE), 0, true), ink) < CostModel.NEVER;
            framing[pass.ordinal()] =
                    costs.ofSingle(new Shape.Box(new Rect(0, 0, SAMPLE, SAMPLE), 0, false), ink) < CostModel.NEVER;
            slanting[pass.ordinal()] = costs.ofSingle(new Shape.Segment(0, 0, SAMPLE, SAMPLE), ink) < CostModel.NEVER;
        }
        Optional<List<Command>> path = corner(SAMPLE);
        pathCost = path.isEmpty() ? 0 : costs.ofSingle(new Shape.Segment(0, 0, SAMPLE, 0), Ink.SET)
                + costs.ofSingle(new Shape.Segment(SAMPLE, 0, SAMPLE, SAMPLE), Ink.SET) - costs.of(path.get());
        linksSingleSteps = corner(1).isPresent();
    }

    private Optional<List<Command>> corner(int x) {
        return costs.drawing().shape(
                new Shape.Polygon(List.of(new Pixel(0, 0), new Pixel(x, 0), new Pixel(x, SAMPLE)), false, false),
                Ink.SET);
    }

    /** What a line saves by going on from the end of another, or 0 if the panel has no command for that. */
    int pathCost() {
        return pathCost;
    }

    /** What a patch costs as a command of its own. */
    int alone(Patch patch) {
        return patch.cost() + (patch.links() ? pathCost : 0);
    }

    /** Whether a line with bounds of this size can be part of a path. */
    boolean links(Pass pass, int across, int down) {
        return pathCost > 0 && (pass == Pass.PEN || pass == Pass.FINISH) && across + down > (linksSingleSteps ? 2 : 3);
    }

    boolean hasFrames(Pass pass) {
        return framing[pass.ordinal()];
    }

    boolean hasSlants(Pass pass) {
        return slanting[pass.ordinal()];
    }

    /** Whether the panel can fill a rectangle whose sides are both longer than two pixels. */
    boolean hasFills(Pass pass) {
        return fills[pass.ordinal()];
    }

    int pixel() {
        return solid(new Rect(0, 0, 1, 1), Pass.PEN);
    }

    int solid(Rect area, Pass pass) {
        int thickness = Math.min(area.width(), area.height());
        if (thickness > 2 && !hasFills(pass)) {
            return CostModel.NEVER;
        }
        if (solids[pass.ordinal()].length == 0) {
            solids[pass.ordinal()] = new int[width * (height + LOW_SOLID_ROWS)];
        }
        int[] table = solids[pass.ordinal()];
        int row = thickness > 1 && area.height() < 8 ? height + 8 * area.height() + area.y() % 8 : area.height() - 1;
        int at = row * width + area.width() - 1;
        if (table[at] == 0) {
            table[at] = costs.ofSingle(shape(area), pass.ink(pen));
        }
        return table[at];
    }

    /** A slanting line counts only if the panel takes the host's pixels for it, which depends on its direction. */
    int slant(Shape.Segment line, Pass pass) {
        if (slants[pass.ordinal()].length == 0) {
            slants[pass.ordinal()] = new int[4 * width * height];
        }
        int[] table = slants[pass.ordinal()];
        int at = (line.y2() - line.y1() + height) * 2 * width + line.x2() - line.x1() + width;
        if (table[at] == 0) {
            Optional<Bitmap> drawn = costs.pixels(line);
            table[at] = drawn.isPresent() && drawn.get().equals(line.mask(width, height))
                    ? costs.ofSingle(line, pass.ink(pen)) : CostModel.NEVER;
        }
        return table[at];
    }

    /** The shape that fills an area. */
    static Shape shape(Rect area) {
        return area.width() == 1 || area.height() == 1
                ? new Shape.Segment(area.x(), area.y(), area.right(), area.bottom()) : new Shape.Box(area, 0, true);
    }
}
