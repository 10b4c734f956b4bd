package org.glcdstudio.ui.pixel.tools;

import org.glcdstudio.core.Bitmap;

/** Tiles for the flood fill. */
public enum FillPattern {
    SOLID("#"), CHECKER("#.", ".#"), DARK("###.", "####", "#.##", "####"), LIGHT("#...", "..#."),
    DOTS("#...", "....", "..#.", "...."), ROWS("#", "."), COLUMNS("#."), DIAGONAL("...#", "..#.", ".#..", "#..."),
    GRID("####", "#...", "#...", "#..."),
    BRICKS("########", "#.......", "#.......", "#.......", "########", "....#...", "....#...", "....#...");

    private final Bitmap tile;

    FillPattern(String... rows) {
        tile = Bitmap.of(rows);
    }

    public boolean isOn(int x, int y) {
        return tile.get(x % tile.width(), y % tile.height());
    }
}
