package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/**
 * Improves a tiling by seeded trial and error. Each round offers every figure and repeat that the picture holds, and
 * then makes random changes, at first keeping slightly worse ones too. A last round grafts the results together.
 */
final class Search {
    private static final int ROUNDS = 4;
    /** How many other pieces a piece is weighed against when one is picked. */
    private static final int RIVALS = 6;

    private final Prices prices;
    private final Bitmap target;
    private final Bitmap wrong;
    private final Tiling tiling;
    private final Optional<Repeats> repeats;
    private final Map<Ink, Tracer> tracers = new EnumMap<>(Ink.class);
    private final Map<Ink, Bitmap> thin = new EnumMap<>(Ink.class);
    private final List<List<Piece>> offers = new ArrayList<>();
    private final Random random = new Random(1);
    private final boolean joinsLines;
    private long effort;

    Search(Prices prices, Bitmap before, Bitmap target, Function<Bitmap, Optional<Repeats>> sprites) {
        this.prices = prices;
        this.target = target;
        wrong = before.with(target, Ink.XOR);
        tiling = new Tiling(new Cover(prices, target), wrong);
        repeats = sprites.apply(wrong);
        joinsLines = prices
                .shape(new Shape.Polygon(List.of(new Pixel(0, 0), new Pixel(5, 0), new Pixel(5, 5)), false, false),
                        Ink.SET)
                .isPresent();
        for (Ink ink : List.of(Ink.SET, Ink.CLEAR)) {
            Bitmap colour = ink == Ink.SET ? target : target.inverted();
            Bitmap open = wrong.with(colour.inverted(), Ink.CLEAR);
            if (open.count() > 0) {
                new Figures(prices, colour, open, ink).all().forEach(piece -> offers.add(List.of(piece)));
                repeats.ifPresent(found -> offers.addAll(found.ofIslands(ink)));
                if (prices.drawing().shape(new Shape.Segment(0, 0, 5, 5), ink).isPresent()) {
                    tracers.put(ink, new Tracer(colour));
                    thin.put(ink, Tracer.thin(open));
                }
            }
        }
        Figures.stripes(prices, target).forEach(piece -> offers.add(List.of(piece)));
        Map<List<Piece>, Double> promises = new IdentityHashMap<>();
        offers.forEach(offer -> promises.put(offer, promise(offer)));
        offers.removeIf(offer -> promises.getOrDefault(offer, 0.0) < 0);
        offers.sort(Comparator.comparingDouble(offer -> -promises.getOrDefault(offer, 0.0)));
    }

    /** Roughly what pieces could save: the bytes of blits under them, less their own cost. */
    private double promise(List<Piece> offer) {
        double saved = 0;
        for (Piece piece : offer) {
            int count = piece.within(wrong).count();
            int bytes = Math.min(count, piece.area().width() * ((piece.area().height() + 7) / 8));
            saved += prices.blits().map(blits -> blits.header() / 3 + blits.column() * (bytes + count / 5.0))
                    .orElse(2.0 * count)
                    - piece.cost();
        }
        return saved;
    }

    private long spent() {
        return effort + tiling.effort() + tracers.values().stream().mapToLong(Tracer::effort).sum();
    }

