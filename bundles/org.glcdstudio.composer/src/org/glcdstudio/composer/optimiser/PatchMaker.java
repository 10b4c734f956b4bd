package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/** Makes the patches for one picture on one canvas, and in the end their commands. Not thread-safe. */
final class PatchMaker {
    private final CostModel costs;
    private final Bitmap target;
    private final Ink pen;
    private final Bitmap startInPen;
    private final Bitmap targetInPen;
    private final long[] wanted;
    private final long[] paper;
    private final StrokePrices strokes;
    private final BlitPrices blits;
    /** The target's bytes, page by page, if their values matter. */
    private final byte[] pageBytes;

    PatchMaker(CostModel costs, Bitmap start, Bitmap target) {
        this.costs = costs;
        this.target = target;
        int half = target.bounds().area() / 2;
        pen = start.count() > half && (target.count() > half || start.count() == 2 * half) ? Ink.CLEAR : Ink.SET;
        startInPen = pen == Ink.SET ? start : start.inverted();
        targetInPen = pen == Ink.SET ? target : target.inverted();
        wanted = PixelWords.all(targetInPen);
        paper = PixelWords.all(targetInPen.inverted());
        strokes = new StrokePrices(costs, pen);
        blits = costs.blits();
        pageBytes = blits.hasSurcharges() ? Packing.PAGES.pack(target) : new byte[0];
    }

    CostModel costs() {
        return costs;
    }

    StrokePrices strokes() {
        return strokes;
    }

    BlitPrices blits() {
        return blits;
    }

    Rect bounds() {
        return target.bounds();
    }

    Bitmap target() {
        return target;
    }

    /** The canvas at the start, with the pixels of the pen's colour on. */
    Bitmap startInPen() {
        return startInPen;
    }

    /** The target, with the pixels of the pen's colour on. */
    Bitmap targetInPen() {
        return targetInPen;
    }

    Ink ink(Pass pass) {
        return pass.ink(pen);
    }

    PatchSet emptySet() {
        return new PatchSet(new Coverage(PixelWords.all(startInPen), wanted), bounds(), strokes.pathCost());
    }

    Patch solid(Rect area, Pass pass) {
        int cost = strokes.solid(area, pass);
        return StrokePrices.shape(area) instanceof Shape.Segment line
                ? line(Patch.PatchKind.SOLID, line, area, PixelWords.of(area), pass, cost)
                : Patch.fill(pass, area, cost);
    }

    Patch line(Shape.Segment line, Pass pass) {
        return line.isStraight() ? solid(line.bounds(), pass)
                : line(Patch.PatchKind.SLANT, line, line.bounds(), PixelWords.of(line), pass,
                        strokes.slant(line, pass));
    }

    private Patch line(Patch.PatchKind kind, Shape.Segment line, Rect area, PixelWords pixels, Pass pass, int cost) {
        boolean links = strokes.links(pass, area.width(), area.height());
        return new Patch(kind, pass, area, pixels, links ? cost - strokes.pathCost() : cost, line, links, List.of(),
                null);
    }

    /** The outline of a box with square corners, if one command draws it. */
    Optional<Patch> frame(Rect area, Pass pass) {
        Shape box = new Shape.Box(area, 0, false);
        return !strokes.hasFrames(pass) || area.width() < 3 || area.height() < 3 ? Optional.empty()
                : figure(box, pass, area, PixelWords.outline(area), costs.ofSingle(box, ink(pass)));
    }

    /** A shape with the pixels that the panel gives it, if one command draws it and those are known exactly. */
    Optional<Patch> figure(Shape shape, Pass pass) {
        int cost = costs.ofSingle(shape, ink(pass));
        Optional<Bitmap> drawn = cost == CostModel.NEVER ? Optional.empty() : costs.pixels(shape);
        if (drawn.isEmpty() || drawn.get().count() == 0) {
            return Optional.empty();
        }
        Bitmap mask = drawn.get();
        Rect area = mask.inkBounds();
        return figure(shape, pass, area, PixelWords.of(mask.crop(area), area), cost);
    }

    /** The same for a shape whose pixels and cost are known. In the last pass it must keep to the paper. */
    Optional<Patch> figure(Shape shape, Pass pass, Rect area, PixelWords pixels, int cost) {
        List<Command> commands = costs.drawing().shape(shape, ink(pass)).orElse(List.of());
        return commands.isEmpty() || pass == Pass.FINISH && pixels.countOn(wanted) > 0 ? Optional.empty()
                : Optional.of(Patch.figure(pass, area, pixels, cost, commands));
    }

