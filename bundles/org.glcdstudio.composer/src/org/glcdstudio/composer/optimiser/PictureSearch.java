package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;

/**
 * The search for one picture: two annealing searches side by side, which now and then take the best of each other's
 * results. It looks for the fewest bytes first, and from there for the least time.
 */
final class PictureSearch {
    /** The effort of each thread for each pixel's worth of the picture's cost before the search. */
    private static final long EFFORT_PER_PIXEL_COST = 15_000;
    /** The most effort of each thread. */
    private static final long MOST_EFFORT = 5_000_000;
    /** A second starting canvas gets the effort over this. */
    private static final int SECOND_START_DIVISOR = 3;
    /** After a first round from nothing, how many times the threads go on from the best of both. */
    private static final int REFINEMENTS = 2;
    /** The first temperature of a round, and that of a refinement. */
    private static final double ROUND_HEAT = 1;
    private static final double REFINEMENT_HEAT = 0.6;
    /** The search for time has a round and a refinement, each with the effort over this. */
    private static final int TIME_ROUND_DIVISOR = 4;
    /** No search brings a picture's cost down to less than this share of what it is without one. */
    private static final double LEAST_COST_SHARE = 0.5;
    /** How much the firmware's work counts for each thread while the wire is the bottleneck. */
    private static final double[] WIRE_BOUND_WEIGHTS = {0.1, 0.3};
    /** How much it counts once the firmware is the bottleneck. */
    private static final double[] FIRMWARE_BOUND_WEIGHTS = {0.3, 1.5};
    /** The wire is idle while the host waits for each command, so the work counts in full. */
    private static final double[] ONE_AT_A_TIME_WEIGHTS = {1, 1};
    /** The firmware is the bottleneck if a stream takes this many times its time on the wire. */
    private static final double FIRMWARE_BOUND_RATIO = 1.2;

    /**
     * The fewest bytes from one start, and what the search for time goes on from.
     *
     * @param commands all of them, with those of the start
     */
    private record SearchOutcome(StartingCanvas start, List<List<Patch>> candidates, long effort, List<Patch> patches,
            List<Command> commands, int cost) {
    }

    private final Panel panel;
    private final int baud;
    private final Bitmap target;
    private final Optional<Slot> slot;
    private final Cancellation cancellation;
    private final Optional<SearchOutcome> smallest;

    /** Searches for the fewest bytes at once. */
    PictureSearch(PictureOptimiser optimiser, @Nullable Bitmap before, Bitmap target, Freedom freedom) {
        panel = optimiser.panel();
        baud = optimiser.baud();
        cancellation = optimiser.cancellation();
        this.target = target;
        slot = freedom.allows(Freedom.RAM) ? freeSlot(panel) : Optional.empty();
        CostModel costs = new CostModel(panel, baud, 0);
        smallest = searchEach(StartingCanvas.promising(costs, before, target, freedom), costs);
    }

    private Optional<SearchOutcome> searchEach(List<StartingCanvas> starts, CostModel costs) {
        int upload = panel.drawing().isUploadFixed() ? costs.of(panel.drawing().upload(target)) : CostModel.NEVER;
        StartingCanvas first = starts.get(0);
        SearchOutcome best = null;
        for (StartingCanvas start : starts) {
            if (LEAST_COST_SHARE * start.cost() <= upload) {
                PatchMaker maker = new PatchMaker(costs, start.canvas(), target);
                long effort = Math.min(MOST_EFFORT, EFFORT_PER_PIXEL_COST * first.cost() / maker.strokes().pixel());
                SearchOutcome outcome = search(start, maker, start == first ? effort : effort / SECOND_START_DIVISOR);
                best = best == null || outcome.cost < best.cost ? outcome : best;
            }
        }
        return Optional.ofNullable(best);
    }

    private static Optional<Slot> freeSlot(Panel panel) {
        Optional<Slot> highest = Optional.empty();
        for (Slot slot : panel.storage().slots()) {
            boolean free = slot.ram();
            for (SlotWrite write : panel.setup().ram()) {
                free &= slot.number() < write.slot().number() || slot.number() >= write.slot().number() + write.span();
            }
            highest = free ? Optional.of(slot) : highest;
        }
        return highest;
    }

    /** The threads share only patches, which never change. Each has its own maker, cost model and emulator. */
    private SearchOutcome search(StartingCanvas start, PatchMaker maker, long effort) {
        List<List<Patch>> candidates = new CandidateFinder(maker, cancellation).all(sprites(maker));
        long step = effort / (1 + REFINEMENTS);
        AnnealingSearch[] searches = new AnnealingSearch[2];
        TwoThreads.run(thread -> {
            PatchMaker own =
                    thread == 0 ? maker : new PatchMaker(new CostModel(panel, baud, 0), start.canvas(), target);
            searches[thread] = new AnnealingSearch(own, candidates, sprites(own), thread, cancellation);
            searches[thread].round(step, ROUND_HEAT, thread == 0);
        });
        for (int i = 0; i < REFINEMENTS; i++) {
            List<List<Patch>> results = List.of(searches[0].patches(), searches[1].patches());
            TwoThreads.run(thread -> {
                searches[thread].crossWith(results.get(1 - thread));
                searches[thread].anneal(step, REFINEMENT_HEAT);
            });
        }
        AnnealingSearch both = searches[0];
        both.crossWith(searches[1].patches());
        return new SearchOutcome(start, candidates, effort, both.patches(), start.followedBy(both.commands()),
                maker.costs().of(start.commands()) + both.cost());
    }

    private Optional<SpriteFinder> sprites(PatchMaker maker) {
        return slot.isPresent() ? Optional.of(new SpriteFinder(maker, slot.get())) : Optional.empty();
    }

    /** Empty if the picture is so dear that no search could beat the plain upload. */
    Optional<List<Command>> fewestBytes() {
        return smallest.map(SearchOutcome::commands);
    }

    /**
     * Streams that should take less time than that of the fewest bytes.
     *
     * @param slowness how many times its time on the wire that stream takes
     */
    List<List<Command>> quicker(double slowness) {
        SearchOutcome from = smallest.orElseThrow();
        double[] weights = panel.takesOneCommandAtATime() ? ONE_AT_A_TIME_WEIGHTS
                : slowness > FIRMWARE_BOUND_RATIO ? FIRMWARE_BOUND_WEIGHTS : WIRE_BOUND_WEIGHTS;
        AnnealingSearch[] searches = new AnnealingSearch[2];
        TwoThreads.run(thread -> {
            PatchMaker maker = new PatchMaker(new CostModel(panel, baud, weights[thread]), from.start.canvas(), target);
            List<List<Patch>> repriced = new ArrayList<>();
            for (List<Patch> candidate : from.candidates) {
                cancellation.check();
                repriced.add(maker.repriced(candidate));
            }
            searches[thread] = new AnnealingSearch(maker, repriced, sprites(maker), thread, cancellation);
            searches[thread].takeOver(from.patches);
            searches[thread].round(from.effort / TIME_ROUND_DIVISOR, ROUND_HEAT, thread == 0);
            searches[thread].anneal(from.effort / TIME_ROUND_DIVISOR, REFINEMENT_HEAT);
        });
        return List.of(from.start.followedBy(searches[0].commands()), from.start.followedBy(searches[1].commands()));
    }
}
