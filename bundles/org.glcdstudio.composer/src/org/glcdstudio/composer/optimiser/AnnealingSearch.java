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
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/**
 * Improves a set of patches by simulated annealing with a fixed seed. Each round first tries the candidates, which are
 * the shapes and sprites found in the picture. It then makes random changes, and at first keeps slightly worse ones
 * too. A last round mixes parts of the earlier results into the best.
 */
final class AnnealingSearch {
    /** The seed of the random numbers, fixed so that every run gives the same stream. */
    private static final long SEED = 1;
    /** How many independent rounds come before the one that mixes them. */
    private static final int ROUNDS = 4;
    /** Tolerances are in units of cost, of which drawing one pixel takes this many. */
    private static final int UNITS_PER_PIXEL = 3;
    /** A picture that costs this many units gets the whole effort, and a cheaper one its share. */
    private static final int BUSY_PICTURE_UNITS = 400;
    /** Trying the candidates may take a round's effort over this. */
    private static final int CANDIDATE_BUDGET_DIVISOR = 2;
    /** How many units a candidate may add to the cost in an even round. */
    private static final int LOOSE_TOLERANCE = 8;
    /** How many units a candidate may add to the cost in an odd round. */
    private static final int STRICT_TOLERANCE = 2;
    /** For estimates: it takes about this many patches to make one blit needless. */
    private static final int PATCHES_PER_BLIT = 3;
    /** For estimates: covering this many pixels saves about one more byte of a blit. */
    private static final double PIXELS_PER_BYTE = 5;
    /** For estimates: what a pixel costs on a panel without blits. */
    private static final double COST_PER_LOOSE_PIXEL = 2;
    /** In the last round, one move in this many takes patches from an earlier result. */
    private static final int CROSS_OVER_ONE_IN = 3;
    /** A move is chosen by a number below 100. Below this, it inserts a candidate. */
    private static final int INSERT_BELOW = 30;
    /** Else below this, it joins or extends lines. */
    private static final int LINE_BELOW = 45;
    /** Else below this, it makes a sprite of part of a blit. */
    private static final int SPRITE_BELOW = 62;
    /** Else below this, it splits a blit or drops another patch. The rest drop a patch with neighbours. */
    private static final int SPLIT_OR_DROP_BELOW = 66;
    /** The farthest that such a neighbour is from the patch, in pixels. */
    private static final int WIDEST_MARGIN = 8;
    /** The chance that a neighbour is dropped is this over its odds. */
    private static final int NEIGHBOUR_DROPS = 7;
    /** The odds of a neighbour that is a blit or a single pixel. */
    private static final int LOOSE_NEIGHBOUR_ODDS = 10;
    /** The odds of any other neighbour. */
    private static final int SHAPE_NEIGHBOUR_ODDS = 40;
    /** One tile in this many is two pages high instead of one. */
    private static final int TALL_TILE_ONE_IN = 3;
    /** The fewest columns of a tile that is tried as a sprite. */
    private static final int NARROWEST_TILE = 6;
    /** A new line must cover at least this many open pixels, plus a random number. */
    private static final int LEAST_LINE_GAIN = 3;
    /** That random number is below this. */
    private static final int LINE_GAIN_CHOICES = 7;
    /** The most lines that one move adds to each end of a path. */
    private static final int MOST_LINES_ADDED = 10;
    /** The effort counted for choosing a move. */
    private static final int EFFORT_PER_MOVE = 20;
    /** The effort counted for taking patches from an earlier result. */
    private static final int EFFORT_PER_CROSS_OVER = 50;
    /** The effort counted for splitting a blit. */
    private static final int EFFORT_PER_SPLIT = 300;
    /** The effort counted for cutting a tile out of a blit. */
    private static final int EFFORT_PER_TILE = 300;
    /** Looking for a tile counts one unit of effort for this many pixels of the picture. */
    private static final int PIXELS_SCANNED_PER_EFFORT = 8;
    /** The effort counted for each place where a tile is found. */
    private static final long EFFORT_PER_STAMP = 100;
    /** The effort counted for testing whether two paths can be joined. */
    private static final int EFFORT_PER_JOIN_TEST = 10;
    /** The effort counted for trying one joined path. */
    private static final int EFFORT_PER_JOIN = 600;
    /** The effort counted for preparing to extend a path. */
    private static final int EFFORT_PER_TRACE = 1200;
    /** How many other patches a patch is weighed against when one is picked. */
    private static final int RIVALS = 6;