    /**
     * The area of a blit over some pixels. It is grown to whole bytes, which cost no more, and aligned with the
     * display's pages where that takes no extra byte, because that is quickest.
     *
     * @param upwards whether spare rows go above the pixels
     */
    Rect blitArea(Rect ink, boolean upwards) {
        int rows = ink.height() + 7 & ~7;
        int page = ink.y() & ~7;
        int spanned = (ink.bottom() | 7) + 1 - page;
        return spanned == rows || !blits.anyRow() ? new Rect(ink.x(), page, ink.width(), spanned)
                : new Rect(ink.x(), upwards ? ink.bottom() + 1 - rows : ink.y(), ink.width(), rows);
    }

    /** @param penned the pixels that the pen draws anyway, which a blit may leave out where that saves bytes */
    Patch blit(Rect area, long[] penned) {
        PixelWords pixels = PixelWords.of(area);
        int cost = blits.of(area);
        for (int y = area.y(); blits.hasSurcharges() && y < area.bottom(); y += 8) {
            for (int x = area.x(); x <= area.right(); x++) {
                int value = pageBytes[y / 8 * target.width() + x] & 0xff;
                int left = bitToLeave(value, x, y, penned);
                cost += blits.surcharge(value & ~left);
                if (left != 0) {
                    int word = (x >> 6) - (area.x() >> 6);
                    pixels.bits()[word * area.height() + y - area.y() + Integer.numberOfTrailingZeros(left)] ^= 1L << x;
                }
            }
        }
        return Patch.blit(area, pixels, cost);
    }

    private int bitToLeave(int value, int x, int y, long[] penned) {
        if (pen != Ink.SET || blits.surcharge(value) == 0) {
            return 0;
        }
        int spare = 0;
        for (int row = 0; row < 8; row++) {
            spare |= (int) (penned[PixelWords.place(x, y + row)] >>> x & 1) << row;
        }
        return blits.bitToLeave(value, spare);
    }

    /** A blit over some pixels or, if they have one colour and that is cheaper, a solid. */
    Patch blitOrSolid(Rect ink, boolean upwards, long[] penned) {
        Patch blit = blit(blitArea(ink, upwards), penned);
        boolean on = targetInPen.get(ink.x(), ink.y());
        if (!PixelWords.isSolid(on ? wanted : paper, ink)) {
            return blit;
        }
        Pass pass = on ? Pass.PEN : Pass.FINISH;
        return strokes.solid(ink, pass) < blit.cost() ? solid(ink, pass) : blit;
    }

    /** Patches of another cost model, at this one's prices. */
    List<Patch> repriced(List<Patch> patches) {
        List<Patch> repriced = new ArrayList<>();
        for (Patch patch : patches) {
            repriced.add(repriced(patch));
        }
        return repriced;
    }

    private Patch repriced(Patch patch) {
        return switch (patch.kind()) {
            case BLIT -> patch.costing(blits.hasSurcharges() ? costs.of(commands(patch, wanted))
                    : blits.of(patch.area()));
            case SOLID -> solid(patch.area(), patch.pass());
            case SLANT -> line(Objects.requireNonNull(patch.line()), patch.pass());
            case FIGURE, STAMP -> patch.costing(costs.of(patch.commands()));
        };
    }

    /** @param pennedLater the pixels that the pen draws after the blits */
    List<Command> commands(Patch patch, long[] pennedLater) {
        Rect area = patch.area();
        if (patch.isBlit()) {
            Bitmap picture = target.crop(area);
            for (int y = 0; blits.hasSurcharges() && y < area.height(); y += 8) {
                for (int x = 0; x < area.width(); x++) {
                    int value = picture.column(x, y);
                    picture.setColumn(x, y, value & ~bitToLeave(value, area.x() + x, area.y() + y, pennedLater));
                }
            }
            return costs.drawing().blit(picture, area.x(), area.y(), Ink.COPY).orElseThrow();
        }
        Shape line = patch.line();
        return !patch.commands().isEmpty() ? patch.commands()
                : costs.drawing().shape(line == null ? StrokePrices.shape(area) : line, ink(patch.pass()))
                        .orElseThrow();
    }
}
