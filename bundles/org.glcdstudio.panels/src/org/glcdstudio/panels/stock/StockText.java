package org.glcdstudio.panels.stock;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.font.PixelFont;

/** The cursor, which starts again from the text origin at the right and the bottom edge. */
final class StockText {
    private static final int ADVANCE = 6;
    private static final int LINE = 8;

    private final StockDisplay display;
    private final PixelFont font;
    private final int lastX;
    private final int lastY;
    private int originX;
    private int originY;
    private int x;
    private int y;
    /** How many cells backspace can go back. */
    private int behind;

    StockText(StockDisplay display, PixelFont font) {
        this.display = display;
        this.font = font;
        lastX = display.pixels().width() - ADVANCE;
        lastY = display.pixels().height() - LINE;
    }

    String cursor() {
        return x + ", " + y;
    }

    String origin() {
        return originX + ", " + originY;
    }

    void home() {
        x = originX;
        y = originY;
        behind = 0;
    }

    void setX(int column) {
        if (column <= lastX) {
            originX = column;
            x = column;
            behind = 0;
        }
    }

    void setY(int row) {
        if (row <= lastY) {
            originY = row;
            y = row;
            behind = 0;
        }
    }

    void print(int character) {
        if (character == '\r') {
            behind += cellsLeft();
            newLine();
        } else if (character == '\b') {
            back();
        } else if (character >= ' ') {
            display.paste(StockPanel.FONT.cell(font, character), x, y);
            behind++;
            x += ADVANCE;
            if (x >= lastX) {
                newLine();
            }
        }
    }

    private int cellsLeft() {
        return (lastX - x) / ADVANCE + 1;
    }

    private void newLine() {
        x = originX;
        y = y + LINE > lastY ? originY : y + LINE;
    }

    private void back() {
        if (behind == 0) {
            return;
        }
        behind--;
        if (x == originX) {
            y += y == originY ? (lastY - y + LINE - 1) / LINE * LINE : -LINE;
            x += cellsLeft() * ADVANCE;
        }
        x -= ADVANCE;
        display.paste(new Bitmap(ADVANCE - 1, LINE), x, y);
    }
}
