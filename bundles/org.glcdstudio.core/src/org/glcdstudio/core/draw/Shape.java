package org.glcdstudio.core.draw;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;

/** A figure that a script, a layer or a tool draws. Corners and ends are part of it. */
public sealed interface Shape {
    Rect bounds();

    Shape moved(int dx, int dy);

    /** Gives every pixel of the shape, some perhaps more than once. */
    void trace(Spans spans);

    /** The shape's pixels on a blank picture. */
    default Bitmap mask(int width, int height) {
        Bitmap mask = new Bitmap(width, height);
        trace((left, right, y) -> mask.fill(new Rect(left, y, right - left + 1, 1), Ink.SET));
        return mask;
    }

    /** Draws the shape, touching each of its pixels once. */
    default void draw(Bitmap target, Ink ink) {
        target.draw(mask(target.width(), target.height()), 0, 0, ink == Ink.COPY ? Ink.SET : ink);
    }

    /** One pixel. */
    record Dot(int x, int y) implements Shape {
        @Override
        public Rect bounds() {
            return new Rect(x, y, 1, 1);
        }

        @Override
        public Dot moved(int dx, int dy) {
            return new Dot(x + dx, y + dy);
        }

        @Override
        public void trace(Spans spans) {
            spans.add(x, x, y);
        }
    }

    /** A straight line. Where two pixels are equally near, the one towards the second end is taken. */
    record Segment(int x1, int y1, int x2, int y2) implements Shape {
        @Override
        public Rect bounds() {
            return Rect.spanning(x1, y1, x2, y2);
        }

        @Override
        public Segment moved(int dx, int dy) {
            return new Segment(x1 + dx, y1 + dy, x2 + dx, y2 + dy);
        }

        @Override
        public void trace(Spans spans) {
            if (y1 == y2) {
                spans.add(Math.min(x1, x2), Math.max(x1, x2), y1);
                return;
            }
            for (int i = 0; i <= steps(); i++) {
                spans.add(xAt(i), xAt(i), yAt(i));
            }
        }

        /** One less than the number of pixels. */
        public int steps() {
            return Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
        }

        public int xAt(int step) {
            return x1 + along(x2 - x1, step);
        }

        public int yAt(int step) {
            return y1 + along(y2 - y1, step);
        }

        /** Whether the line is level or upright, so that every panel draws the same pixels. */
        public boolean isStraight() {
            return x1 == x2 || y1 == y2;
        }

        private int along(int distance, int step) {
            int steps = steps();
            return distance == 0 ? 0 : Integer.signum(distance) * ((steps / 2 + step * Math.abs(distance)) / steps);
        }
    }

    /** A rectangle, with round corners if the radius is above zero. */
    record Box(Rect bounds, int radius, boolean filled) implements Shape {
        @Override
        public Box moved(int dx, int dy) {
            return new Box(bounds.moved(dx, dy), radius, filled);
        }

        /** The radius, reduced to what the box has room for. */
        public int fittedRadius() {
            return Math.min(radius, (Math.min(bounds.width(), bounds.height()) - 1) / 2);
        }

        @Override
        public void trace(Spans spans) {
            Curves.rounded(bounds, Curves.circle(fittedRadius()), filled, spans);
        }
    }

    /** A midpoint circle, {@code 2 * radius + 1} pixels across. */
    record Circle(int x, int y, int radius, boolean filled) implements Shape {
        @Override
        public Rect bounds() {
            return new Rect(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
        }

        @Override
        public Circle moved(int dx, int dy) {
            return new Circle(x + dx, y + dy, radius, filled);
        }

        @Override
        public void trace(Spans spans) {
            Curves.rounded(bounds(), Curves.circle(radius), filled, spans);
        }
    }

    /** The ellipse that touches the four sides of a rectangle. */
    record Ellipse(Rect bounds, boolean filled) implements Shape {
        @Override
        public Ellipse moved(int dx, int dy) {
            return new Ellipse(bounds.moved(dx, dy), filled);
        }

        @Override
        public void trace(Spans spans) {
            Curves.rounded(bounds, Curves.ellipse(bounds.width(), bounds.height()), filled, spans);
        }
    }

    /** Lines from corner to corner. A filled one is closed, and its inside follows the even-odd rule. */
    record Polygon(List<Pixel> corners, boolean closed, boolean filled) implements Shape {
        public Polygon {
            corners = List.copyOf(corners);
        }

        @Override
        public Rect bounds() {
            return corners.stream().map(p -> Rect.spanning(p, p)).reduce(Rect.EMPTY, Rect::union);
        }

        @Override
        public Polygon moved(int dx, int dy) {
            return new Polygon(corners.stream().map(p -> p.plus(dx, dy)).toList(), closed, filled);
        }

        public List<Segment> edges() {
            List<Segment> edges = new ArrayList<>();
            for (int i = 0; i < corners.size() - (closed || filled || corners.size() == 1 ? 0 : 1); i++) {
                Pixel from = corners.get(i);
                Pixel to = corners.get((i + 1) % corners.size());
                edges.add(new Segment(from.x(), from.y(), to.x(), to.y()));
            }
            return edges;
        }

        @Override
        public void trace(Spans spans) {
            List<Segment> edges = edges();
            edges.forEach(edge -> edge.trace(spans));
            if (filled) {
                Curves.inside(edges, bounds(), spans);
            }
        }
    }
}
