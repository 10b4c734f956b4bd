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
final class AnnealingSearch {
    private static final int ROUNDS = 4;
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
    private final Random random = new Random(1);
    private final boolean joinsLines;
    private long effort;

    AnnealingSearch(CostModel costs, Bitmap before, Bitmap target, Function<Bitmap, Optional<SpriteFinder>> sprites) {
        this.costs = costs;
        this.target = target;
        wrong = before.with(target, Ink.XOR);
        patchSet = new PatchSet(new CoverSolver(costs, target), wrong);
        spriteFinder = sprites.apply(wrong);
        joinsLines = costs
                .shape(new Shape.Polygon(List.of(new Pixel(0, 0), new Pixel(5, 0), new Pixel(5, 5)), false, false),
                        Ink.SET)
                .isPresent();
        for (Ink ink : List.of(Ink.SET, Ink.CLEAR)) {
            Bitmap colour = ink == Ink.SET ? target : target.inverted();
            Bitmap open = wrong.with(colour.inverted(), Ink.CLEAR);
            if (open.count() > 0) {
                new ShapeFinder(costs, colour, open, ink).all().forEach(patch -> candidates.add(List.of(patch)));
                spriteFinder.ifPresent(found -> candidates.addAll(found.ofIslands(ink)));
                if (costs.drawing().shape(new Shape.Segment(0, 0, 5, 5), ink).isPresent()) {
                    tracers.put(ink, new LineTracer(colour));
                    thinPixels.put(ink, LineTracer.thinPixels(open));
                }
            }
        }
        ShapeFinder.stripes(costs, target).forEach(patch -> candidates.add(List.of(patch)));
        Map<List<Patch>, Double> savings = new IdentityHashMap<>();
        candidates.forEach(candidate -> savings.put(candidate, estimatedSaving(candidate)));
        candidates.removeIf(candidate -> savings.getOrDefault(candidate, 0.0) < 0);
        candidates.sort(Comparator.comparingDouble(candidate -> -savings.getOrDefault(candidate, 0.0)));
    }

    /** Roughly what patches could save: the bytes of blits under them, less their own cost. */
    private double estimatedSaving(List<Patch> candidate) {
        double saved = 0;
        for (Patch patch : candidate) {
            int count = patch.within(wrong).count();
            int bytes = Math.min(count, patch.area().width() * ((patch.area().height() + 7) / 8));
            saved += costs.blits().map(blits -> blits.header() / 3 + blits.column() * (bytes + count / 5.0))
                    .orElse(2.0 * count)
                    - patch.cost();
        }
        return saved;
    }

    private long spent() {
        return effort + patchSet.effort() + tracers.values().stream().mapToLong(LineTracer::effort).sum();
    }

