package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.draw.Shape;

/** Follows thin strokes of one colour with joined lines that never leave it. */
final class LineTracer {
    /** The effort counted for each pixel that is tried as the end of a line. */
    private static final long EFFORT_PER_VISIT = 6;
    /** The most pixels that are tried as the end of one line. */
    private static final int MOST_VISITS = 400;
    /** How many pixels in a row may be out of a straight line's reach before the search gives up there. */
    private static final int SLACK = 3;

    private final Bitmap colour;
    private final int[] seen;
    private final int[] queue = new int[MOST_VISITS + 8];
    private final int[] misses = new int[MOST_VISITS + 8];
    private int round;
    private long effort;

    LineTracer(Bitmap colour) {
        this.colour = colour;
        seen = new int[colour.bounds().area()];
    }

    long effort() {
        return effort;
    }

    /** The pixels that are in no solid block of three by three. */
    static Bitmap thinPixels(Bitmap picture) {
        return picture.with(spread(spread(picture.inverted(), 1).inverted(), 1), Ink.CLEAR);
    }

    /** A picture with each pixel grown by so many on every side. */
    static Bitmap spread(Bitmap picture, int by) {
        Bitmap grown = picture.copy();
        for (int dy = -by; dy <= by; dy++) {
            for (int dx = -by; dx <= by; dx++) {
                grown.draw(picture, dx, dy, Ink.SET);
            }
        }
        return grown;
    }

    /**
     * Lengthens a path at both ends.
     *
     * @param open  the pixels that are worth covering, which is changed
     * @param least the fewest of them that a line must cover
     */
    List<Pixel> extend(List<Pixel> path, Bitmap open, int least, int lines) {
        List<Pixel> corners = new ArrayList<>(path);
        if (corners.size() > 1) {
            new Shape.Polygon(corners, false, false).draw(open, Ink.CLEAR);
        }
        for (boolean head : new boolean[] {false, true}) {
            for (int i = 0; i < lines; i++) {
                Optional<Shape.Segment> line = best(corners.get(head ? 0 : corners.size() - 1), head, open, least);
                if (line.isEmpty()) {
                    break;
                }
                Shape.Segment found = line.get();
                corners.add(head ? 0 : corners.size(),
                        head ? new Pixel(found.x1(), found.y1()) : new Pixel(found.x2(), found.y2()));
                found.draw(open, Ink.CLEAR);
            }
        }
        return corners;
    }

    boolean connects(Pixel from, Pixel to) {
        return gain(new Shape.Segment(from.x(), from.y(), to.x(), to.y()), colour) >= 0;
    }

    /** The line from a pixel, or to it, that covers the most. */
    private Optional<Shape.Segment> best(Pixel from, boolean towards, Bitmap open, int least) {
        int width = colour.width();
        Shape.Segment best = null;
        int most = least - 1;
        int size = 1;
        queue[0] = from.y() * width + from.x();
        misses[0] = 0;
        seen[queue[0]] = ++round;
        for (int next = 0; next < size; next++) {
            int x = queue[next] % width;
            int y = queue[next] / width;
            Shape.Segment line =
                    towards ? new Shape.Segment(x, y, from.x(), from.y()) : new Shape.Segment(from.x(), from.y(), x, y);
            int gain = gain(line, open);
            if (gain > most) {
                most = gain;
                best = line;
            }
            int missed = gain < 0 ? misses[next] + 1 : 0;
            for (int i = 0; i < 9 && missed <= SLACK && size < MOST_VISITS; i++) {
                int at = queue[next] + (i / 3 - 1) * width + i % 3 - 1;
                if (colour.get(x + i % 3 - 1, y + i / 3 - 1) && seen[at] != round) {
                    seen[at] = round;
                    misses[size] = missed;
                    queue[size++] = at;
                }
            }
        }
        effort += EFFORT_PER_VISIT * size;
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** The open pixels on a line, or -1 if it leaves the colour. It steps as a segment does, without dividing. */
    private int gain(Shape.Segment line, Bitmap open) {
        int steps = Math.max(1, line.steps());
        int x = line.x1();
        int y = line.y1();
        int across = steps / 2;
        int down = steps / 2;
        int gain = 0;
        for (int i = line.steps(); i >= 0; i--, effort++) {
            if (!colour.get(x, y)) {
                return -1;
            }
            gain += open.get(x, y) ? 1 : 0;
            across += Math.abs(line.x2() - line.x1());
            down += Math.abs(line.y2() - line.y1());
            if (across >= steps) {
                across -= steps;
                x += Integer.signum(line.x2() - line.x1());
            }
            if (down >= steps) {
                down -= steps;
                y += Integer.signum(line.y2() - line.y1());
            }
        }
        return gain;
    }

}
