package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Emulator;

/** Chooses the stored pieces that are cheaper than their pixels, by a quick estimate of what is left to paint. */
final class PieceChoice {
    /** The picture to paint first, and the commands that complete it. */
    record Split(Bitmap rest, List<Command> commands) {
    }

    private final PictureOptimiser optimiser;
    private final Bitmap picture;
    private final CostModel costs;
    /** The picture as the glass shows it, which a switch may turn round. */
    private final Bitmap shown;

    PieceChoice(PictureOptimiser optimiser, Bitmap picture) {
        this.optimiser = optimiser;
        this.picture = picture;
        Panel panel = optimiser.panel();
        costs = new CostModel(panel, optimiser.baud(),
                optimiser.goal() == Goal.TIME && panel.takesOneCommandAtATime() ? 1 : 0);
        shown = optimiser.run(List.of(), picture).frame();
    }

    /** About what the whole picture costs on top of another. */
    int estimate(Bitmap under) {
        return estimate(under, picture, picture.bounds());
    }

    private int estimate(Bitmap under, Bitmap wanted, Rect window) {
        optimiser.cancellation().check();
        Bitmap start = wanted.copy();
        start.draw(under.crop(window), window.x(), window.y(), Ink.COPY);
        return PatchRepair.estimate(new PatchMaker(costs, start, wanted));
    }

    /** Takes the largest pieces first. Their pixels then stay as they were, or become like their surroundings. */
    Split split(Bitmap under, List<StoredPiece> pieces) {
        Bitmap rest = picture;
        List<Command> commands = new ArrayList<>();
        for (StoredPiece piece : pieces.stream()
                .sorted(Comparator.comparingInt(each -> -each.area().area())).toList()) {
            Rect pages = Rect.spanning(0, piece.area().y() & ~7, picture.width() - 1, piece.area().bottom() | 7)
                    .intersect(picture.bounds());
            int least = estimate(under, rest, pages) - costs.of(piece.commands());
            Bitmap best = rest;
            for (Bitmap other : List.of(piece.replacedIn(rest, under), piece.replacedIn(rest, surroundings(piece)))) {
                int cost = other.equals(best) ? least : estimate(under, other, pages);
                if (cost < least) {
                    least = cost;
                    best = other;
                }
            }
            if (best != rest && isExact(Stream.concat(commands.stream(), piece.commands().stream()).toList(), best)) {
                rest = best;
                commands.addAll(piece.commands());
            }
        }
        return new Split(rest, commands);
    }

    /** A blank picture, or a lit one if the piece is dark on lit. */
    private Bitmap surroundings(StoredPiece piece) {
        Bitmap blank = new Bitmap(picture.width(), picture.height());
        return picture.crop(piece.area()).with(piece.mask().inverted(), Ink.CLEAR).count() == 0 ? blank.inverted()
                : blank;
    }

    /** Whether commands turn something into the picture on the glass, by the emulator and beyond doubt. */
    boolean isExact(List<Command> commands, Bitmap before) {
        Emulator emulator = optimiser.run(commands, before);
        return emulator.doubt().isEmpty() && emulator.frame().equals(shown);
    }
}