    private final CostModel costs;
    private final Bitmap target;
    private final Bitmap wrong;
    private final PatchSet patchSet;
    private final Optional<SpriteFinder> spriteFinder;
    private final Map<Ink, LineTracer> tracers = new EnumMap<>(Ink.class);
    private final Map<Ink, Bitmap> thinPixels = new EnumMap<>(Ink.class);
    private final List<List<Patch>> candidates = new ArrayList<>();
    private final Random random = new Random(SEED);
    private final boolean joinsLines;
    private final Cancellation cancellation;
    private long effort;

    AnnealingSearch(CostModel costs, Bitmap before, Bitmap target, Function<Bitmap, Optional<SpriteFinder>> sprites,
            Cancellation cancellation) {
        this.cancellation = cancellation;
        this.costs = costs;
        this.target = target;
        wrong = before.with(target, Ink.XOR);
        patchSet = new PatchSet(new CoverSolver(costs, target, cancellation), wrong);
        spriteFinder = sprites.apply(wrong);
        joinsLines = costs
                .shape(new Shape.Polygon(List.of(new Pixel(0, 0), new Pixel(5, 0), new Pixel(5, 5)), false, false),
                        Ink.SET)
                .isPresent();
        for (Ink ink : List.of(Ink.SET, Ink.CLEAR)) {
            Bitmap colour = ink == Ink.SET ? target : target.inverted();
            Bitmap open = wrong.with(colour.inverted(), Ink.CLEAR);
            if (open.count() > 0) {
                new ShapeFinder(costs, colour, open, ink).all(cancellation)
                        .forEach(patch -> candidates.add(List.of(patch)));
                spriteFinder.ifPresent(found -> candidates.addAll(found.ofIslands(ink)));
                if (costs.drawing().shape(new Shape.Segment(0, 0, 5, 5), ink).isPresent()) {
                    tracers.put(ink, new LineTracer(colour));
                    thinPixels.put(ink, LineTracer.thinPixels(open));
                }
            }
        }
        ShapeFinder.stripes(costs, target, cancellation).forEach(patch -> candidates.add(List.of(patch)));
        Map<List<Patch>, Double> savings = new IdentityHashMap<>();
        candidates.forEach(candidate -> savings.put(candidate, estimatedSaving(candidate)));
        candidates.removeIf(candidate -> savings.getOrDefault(candidate, 0.0) < 0);
        candidates.sort(Comparator.comparingDouble(candidate -> -savings.getOrDefault(candidate, 0.0)));
    }

    /** Roughly what patches could save: the bytes of blits under them, less their own cost. */
    private double estimatedSaving(List<Patch> candidate) {
        cancellation.check();
        double saved = 0;
        for (Patch patch : candidate) {
            int count = patch.within(wrong).count();
            int bytes = Math.min(count, patch.area().width() * ((patch.area().height() + 7) / 8));
            saved += costs.blits().map(
                    blits -> blits.header() / PATCHES_PER_BLIT + blits.column() * (bytes + count / PIXELS_PER_BYTE))
                    .orElse(COST_PER_LOOSE_PIXEL * count)
                    - patch.cost();
        }
        return saved;
    }

    private long spent() {
        return effort + patchSet.effort() + tracers.values().stream().mapToLong(LineTracer::effort).sum();
    }

