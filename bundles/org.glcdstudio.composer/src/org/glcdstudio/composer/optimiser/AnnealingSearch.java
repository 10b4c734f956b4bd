package org.glcdstudio.composer.optimiser;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.panels.command.Command;

/** Improves a set of patches by simulated annealing, on one thread and with random numbers of its own. */
final class AnnealingSearch {
    /** Tolerances are in units of cost, of which drawing one pixel takes this many. */
    private static final int UNITS_PER_PIXEL = 3;
    /** Trying the candidates in turn may take a round's effort over this. */
    private static final int CANDIDATE_BUDGET_DIVISOR = 3;
    /** How many units a candidate may add to the cost when a bold round first tries it. In others it is one. */
    private static final int BOLD_TOLERANCE = 6;
    /** The last temperature of a round, as a share of its first. */
    private static final double LAST_HEAT_SHARE = 0.15;

    private final PatchMaker maker;
    private final PatchSet set;
    private final Dice dice;
    private final PatchRepair repair;
    private final PatchMoves moves;
    private final List<List<Patch>> candidates;
    private final Cancellation cancellation;
    private final double unit;

    AnnealingSearch(PatchMaker maker, List<List<Patch>> candidates, Optional<SpriteFinder> sprites, int seed,
            Cancellation cancellation) {
        this.maker = maker;
        this.candidates = candidates;
        this.cancellation = cancellation;
        set = maker.emptySet();
        dice = new Dice(seed);
        repair = new PatchRepair(set, maker, dice);
        moves = new PatchMoves(set, maker, repair, dice, candidates, sprites);
        unit = (double) maker.strokes().pixel() / UNITS_PER_PIXEL;
    }

    List<Patch> patches() {
        return set.patches();
    }

    int cost() {
        return set.cost();
    }

    List<Command> commands() {
        return new PatchOrder(maker, set).commands();
    }

    /** Goes on from patches that were found at other prices. */
    void takeOver(List<Patch> patches) {
        set.restart(maker.repriced(patches));
    }

    /**
     * Starts from nothing, tries the candidates in turn and anneals. It then takes in the best of what it had.
     *
     * @param bold whether to start with candidates that pay only together
     */
    void round(long effort, double heat, boolean bold) {
        List<Patch> earlier = set.patches();
        repair.cover();
        long start = set.effort();
        int tolerance = (int) (unit * (bold ? BOLD_TOLERANCE : 1));
        for (int i = 0; i < candidates.size() && set.effort() < start + effort / CANDIDATE_BUDGET_DIVISOR; i++) {
            cancellation.check();
            List<Patch> candidate = candidates.get(i);
            keepIf(moves.insertWhole(candidate, set.cost() + tolerance + (bold ? credit(candidate) : 0)));
        }
        anneal(start + effort - set.effort(), heat);
        if (!earlier.isEmpty()) {
            crossWith(earlier);
        }
    }

    /**
     * A sprite that is cheaper than its bytes may still lose at first, because it cuts blits up. That is made good once
     * other sprites take what lies between, so it is forgiven.
     */
    private int credit(List<Patch> candidate) {
        Patch first = candidate.get(0);
        Patch.SpriteUpload upload = first.upload();
        if (upload == null) {
            return 0;
        }
        int bytes = maker.blits().column((first.area().height() + 7) / 8, false) * first.area().width();
        return candidate.size() * (bytes - first.cost()) > upload.cost()
                ? candidate.size() * maker.blits().opening(1, false) : 0;
    }

    /** @param heat the first temperature, in units. At that, one in e changes that cost so much more is kept. */
    void anneal(long effort, double heat) {
        long end = set.effort() + effort;
        int cost = set.cost();
        int least = cost;
        List<Patch> best = set.patches();
        while (set.effort() < end && set.size() > 0) {
            cancellation.check();
            double left = (double) (end - set.effort()) / effort;
            double temperature = unit * heat * (LAST_HEAT_SHARE + (1 - LAST_HEAT_SHARE) * left);
            if (keepIf(moves.tryOne(cost - (int) (temperature * StrictMath.log(dice.fraction()))))) {
                cost = set.cost();
                if (cost < least) {
                    least = cost;
                    best = set.patches();
                }
            }
        }
        set.restart(best);
    }

    /** Takes from another result each group of differing patches that is cheaper there. */
    void crossWith(List<Patch> other) {
        int own = set.cost();
        List<Patch> mine = set.patches();
        set.restart(other);
        List<Patch> dearer = mine;
        if (set.cost() >= own) {
            set.restart(mine);
            dearer = other;
        }
        for (PatchDifference difference : PatchDifference.between(set.patches(), dearer)) {
            cancellation.check();
            int cost = set.cost();
            for (Patch patch : difference.dropped()) {
                if (set.holds(patch)) {
                    set.remove(patch);
                }
            }
            for (Patch patch : difference.added()) {
                set.add(patch);
            }
            keepIf(repair.repair(cost, PatchRepair.RepairStyle.ROW_BANDS));
        }
    }

    private boolean keepIf(boolean keep) {
        if (keep) {
            set.settle();
        } else {
            set.undo(0);
        }
        return keep;
    }
}
