package org.glcdstudio.panels.u8g2;

import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.command.Command;

/** The 8x8 tiles of the unturned display, and where their pixels lie in the turned picture.  */
record TileGrid(BareDisplay display) {
    int columns() {
        return (display.width() + 7) / 8;
    }

    int rows() {
        return (display.height() + 7) / 8;
    }

    /** A row of tiles as a byte for each column, with the top pixel in the lowest bit. */
    byte[] strip(Bitmap picture, int row) {
        byte[] strip = new byte[8 * columns()];
        for (int x = 0; x < display.width(); x++) {
            for (int y = 8 * row; y < Math.min(8 * row + 8, display.height()); y++) {
                strip[x] |= picture.get(display.turnedX(x, y), display.turnedY(x, y)) ? 1 << y % 8 : 0;
            }
        }
        return strip;
    }

    void draw(Bitmap picture, int column, int row, byte[] columns) {
        for (int x = 8 * column; x < Math.min(8 * column + columns.length, display.width()); x++) {
            for (int y = 8 * row; y < Math.min(8 * row + 8, display.height()); y++) {
                picture.set(display.turnedX(x, y), display.turnedY(x, y), (columns[x - 8 * column] >> y % 8 & 1) != 0);
            }
        }
    }

    /** Why the bridge refuses a {@code draw_tiles}, or an empty string. */
    String misfit(Command tiles) {
        Optional<byte[]> unpacked = ColumnRuns.unpack(tiles.data());
        if (unpacked.isEmpty()) {
            return "The bytes stop inside a run.";
        }
        int length = unpacked.get().length;
        if (length == 0 || length % 8 != 0) {
            return "The bytes unpack to a width of " + length + ", and each tile is 8 wide.";
        }
        if (tiles.argument(0) + length / 8 > columns() || tiles.argument(1) >= rows()) {
            return "The tiles leave the display.";
        }
        return display.takesTiles() || length / 8 == columns() ? ""
                : "This display takes only whole rows of " + columns() + " tiles.";
    }
}
