package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.draw.Shape;

/** Arranges linking lines of one ink into as few paths as it can. */
final class PathJoiner {
    /** Lines, and the corners that they join in turn. */
    record LinePath(List<Pixel> corners, List<Patch> lines) {
    }

    private final List<Patch> unused;

    private PathJoiner(List<Patch> lines) {
        unused = new ArrayList<>(lines);
    }

    static List<LinePath> paths(List<Patch> lines) {
        PathJoiner joiner = new PathJoiner(lines);
        List<LinePath> paths = new ArrayList<>();
        for (Patch patch : lines) {
            for (Pixel end : List.of(first(patch), last(patch))) {
                if (joiner.linesAt(end) % 2 == 1) {
                    paths.add(joiner.walk(end));
                }
            }
        }
        // Only loops are left. Each becomes a detour of a path that it touches, or else a path of its own.
        for (int i = 0; !joiner.unused.isEmpty(); i++) {
            if (i == paths.size()) {
                paths.add(joiner.walk(first(joiner.unused.get(0))));
            }
            LinePath path = paths.get(i);
            for (int at = 0; at < path.corners.size(); at++) {
                LinePath loop = joiner.walk(path.corners.get(at));
                path.corners.addAll(at + 1, loop.corners.subList(1, loop.corners.size()));
                path.lines.addAll(at, loop.lines);
            }
        }
        List<LinePath> drawable = new ArrayList<>();
        for (LinePath path : paths) {
            cutWhereDirectionsClash(path, drawable);
        }
        return drawable;
    }

    private int linesAt(Pixel point) {
        int count = 0;
        for (Patch patch : unused) {
            count += touches(patch, point) ? 1 : 0;
        }
        return count;
    }

    private LinePath walk(Pixel from) {
        LinePath path = new LinePath(new ArrayList<>(List.of(from)), new ArrayList<>());
        Pixel at = from;
        for (int i = 0; i < unused.size(); i++) {
            if (touches(unused.get(i), at)) {
                Patch patch = unused.remove(i);
                at = starts(patch, at) ? last(patch) : first(patch);
                path.corners.add(at);
                path.lines.add(patch);
                i = -1;
            }
        }
        return path;
    }

    /** Some slanting lines have other pixels when they are drawn backwards, so they decide which way a path goes. */
    private static void cutWhereDirectionsClash(LinePath path, List<LinePath> parts) {
        int start = 0;
        int direction = 0;
        for (int i = 0; i <= path.lines.size(); i++) {
            int wanted = i == path.lines.size() || isReversible(path.lines.get(i)) ? 0
                    : starts(path.lines.get(i), path.corners.get(i)) ? 1 : -1;
            if (i == path.lines.size() || wanted * direction < 0) {
                List<Pixel> corners = new ArrayList<>(path.corners.subList(start, i + 1));
                if (direction < 0) {
                    Collections.reverse(corners);
                }
                parts.add(new LinePath(corners, path.lines.subList(start, i)));
                start = i;
            }
            direction = wanted == 0 ? direction : wanted;
        }
    }

    private static boolean isReversible(Patch patch) {
        Shape.Segment line = line(patch);
        Shape.Segment back = new Shape.Segment(line.x2(), line.y2(), line.x1(), line.y1());
        for (int step = 0; step <= line.steps(); step++) {
            if (line.xAt(step) != back.xAt(line.steps() - step) || line.yAt(step) != back.yAt(line.steps() - step)) {
                return false;
            }
        }
        return true;
    }

    private static boolean touches(Patch patch, Pixel point) {
        return starts(patch, point) || line(patch).x2() == point.x() && line(patch).y2() == point.y();
    }

    private static boolean starts(Patch patch, Pixel point) {
        return line(patch).x1() == point.x() && line(patch).y1() == point.y();
    }

    private static Pixel first(Patch patch) {
        return new Pixel(line(patch).x1(), line(patch).y1());
    }

    private static Pixel last(Patch patch) {
        return new Pixel(line(patch).x2(), line(patch).y2());
    }

    private static Shape.Segment line(Patch patch) {
        return Objects.requireNonNull(patch.line());
    }
}