    /** @param most the effort to spend on a busy picture; a simple one gets less */
    List<Command> run(long most) {
        double unit = Math.max(1, costs.solid(new Rect(0, 0, 1, 1), Ink.SET).cost() / UNITS_PER_PIXEL);

        long budget = (long) Math.min(most, most * patchSet.cost() / unit / BUSY_PICTURE_UNITS) / (ROUNDS + 1);
        List<Patch> plain = patchSet.patches();
        List<List<Patch>> results = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            patchSet.restart(plain);
            long start = spent();
            for (int i = 0; i < candidates.size() && spent() < start + budget / CANDIDATE_BUDGET_DIVISOR; i++) {
                cancellation.check();
                patchSet.insert(candidates.get(i), null, unit * (round % 2 == 0 ? LOOSE_TOLERANCE : STRICT_TOLERANCE));
            }
            anneal(start + budget, unit, List.of());
            results.add(patchSet.patches());
        }
        patchSet.restart(patchSet.best());
        anneal(spent() + budget, unit, results);
        return patchSet.commands();
    }

    private void anneal(long end, double temperature, List<List<Patch>> others) {
        long start = spent();
        for (long spent = start; spent < end && !patchSet.patches().isEmpty(); spent = spent()) {
            cancellation.check();
            double tolerance = temperature * (end - spent) / (end - start) * -StrictMath.log(1 - random.nextDouble());
            if (!others.isEmpty() && random.nextInt(CROSS_OVER_ONE_IN) == 0) {
                crossOver(others.get(random.nextInt(others.size())), tolerance);
            } else {
                change(pick(patchSet.patches()), tolerance);
            }
        }
    }

    /** Takes over what another result has in a random window. */
    private void crossOver(List<Patch> other, double tolerance) {
        Rect near = pick(patchSet.patches()).area()
                .union(pick(other).area()
                        .intersect(Rect.spanning(random.nextInt(target.width()), random.nextInt(target.height()),
                                random.nextInt(target.width()), random.nextInt(target.height()))));
        List<Patch> taken =
                other.stream().filter(patch -> 2 * patch.area().intersect(near).area() > patch.area().area()).toList();
        effort += EFFORT_PER_CROSS_OVER;
        patchSet.change(taken, patch -> 2 * patch.area().intersect(near).area() > patch.area().area(), tolerance);
    }

    private void change(Patch patch, double tolerance) {
        effort += EFFORT_PER_MOVE;
        int choice = random.nextInt(100);
        if (choice < INSERT_BELOW && !candidates.isEmpty()) {
            List<Patch> candidate =
                    candidates.get((int) (candidates.size() * random.nextDouble() * random.nextDouble()));
            patchSet.insert(random.nextBoolean() ? candidate : List.of(candidate.get(random.nextInt(candidate.size()))),
                    null,
                    tolerance);
        } else if (choice < LINE_BELOW && joinsLines && !patch.corners().isEmpty() && random.nextBoolean()) {
            join(patch, tolerance);
        } else if (choice < LINE_BELOW) {
            trace(patch, tolerance);
        } else if (choice < SPRITE_BELOW && patch.kind() == Patch.PatchKind.BLIT) {
            spriteFinder.ifPresent(found -> repeat(found, patch.area(), tolerance));
        } else if (choice < SPLIT_OR_DROP_BELOW && patch.kind() == Patch.PatchKind.BLIT) {
            split(patch, tolerance);
        } else if (choice < SPLIT_OR_DROP_BELOW) {
            patchSet.change(List.of(),
                    other -> other == patch || patch.upload() != null && other.upload() == patch.upload(), tolerance);
        } else {
            int margin = 1 + random.nextInt(WIDEST_MARGIN);
            Rect near = new Rect(patch.area().x() - margin, patch.area().y() - margin,
                    patch.area().width() + 2 * margin, patch.area().height() + 2 * margin);
            patchSet.change(List.of(), other -> other == patch || other.meets(near)
                    && random.nextInt(other.kind() == Patch.PatchKind.BLIT || other.area().area() == 1
                            ? LOOSE_NEIGHBOUR_ODDS : SHAPE_NEIGHBOUR_ODDS) < NEIGHBOUR_DROPS,
                    tolerance);
        }
    }

    /** Makes a random part of a blit a patch of its own, which lets its neighbours take the rest. */
    private void split(Patch blit, double tolerance) {
        Rect area = blit.area();
        int cut = area.x() + random.nextInt(area.width());
        int top = Math.max(0, area.y() + random.nextInt(area.height()) - 4);
        Rect strip = Rect.spanning(cut, top, random.nextBoolean() ? area.x() : area.right(), top + 7);
        List<Patch> added = new CoverSolver(costs, target, cancellation).of(wrong.crop(strip), strip);
        effort += EFFORT_PER_SPLIT;
        patchSet.insert(added, blit, tolerance);
    }

    /** Takes as a sprite the ink in a random part of a blit, or the largest island there. */
    private void repeat(SpriteFinder found, Rect blit, double tolerance) {
        int height = Math.min(blit.height(), random.nextInt(TALL_TILE_ONE_IN) > 0 ? 8 : 16);
        int width = Math.min(blit.width(),
                NARROWEST_TILE + random.nextInt(SpriteFinder.MOST_BYTES * 8 / height - NARROWEST_TILE + 1));
        Rect area = new Rect(blit.x() + (random.nextBoolean() ? 0 : random.nextInt(blit.width() - width + 1)),
                blit.y() + random.nextInt(blit.height() - height + 1), width, height);
        Bitmap open = wrong.crop(area).with(target.crop(area).inverted(), Ink.CLEAR);
        patchSet.patches().stream().filter(other -> other.kind() != Patch.PatchKind.BLIT && other.meets(area))
                .forEach(other -> other.erase(open, area));
        Rect ink = open.inkBounds();
        Bitmap tile = open.crop(ink);
        if (random.nextBoolean() && !ink.isEmpty()) {
            Map.Entry<Rect, Bitmap> island = Collections.max(SpriteFinder.islands(open).entrySet(),
                    Comparator.comparingInt(entry -> entry.getKey().width()));
            ink = island.getKey();
            tile = island.getValue();
        }
        effort += EFFORT_PER_TILE;
        if (ink.width() >= NARROWEST_TILE) {
            List<Patch> uses = found.ofTile(tile, ink.moved(area.x(), area.y()));
            effort += target.bounds().area() / PIXELS_SCANNED_PER_EFFORT + EFFORT_PER_STAMP * uses.size();
            if (!uses.isEmpty()) {
                patchSet.insert(uses, null, tolerance);
            }
        }
    }

    /** Makes one path of two, with a line between their ends. */
    private void join(Patch patch, double tolerance) {
        List<Pixel> first = eitherWay(patch.corners());
        Pixel end = first.get(first.size() - 1);
        for (Patch other : patchSet.patches()) {
            if (other != patch && other.ink() == patch.ink() && !other.corners().isEmpty()) {
                List<Pixel> second = eitherWay(other.corners());
                effort += EFFORT_PER_JOIN_TEST;
                if (tracers.containsKey(patch.ink())
                        && Objects.requireNonNull(tracers.get(patch.ink())).connects(end, second.get(0))) {
                    List<Pixel> both = new ArrayList<>(first);
                    both.addAll(second);
                    // The path is also tried without either of the joined ends, which may lie on a straight line.
                    for (int spare : new int[] {-1, first.size() - 1, first.size()}) {
                        List<Pixel> path =
                                IntStream.range(0, both.size()).filter(i -> i != spare).mapToObj(both::get).toList();
                        Shape shape = new Shape.Polygon(path, false, false);
                        effort += EFFORT_PER_JOIN;
                        if (shape.mask(target.width(), target.height())
                                .with(patch.ink() == Ink.SET ? target : target.inverted(), Ink.CLEAR).count() == 0) {
                            costs.shape(shape, patch.ink())
                                    .ifPresent(line -> patchSet.insert(List.of(line), patch, tolerance));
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

    /** Extends a part of a patch's path with new lines, or starts a path at one of its pixels. */
    private void trace(Patch patch, double tolerance) {
        List<Pixel> path = patch.corners();
        if (path.isEmpty()) {
            List<Rect> runs = ShapeFinder.runs(patch.within(wrong));
            Rect run = runs.isEmpty() ? Rect.EMPTY : runs.get(random.nextInt(runs.size()));
            path = List.of(new Pixel(patch.area().x() + run.x(), patch.area().y() + run.y()));
        } else if (!joinsLines || random.nextBoolean()) {
            int cut = 1 + random.nextInt(path.size() - 1);
            path = random.nextBoolean() ? path.subList(0, joinsLines ? cut : 1)
                    : path.subList(joinsLines ? cut : path.size() - 1, path.size());
        }
        Ink ink = target.get(path.get(0).x(), path.get(0).y()) ? Ink.SET : Ink.CLEAR;
        LineTracer tracer = tracers.get(ink);
        Bitmap strokes = thinPixels.get(ink);
        if (tracer == null || strokes == null) {
            return;
        }
        Bitmap open = strokes.copy();
        for (Patch other : patchSet.patches()) {
            if (other != patch && other.kind() != Patch.PatchKind.BLIT
                    && (other.corners().isEmpty() || random.nextInt(other.corners().size()) > 1)) {
                other.erase(open, open.bounds());
            }
        }
        List<Pixel> corners = tracer.extend(path, open, random.nextInt(LINE_GAIN_CHOICES) + LEAST_LINE_GAIN,
                joinsLines ? 1 + random.nextInt(MOST_LINES_ADDED) : 1);
        effort += EFFORT_PER_TRACE;
        if (corners.size() > 1) {
            Shape shape = corners.size() > 2 && joinsLines ? new Shape.Polygon(corners, false, false)
                    : new Shape.Segment(corners.get(0).x(), corners.get(0).y(), corners.get(1).x(), corners.get(1).y());
            costs.shape(shape, ink).ifPresent(
                    line -> patchSet.insert(List.of(line), patch.corners().isEmpty() ? null : patch, tolerance));
        }
    }

    /** A random patch, more likely an expensive one. */
    private Patch pick(List<Patch> patches) {
        Patch patch = patches.get(random.nextInt(patches.size()));
        for (int i = 0; i < RIVALS; i++) {
            Patch rival = patches.get(random.nextInt(patches.size()));
            patch = rival.cost() > patch.cost() && random.nextBoolean() ? rival : patch;
        }
        return patch;
    }

}