    /** @param most the effort to spend on a busy picture; a simple one gets less */
    List<Command> run(long most) {
        double unit = Math.max(1, costs.solid(new Rect(0, 0, 1, 1), Ink.SET).cost() / 3);

        long budget = (long) Math.min(most, most * patchSet.cost() / unit / 400) / (ROUNDS + 1);
        List<Patch> plain = patchSet.patches();
        List<List<Patch>> results = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            patchSet.restart(plain);
            long start = spent();
            for (int i = 0; i < candidates.size() && spent() < start + budget / 2; i++) {
                patchSet.insert(candidates.get(i), null, unit * (round % 2 == 0 ? 8 : 2));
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
            double tolerance = temperature * (end - spent) / (end - start) * -StrictMath.log(1 - random.nextDouble());
            if (!others.isEmpty() && random.nextInt(3) == 0) {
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
        effort += 50;
        patchSet.change(taken, patch -> 2 * patch.area().intersect(near).area() > patch.area().area(), tolerance);
    }

    private void change(Patch patch, double tolerance) {
        effort += 20;
        int choice = random.nextInt(100);
        if (choice < 30 && !candidates.isEmpty()) {
            List<Patch> candidate =
                    candidates.get((int) (candidates.size() * random.nextDouble() * random.nextDouble()));
            patchSet.insert(random.nextBoolean() ? candidate : List.of(candidate.get(random.nextInt(candidate.size()))),
                    null,
                    tolerance);
        } else if (choice < 45 && joinsLines && !patch.corners().isEmpty() && random.nextBoolean()) {
            join(patch, tolerance);
        } else if (choice < 45) {
            trace(patch, tolerance);
        } else if (choice < 62 && patch.kind() == Patch.PatchKind.BLIT) {
            spriteFinder.ifPresent(found -> repeat(found, patch.area(), tolerance));
        } else if (choice < 66 && patch.kind() == Patch.PatchKind.BLIT) {
            split(patch, tolerance);
        } else if (choice < 66) {
            patchSet.change(List.of(),
                    other -> other == patch || patch.upload() != null && other.upload() == patch.upload(), tolerance);
        } else {
            int margin = 1 + random.nextInt(8);
            Rect near = new Rect(patch.area().x() - margin, patch.area().y() - margin,
                    patch.area().width() + 2 * margin, patch.area().height() + 2 * margin);
            patchSet.change(List.of(), other -> other == patch || other.meets(near)
                    && random.nextInt(other.kind() == Patch.PatchKind.BLIT || other.area().area() == 1 ? 10 : 40) < 7,
                    tolerance);
        }
    }

    /** Makes a random part of a blit a patch of its own, which lets its neighbours take the rest. */
    private void split(Patch blit, double tolerance) {
        Rect area = blit.area();
        int cut = area.x() + random.nextInt(area.width());
        int top = Math.max(0, area.y() + random.nextInt(area.height()) - 4);
        Rect strip = Rect.spanning(cut, top, random.nextBoolean() ? area.x() : area.right(), top + 7);
        List<Patch> added = new CoverSolver(costs, target).of(wrong.crop(strip), strip);
        effort += 300;
        patchSet.insert(added, blit, tolerance);
    }

    /** Takes as a sprite the ink in a random part of a blit, or the largest island there. */
    private void repeat(SpriteFinder found, Rect blit, double tolerance) {
        int height = Math.min(blit.height(), random.nextInt(3) > 0 ? 8 : 16);
        int width = Math.min(blit.width(), 6 + random.nextInt(SpriteFinder.MOST_BYTES * 8 / height - 5));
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
        effort += 300;
        if (ink.width() >= 6) {
            List<Patch> uses = found.ofTile(tile, ink.moved(area.x(), area.y()));
            effort += target.bounds().area() / 8 + 100L * uses.size();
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
                effort += 10;
                if (tracers.containsKey(patch.ink())
                        && Objects.requireNonNull(tracers.get(patch.ink())).connects(end, second.get(0))) {
                    List<Pixel> both = new ArrayList<>(first);
                    both.addAll(second);
                    // Either end may turn out to lie on the way.
                    for (int spare : new int[] {-1, first.size() - 1, first.size()}) {
                        List<Pixel> path =
                                IntStream.range(0, both.size()).filter(i -> i != spare).mapToObj(both::get).toList();
                        Shape shape = new Shape.Polygon(path, false, false);
                        effort += 600;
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

    /** Draws a line on from a part of a patch's path, or from one of its pixels. */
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
        List<Pixel> corners = tracer.extend(path, open, 3 + random.nextInt(7), joinsLines ? 1 + random.nextInt(10) : 1);
        effort += 1200;
        if (corners.size() > 1) {
            Shape shape = corners.size() > 2 && joinsLines ? new Shape.Polygon(corners, false, false)
                    : new Shape.Segment(corners.get(0).x(), corners.get(0).y(), corners.get(1).x(), corners.get(1).y());
            costs.shape(shape, ink).ifPresent(
                    line -> patchSet.insert(List.of(line), patch.corners().isEmpty() ? null : patch, tolerance));
        }
    }

    /** A random patch, more likely a dear one. */
    private Patch pick(List<Patch> patches) {
        Patch patch = patches.get(random.nextInt(patches.size()));
        for (int i = 0; i < RIVALS; i++) {
            Patch rival = patches.get(random.nextInt(patches.size()));
            patch = rival.cost() > patch.cost() && random.nextBoolean() ? rival : patch;
        }
        return patch;
    }

}
