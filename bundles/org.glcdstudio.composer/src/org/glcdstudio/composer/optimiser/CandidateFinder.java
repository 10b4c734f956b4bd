package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Ink;

/** Gathers the patches that no repair would think of: shapes, sprites and large areas that overdraw. */
final class CandidateFinder {
    /** For estimates: it takes about this many patches to make one blit needless. */
    private static final int PATCHES_PER_BLIT = 3;
    /** For estimates: covering this many pixels saves about one more byte of a blit. */
    private static final int PIXELS_PER_BYTE = 5;
    /** For estimates: a stroke closes about this many pixels for the cost of one. */
    private static final int PIXELS_PER_STROKE = 3;
    /** The fewest pixels of an island's area that is tried as one solid. */
    private static final int LEAST_FILL_AREA = 24;
    /** More than this percentage of that area must be the island. */
    private static final int LEAST_FILL_PERCENT = 55;

    /** Patches that are tried together. */
    private record Candidate(List<Patch> patches, int saving) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Integer.compare(other.saving, saving);
        }
    }

    private final PatchMaker maker;
    private final Cancellation cancellation;
    private final Bitmap wrong;
    private final long[] wrongWords;
    private final List<Candidate> found = new ArrayList<>();

    CandidateFinder(PatchMaker maker, Cancellation cancellation) {
        this.maker = maker;
        this.cancellation = cancellation;
        wrong = maker.startInPen().with(maker.targetInPen(), Ink.XOR);
        wrongWords = PixelWords.all(wrong);
    }

    /** The candidates, the most promising first. */
    List<List<Patch>> all(Optional<SpriteFinder> sprites) {
        Bitmap pen = maker.targetInPen();
        Bitmap paper = pen.inverted();
        Bitmap toDraw = wrong.with(paper, Ink.CLEAR);
        List<Island> islands = Island.all(pen);
        List<Island> holes = new ArrayList<>();
        Bitmap closed = pen.copy();
        int largestHole = pen.count() / 2;
        for (Island hole : Island.all(paper)) {
            if (hole.area().area() < largestHole) {
                holes.add(hole);
                closed.draw(hole.pixels(), hole.area().x(), hole.area().y(), Ink.SET);
            }
        }
        addEach(new ShapeFinder(maker, pen, toDraw, Pass.PEN).all(cancellation), wrongWords);
        addEach(new CircleFinder(maker, pen).all(cancellation), wrongWords);
        addEach(new StripeFinder(maker.costs(), maker.target()).all(cancellation), wrongWords);
        if (maker.strokes().hasFills(Pass.PEN)) {
            // A bar with light text is a solid once its holes are closed.
            List<Patch> overdrawing = new ShapeFinder(maker, closed, toDraw, Pass.PEN).all(cancellation);
            overdrawing.addAll(fills(islands, Pass.PEN));
            for (Patch patch : overdrawing) {
                int right = patch.pixels().countOn(wrongWords);
                int count = patch.pixels().count();
                if (right < count && count >= LEAST_FILL_AREA && 100 * right > LEAST_FILL_PERCENT * count) {
                    add(List.of(patch), wrongWords);
                }
            }
        }
        if (maker.startInPen().count() > 0) {
            addChanges(paper, wrong.with(pen, Ink.CLEAR));
        }
        if (sprites.isPresent()) {
            long[] paperWords = PixelWords.all(paper);
            for (List<Patch> stamps : sprites.get().ofIslands(islands, Pass.PEN)) {
                add(stamps, wrongWords);
            }
            for (List<Patch> stamps : sprites.get().ofIslands(holes, Pass.FINISH)) {
                add(stamps, paperWords);
            }
        }
        Collections.sort(found);
        List<List<Patch>> all = new ArrayList<>();
        for (Candidate candidate : found) {
            all.add(candidate.patches);
        }
        return all;
    }

    /** What only an earlier picture gives a use: erasing, wiping and inverting. */
    private void addChanges(Bitmap paper, Bitmap toErase) {
        addEach(new ShapeFinder(maker, paper, toErase, Pass.FINISH).all(cancellation), wrongWords);
        addEach(new ShapeFinder(maker, wrong, wrong, Pass.INVERT).all(cancellation), wrongWords);
        List<Island> changes = Island.all(wrong);
        addEach(fills(changes, Pass.INVERT), wrongWords);
        long[] eraseWords = PixelWords.all(toErase);
        addEach(fills(changes, Pass.WIPE), eraseWords);
        if (toErase.count() > 0) {
            addEach(List.of(maker.solid(toErase.inkBounds(), Pass.WIPE)), eraseWords);
        }
    }

    private List<Patch> fills(List<Island> islands, Pass pass) {
        List<Patch> fills = new ArrayList<>();
        for (Island island : islands) {
            if (island.area().area() >= LEAST_FILL_AREA) {
                fills.add(maker.solid(island.area(), pass));
            }
        }
        return fills;
    }

    private void addEach(List<Patch> patches, long[] useful) {
        for (Patch patch : patches) {
            add(List.of(patch), useful);
        }
    }

    /** Keeps patches that could save something: roughly the bytes of the blits under them, less their own cost. */
    private void add(List<Patch> patches, long[] useful) {
        cancellation.check();
        BlitPrices blits = maker.blits();
        int saving = 0;
        for (Patch patch : patches) {
            int count = patch.pixels().countOn(useful);
            int bytes = Math.min(count, patch.area().width() * ((patch.area().height() + 7) / 8));
            saving += (!blits.exists() ? count * maker.strokes().pixel() / PIXELS_PER_STROKE
                    : blits.opening(1, false) / PATCHES_PER_BLIT
                            + blits.column(1, false) * (PIXELS_PER_BYTE * bytes + count) / PIXELS_PER_BYTE)
                    - maker.strokes().alone(patch);
        }
        if (saving > 0) {
            found.add(new Candidate(patches, saving));
        }
    }
}