    /** @param most the effort to spend on a busy picture; a simple one gets less */
    List<Command> run(long most) {
        double unit = Math.max(1, prices.solid(new Rect(0, 0, 1, 1), Ink.SET).cost() / 3);

        long budget = (long) Math.min(most, most * tiling.cost() / unit / 400) / (ROUNDS + 1);
        List<Piece> plain = tiling.pieces();
        List<List<Piece>> results = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            tiling.restart(plain);
            long start = spent();
            for (int i = 0; i < offers.size() && spent() < start + budget / 2; i++) {
                tiling.insert(offers.get(i), null, unit * (round % 2 == 0 ? 8 : 2));
            }
            anneal(start + budget, unit, List.of());
            results.add(tiling.pieces());
        }
        tiling.restart(tiling.best());
        anneal(spent() + budget, unit, results);
        return tiling.commands();
    }

    private void anneal(long end, double heat, List<List<Piece>> others) {
        long start = spent();
        for (long spent = start; spent < end && !tiling.pieces().isEmpty(); spent = spent()) {
            double tolerance = heat * (end - spent) / (end - start) * -StrictMath.log(1 - random.nextDouble());
            if (!others.isEmpty() && random.nextInt(3) == 0) {
                graft(others.get(random.nextInt(others.size())), tolerance);
            } else {
                change(pick(tiling.pieces()), tolerance);
            }
        }
    }

    /** Takes over what another result has in a random window. */
    private void graft(List<Piece> other, double tolerance) {
        Rect near = pick(tiling.pieces()).area()
                .union(pick(other).area()
                        .intersect(Rect.spanning(random.nextInt(target.width()), random.nextInt(target.height()),
                                random.nextInt(target.width()), random.nextInt(target.height()))));
        List<Piece> taken =
                other.stream().filter(piece -> 2 * piece.area().intersect(near).area() > piece.area().area()).toList();
        effort += 50;
        tiling.change(taken, piece -> 2 * piece.area().intersect(near).area() > piece.area().area(), tolerance);
    }

    private void change(Piece piece, double tolerance) {
        effort += 20;
        int choice = random.nextInt(100);
        if (choice < 30 && !offers.isEmpty()) {
            List<Piece> offer = offers.get((int) (offers.size() * random.nextDouble() * random.nextDouble()));
            tiling.insert(random.nextBoolean() ? offer : List.of(offer.get(random.nextInt(offer.size()))), null,
                    tolerance);
        } else if (choice < 45 && joinsLines && !piece.corners().isEmpty() && random.nextBoolean()) {
            join(piece, tolerance);
        } else if (choice < 45) {
            trace(piece, tolerance);
        } else if (choice < 62 && piece.kind() == Piece.Kind.BLIT) {
            repeats.ifPresent(found -> repeat(found, piece.area(), tolerance));
        } else if (choice < 66 && piece.kind() == Piece.Kind.BLIT) {
            split(piece, tolerance);
        } else if (choice < 66) {
            tiling.change(List.of(),
                    other -> other == piece || piece.upload() != null && other.upload() == piece.upload(), tolerance);
        } else {
            int margin = 1 + random.nextInt(8);
            Rect near = new Rect(piece.area().x() - margin, piece.area().y() - margin,
                    piece.area().width() + 2 * margin, piece.area().height() + 2 * margin);
            tiling.change(List.of(), other -> other == piece || other.meets(near)
                    && random.nextInt(other.kind() == Piece.Kind.BLIT || other.area().area() == 1 ? 10 : 40) < 7,
                    tolerance);
        }
    }

    /** Makes a random part of a blit a piece of its own, which lets its neighbours take the rest. */
    private void split(Piece blit, double tolerance) {
        Rect area = blit.area();
        int cut = area.x() + random.nextInt(area.width());
        int top = Math.max(0, area.y() + random.nextInt(area.height()) - 4);
        Rect strip = Rect.spanning(cut, top, random.nextBoolean() ? area.x() : area.right(), top + 7);
        List<Piece> added = new Cover(prices, target).of(wrong.crop(strip), strip);
        effort += 300;
        tiling.insert(added, blit, tolerance);
    }

    /** Takes as a sprite the ink in a random part of a blit, or the largest island there. */
    private void repeat(Repeats found, Rect blit, double tolerance) {
        int height = Math.min(blit.height(), random.nextInt(3) > 0 ? 8 : 16);
        int width = Math.min(blit.width(), 6 + random.nextInt(Repeats.MOST_BYTES * 8 / height - 5));
        Rect area = new Rect(blit.x() + (random.nextBoolean() ? 0 : random.nextInt(blit.width() - width + 1)),
                blit.y() + random.nextInt(blit.height() - height + 1), width, height);
        Bitmap open = wrong.crop(area).with(target.crop(area).inverted(), Ink.CLEAR);
        tiling.pieces().stream().filter(other -> other.kind() != Piece.Kind.BLIT && other.meets(area))
                .forEach(other -> other.erase(open, area));
        Rect ink = open.inkBounds();
        Bitmap tile = open.crop(ink);
        if (random.nextBoolean() && !ink.isEmpty()) {
            Map.Entry<Rect, Bitmap> island = Collections.max(Repeats.islands(open).entrySet(),
                    Comparator.comparingInt(entry -> entry.getKey().width()));
            ink = island.getKey();
            tile = island.getValue();
        }
        effort += 300;
        if (ink.width() >= 6) {
            List<Piece> uses = found.ofTile(tile, ink.moved(area.x(), area.y()));
            effort += target.bounds().area() / 8 + 100L * uses.size();
            if (!uses.isEmpty()) {
                tiling.insert(uses, null, tolerance);
            }
        }
    }

    /** Makes one path of two, with a line between their ends. */
    private void join(Piece piece, double tolerance) {
        List<Pixel> first = eitherWay(piece.corners());
        Pixel end = first.get(first.size() - 1);
        for (Piece other : tiling.pieces()) {
            if (other != piece && other.ink() == piece.ink() && !other.corners().isEmpty()) {
                List<Pixel> second = eitherWay(other.corners());
                effort += 10;
                if (tracers.containsKey(piece.ink())
                        && Objects.requireNonNull(tracers.get(piece.ink())).connects(end, second.get(0))) {
                    List<Pixel> both = new ArrayList<>(first);
                    both.addAll(second);
                    // Either end may turn out to lie on the way.
                    for (int spare : new int[] {-1, first.size() - 1, first.size()}) {
                        List<Pixel> path =
                                IntStream.range(0, both.size()).filter(i -> i != spare).mapToObj(both::get).toList();
                        Shape shape = new Shape.Polygon(path, false, false);
                        effort += 600;
                        if (shape.mask(target.width(), target.height())
                                .with(piece.ink() == Ink.SET ? target : target.inverted(), Ink.CLEAR).count() == 0) {
                            prices.shape(shape, piece.ink())
                                    .ifPresent(line -> tiling.insert(List.of(line), piece, tolerance));
                        }
                    }
                    return;
                }
            }
        }
    }

    private List<Pixel> eitherWay(List<Pixel> path) {
        List<Pixel> copy = new ArrayList<>(path);
        if (random.nextBoolean()) {
            Collections.reverse(copy);
        }
        return copy;
    }

    /** Draws a line on from a part of a piece's path, or from one of its pixels. */
    private void trace(Piece piece, double tolerance) {
        List<Pixel> path = piece.corners();
        if (path.isEmpty()) {
            List<Rect> runs = Figures.runs(piece.within(wrong));
            Rect run = runs.isEmpty() ? Rect.EMPTY : runs.get(random.nextInt(runs.size()));
            path = List.of(new Pixel(piece.area().x() + run.x(), piece.area().y() + run.y()));
        } else if (!joinsLines || random.nextBoolean()) {
            int cut = 1 + random.nextInt(path.size() - 1);
            path = random.nextBoolean() ? path.subList(0, joinsLines ? cut : 1)
                    : path.subList(joinsLines ? cut : path.size() - 1, path.size());
        }
        Ink ink = target.get(path.get(0).x(), path.get(0).y()) ? Ink.SET : Ink.CLEAR;
        Tracer tracer = tracers.get(ink);
        Bitmap strokes = thin.get(ink);
        if (tracer == null || strokes == null) {
            return;
        }
        Bitmap open = strokes.copy();
        for (Piece other : tiling.pieces()) {
            if (other != piece && other.kind() != Piece.Kind.BLIT
                    && (other.corners().isEmpty() || random.nextInt(other.corners().size()) > 1)) {
                other.erase(open, open.bounds());
            }
        }
        List<Pixel> corners = tracer.extend(path, open, 3 + random.nextInt(7), joinsLines ? 1 + random.nextInt(10) : 1);
        effort += 1200;
        if (corners.size() > 1) {
            Shape shape = corners.size() > 2 && joinsLines ? new Shape.Polygon(corners, false, false)
                    : new Shape.Segment(corners.get(0).x(), corners.get(0).y(), corners.get(1).x(), corners.get(1).y());
            prices.shape(shape, ink).ifPresent(
                    line -> tiling.insert(List.of(line), piece.corners().isEmpty() ? null : piece, tolerance));
        }
    }

    /** A random piece, more likely a dear one. */
    private Piece pick(List<Piece> pieces) {
        Piece piece = pieces.get(random.nextInt(pieces.size()));
        for (int i = 0; i < RIVALS; i++) {
            Piece rival = pieces.get(random.nextInt(pieces.size()));
            piece = rival.cost() > piece.cost() && random.nextBoolean() ? rival : piece;
        }
        return piece;
    }

}
