package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;

/** A set of pieces that covers every wrong pixel, changed a few pieces at a time. It remembers the cheapest so far. */
final class Tiling {
    private final Cover cover;
    private final Bitmap wrong;
    private List<Piece> pieces;
    private List<Piece> best;
    private double cost;
    private double bestCost;
    private long effort;

    Tiling(Cover cover, Bitmap wrong) {
        this.cover = cover;
        this.wrong = wrong;
        pieces = cover.of(wrong, wrong.bounds());
        best = pieces;
        cost = total(pieces);
        bestCost = cost;
    }

    List<Piece> pieces() {
        return pieces;
    }

    List<Piece> best() {
        return best;
    }

    /** Goes on from pieces that it had before. */
    void restart(List<Piece> earlier) {
        pieces = earlier;
        cost = total(earlier);
    }

    double cost() {
        return cost;
    }

    long effort() {
        return effort + cover.effort();
    }

    private static double total(List<Piece> all) {
        Set<Piece.Upload> uploads = Collections.newSetFromMap(new IdentityHashMap<>());
        double total = 0;
        for (Piece piece : all) {
            Piece.Upload upload = piece.upload();
            total += piece.cost() + (upload != null && uploads.add(upload) ? upload.cost() : 0);
        }
        return total;
    }

    /** Adds pieces in place of the blits that they touch and of whatever else they mostly cover. */
    void insert(List<Piece> added, @Nullable Piece replaced, double tolerance) {
        Bitmap taken = new Bitmap(wrong.width(), wrong.height());
        added.forEach(piece -> taken.draw(piece.within(wrong), piece.area().x(), piece.area().y(), Ink.SET));
        Rect reach = taken.inkBounds();
        change(added, piece -> {
            if (piece == replaced || !piece.meets(reach)) {
                return piece == replaced;
            }
            int shared = piece.within(taken).count();
            effort += 10;
            return shared > 0 && (piece.kind() == Piece.Kind.BLIT || 3 * shared >= piece.within(wrong).count());
        }, tolerance);
    }

    /** Drops some pieces, adds others and covers what is left open, unless that costs more than the tolerance. */
    void change(List<Piece> added, Predicate<Piece> drop, double tolerance) {
        List<Piece> next = new ArrayList<>(pieces.size() + added.size() + 8);
        Rect window = Rect.EMPTY;
        for (Piece piece : pieces) {
            if (drop.test(piece)) {
                window = window.union(piece.area());
            } else {
                next.add(piece);
            }
        }
        next.addAll(added);
        effort += 100 + 2L * next.size();
        double kept = total(next);
        if (kept > cost + tolerance) {
            return;
        }
        Bitmap open = wrong.crop(window);
        for (Piece piece : next) {
            if (piece.meets(window)) {
                piece.erase(open, window);
                effort += 4;
            }
        }
        List<Piece> fresh = cover.of(open, window);
        if (kept + Cover.cost(fresh) <= cost + tolerance) {
            next.addAll(fresh);
            pieces = next;
            cost = kept + Cover.cost(fresh);
            if (cost < bestCost) {
                best = pieces;
                bestCost = cost;
            }
        }
    }

    /** The cheapest set's commands, with like next to like so that modes change seldom. */
    List<Command> commands() {
        List<Piece.Upload> uploads = new ArrayList<>();
        for (Piece piece : best) {
            Piece.Upload upload = piece.upload();
            if (upload != null && !uploads.contains(upload)) {
                uploads.add(upload);
            }
        }
        List<Command> commands = new ArrayList<>();
        int loaded = -1;
        for (Piece piece : best.stream()
                .sorted(Comparator
                        .comparing((Piece each) -> each.kind().compareTo(Piece.Kind.OUTLINE) > 0 ? each.kind()
                                : Piece.Kind.OUTLINE)
                        .thenComparingInt(each -> sprite(uploads, each)).thenComparing(Piece::ink)
                        .thenComparing(Piece::kind))
                .toList()) {
            if (sprite(uploads, piece) > loaded) {
                loaded = sprite(uploads, piece);
                commands.addAll(uploads.get(loaded).commands());
            }
            commands.addAll(piece.commands().get());
        }
        return commands;
    }

    private static int sprite(List<Piece.Upload> uploads, Piece piece) {
        Piece.Upload upload = piece.upload();
        return upload == null ? -1 : uploads.indexOf(upload);
    }
}
