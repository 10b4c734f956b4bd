package org.glcdstudio.core.draw;

/** Takes the pixels of a shape as runs along a row. */
@FunctionalInterface
public interface Spans {
    /** Columns {@code left} to {@code right} of row {@code y}, both included. */
    void add(int left, int right, int y);
}
