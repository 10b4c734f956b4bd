package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;

/**
 * Erases parts of the old picture by printing spaces, on a panel that otherwise has only lines for that. A space takes
 * one byte for its whole cell, and is blank in any font, so the firmware's glyphs need not be known.
 */
final class SpaceEraser {
    private final CostModel costs;
    private final Drawing drawing;
    private final PixelFont font;
    private final Bitmap before;
    private final Bitmap target;
    private final int cellWidth;

    private SpaceEraser(CostModel costs, Bitmap before, Bitmap target) {
        this.costs = costs;
        this.before = before;
        this.target = target;
        drawing = costs.drawing();
        font = costs.panel().fonts().get(0);
        cellWidth = font.glyph(' ').map(Glyph::advance).orElse(0);
    }

    /** Commands that erase the cells which look cheaper to draw anew than to correct. There may be none. */
    static List<Command> commands(CostModel costs, Bitmap before, Bitmap target) {
        if (costs.blits().exists() || costs.panel().fonts().isEmpty()
                || costs.ofSingle(new Shape.Box(target.bounds(), 0, true), Ink.CLEAR) < CostModel.NEVER) {
            return List.of();
        }
        SpaceEraser eraser = new SpaceEraser(costs, before, target);
        List<Command> commands = new ArrayList<>();
        for (int y = 0; eraser.cellWidth > 0 && y < target.height(); y += eraser.font.height()) {
            eraser.runs(y).forEach(run -> commands.addAll(eraser.ifCheaper(run)));
        }
        return commands;
    }

    /** Neighbouring cells of a line of text, of which the first and the last gain by a space and none loses. */
    private List<Rect> runs(int y) {
        List<Rect> runs = new ArrayList<>();
        Rect run = Rect.EMPTY;
        for (int x = 0; x < target.width(); x += cellWidth) {
            Rect cell = new Rect(x, y, cellWidth, font.height());
            int gain = spaces(cell).isPresent() ? gain(cell) : -1;
            if (gain > 0) {
                run = run.union(cell);
            }
            if (!run.isEmpty() && (gain < 0 || cell.right() + 1 >= target.width())) {
                runs.add(run);
                run = Rect.EMPTY;
            }
        }
        return runs;
    }

    /** How many fewer lines and pixels a cell takes from blank than from the old picture. */
    private int gain(Rect cell) {
        Bitmap wanted = target.crop(cell);
        return drawing.change(before.crop(cell), wanted).size()
                - drawing.change(new Bitmap(cell.width(), cell.height()), wanted).size();
    }

    /** Lines may cross several cells, so a run is judged again as a whole. */
    private List<Command> ifCheaper(Rect run) {
        Bitmap kept = target.copy();
        kept.draw(before.crop(run), run.x(), run.y(), Ink.COPY);
        Bitmap erased = target.copy();
        erased.fill(run, Ink.CLEAR);
        return spaces(run).filter(spaces -> costs.of(spaces) + estimate(erased) < estimate(kept)).orElse(List.of());
    }

    private int estimate(Bitmap start) {
        return PatchRepair.estimate(new PatchMaker(costs, start, target));
    }

    private Optional<List<Command>> spaces(Rect cells) {
        return drawing.text(new TextBlock(cells.x(), cells.y(), " ".repeat(cells.width() / cellWidth), font,
                Alignment.LEFT), 0, Ink.COPY);
    }
}
