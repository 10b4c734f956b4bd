package org.glcdstudio.composer.optimiser;

/** Follows the open pixels from a point for as long as one straight line could cover them, and offers such lines. */
final class LineTracer {
    /** A line is given up after this many pixels in a row that are not open. */
    private static final int LONGEST_IDLE_STRETCH = 12;
    /** How much a pixel appeals to a line: it may not go there, it does no harm there, or it closes the pixel. */
    private static final int BARRED = 0;
    private static final int HARMLESS = 1;
    private static final int OPEN = 2;

    private final PatchSet set;
    private final StrokePrices prices;
    private final StrokeChoice choice;
    private final Dice dice;
    private final int width;
    private final int height;
    private final long[] open;
    private long[] room;

    LineTracer(PatchSet set, PatchMaker maker, StrokeChoice choice, Dice dice) {
        this.set = set;
        this.choice = choice;
        this.dice = dice;
        prices = maker.strokes();
        width = maker.bounds().width();
        height = maker.bounds().height();
        open = set.coverage().open();
        room = open;
    }

    void offerFrom(int x, int y, Pass pass) {
        room = set.coverage().room(pass);
        for (int direction = 0; direction < 4; direction++) {
            int dx = direction < 2 ? 2 * direction - 1 : 0;
            int dy = direction < 2 ? 0 : 2 * direction - 5;
            if (prices.pathCost() > 0) {
                straight(x, y, dx, dy, pass);
            }
            if (prices.hasSlants(pass)) {
                slanting(x, y, dx, dy, dy, dx);
                slanting(x, y, dx, dy, -dy, -dx);
            }
        }
    }

    private int appeal(int x, int y) {
        if (x < 0 || y < 0 || x >= width || y >= height) {
            return BARRED;
        }
        int place = PixelWords.place(x, y);
        return (room[place] >>> x & 1) == 0 ? BARRED : (open[place] >>> x & 1) == 0 ? HARMLESS : OPEN;
    }

    /** Offers the line to the last open pixel, and those to loose ends on the way or beyond it. */
    private void straight(int x, int y, int dx, int dy, Pass pass) {
        int last = 0;
        int step = 1;
        for (; step - last <= LONGEST_IDLE_STRETCH; step++) {
            int appeal = appeal(x + step * dx, y + step * dy);
            if (appeal == BARRED) {
                break;
            }
            last = appeal == OPEN ? step : last;
            if (set.ends().isLoose(pass, x + step * dx, y + step * dy)) {
                choice.line(x, y, x + step * dx, y + step * dy);
            }
        }
        set.spend(step);
        if (last > 0) {
            choice.line(x, y, x + last * dx, y + last * dy);
        }
    }

    /** Each step goes along one axis and perhaps sideways too, and narrows the range of slopes that fit so far. */
    private void slanting(int x, int y, int dx, int dy, int sideX, int sideY) {
        double least = 0;
        double most = 1;
        int side = 0;
        int endStep = 0;
        int endSide = 0;
        int step = 1;
        for (int idle = 0; idle <= LONGEST_IDLE_STRETCH; step++) {
            int atX = x + step * dx + side * sideX;
            int atY = y + step * dy + side * sideY;
            int ahead = least * step <= side + 0.5 ? appeal(atX, atY) : BARRED;
            int aside = most * step >= side + 0.5 ? appeal(atX + sideX, atY + sideY) : BARRED;
            if (ahead == BARRED && aside == BARRED) {
                break;
            }
            side += aside > ahead || aside == ahead && dice.oneIn(2) ? 1 : 0;
            double low = (side - 0.5) / step;
            double high = (side + 0.5) / step;
            least = low > least ? low : least;
            most = high < most ? high : most;
            idle = ahead == OPEN || aside == OPEN ? 0 : idle + 1;
            if (idle == 0 && side > 0 && side >= least * step && side <= most * step) {
                endStep = step;
                endSide = side;
            }
        }
        set.spend(2 * step);
        if (endStep > 0) {
            choice.line(x, y, x + endStep * dx + endSide * sideX, y + endStep * dy + endSide * sideY);
        }
    }
}
