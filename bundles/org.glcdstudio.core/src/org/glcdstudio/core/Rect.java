package org.glcdstudio.core;

/** A rectangle of pixels. It is empty when its width or height is not positive. */
public record Rect(int x, int y, int width, int height) {

    public static final Rect EMPTY = new Rect(0, 0, 0, 0);

    /** The rectangle with two opposite corners, both included, given in any order. */
    public static Rect spanning(int x1, int y1, int x2, int y2) {
        return new Rect(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1) + 1, Math.abs(y2 - y1) + 1);
    }

    public static Rect spanning(Pixel a, Pixel b) {
        return spanning(a.x(), a.y(), b.x(), b.y());
    }

    /** The last column inside. */
    public int right() {
        return x + width - 1;
    }

    /** The last row inside. */
    public int bottom() {
        return y + height - 1;
    }

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public int area() {
        return isEmpty() ? 0 : width * height;
    }

    public boolean contains(int px, int py) {
        return px >= x && py >= y && px <= right() && py <= bottom();
    }

    public boolean contains(Rect other) {
        return contains(other.x, other.y) && contains(other.right(), other.bottom());
    }

    public Rect moved(int dx, int dy) {
        return new Rect(x + dx, y + dy, width, height);
    }

    public Rect intersect(Rect other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        Rect common = new Rect(left, top, Math.min(right(), other.right()) - left + 1,
                Math.min(bottom(), other.bottom()) - top + 1);
        return common.isEmpty() ? EMPTY : common;
    }

    public Rect union(Rect other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return spanning(Math.min(x, other.x), Math.min(y, other.y), Math.max(right(), other.right()),
                Math.max(bottom(), other.bottom()));
    }
}
