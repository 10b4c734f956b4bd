package org.glcdstudio.core;

/** A position on a picture. The origin is the top left, and y grows downwards. */
public record Pixel(int x, int y) {
    public Pixel plus(int dx, int dy) {
        return new Pixel(x + dx, y + dy);
    }
}
