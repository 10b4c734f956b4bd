package org.glcdstudio.composer.optimiser;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;

/** What blits cost on a panel: a fixed part and a part for each column, fitted for each height. */
final class BlitPrices {
    /** The width of the narrow blit that the costs are fitted to. */
    private static final int NARROW = 4;
    /** The width of the wide one. */
    private static final int WIDE = 36;
    /** A row inside a page, where a blit is slowest. */
    private static final int UNALIGNED_ROW = 3;
    private static final int BYTE_VALUES = 256;

    private final CostModel costs;
    private final boolean exists;
    private final boolean anyRow;
    /** By twice the pages, plus one for a blit that starts inside a page. */
    private final int[] openings;
    private final int[] columns;
    private final int[] surcharges = new int[BYTE_VALUES];
    private final boolean hasSurcharges;

    BlitPrices(CostModel costs) {
        this.costs = costs;
        exists = costs.drawing().blit(new Bitmap(1, 8), 0, 0, Ink.COPY).isPresent();
        anyRow = costs.drawing().blit(new Bitmap(1, 8), 0, UNALIGNED_ROW, Ink.COPY).isPresent();
        openings = new int[costs.panel().height() / 4 + 4];
        columns = new int[openings.length];
        int blank = exists ? ofByte(0) : 0;
        hasSurcharges = exists && ofByte(BYTE_VALUES - 1) > blank;
        for (int value = 1; hasSurcharges && value < BYTE_VALUES; value++) {
            surcharges[value] = ofByte(value) - blank;
        }
    }

    private int ofByte(int value) {
        Bitmap column = new Bitmap(1, 8);
        column.setColumn(0, 0, value);
        return of(column, 0);
    }

    private int of(Bitmap picture, int y) {
        return costs.of(costs.drawing().blit(picture, 0, y, Ink.COPY).orElseThrow());
    }

    boolean exists() {
        return exists;
    }

    /** Whether a blit may start at any row. If not, each is one page. */
    boolean anyRow() {
        return anyRow;
    }

    /** Whether some values of a byte cost more than others. */
    boolean hasSurcharges() {
        return hasSurcharges;
    }

    int surcharge(int value) {
        return surcharges[value];
    }

    /** The one of a byte's spare bits that can be left to another command so that it costs less, or 0. */
    int bitToLeave(int value, int spare) {
        for (int bit = BYTE_VALUES / 2; surcharges[value] > 0 && bit > 0; bit >>= 1) {
            if ((value & spare & bit) != 0 && surcharges[value & ~bit] < surcharges[value]) {
                return bit;
            }
        }
        return 0;
    }

    /** The fixed part. */
    int opening(int pages, boolean aligned) {
        return openings[fitted(pages, aligned)];
    }

    int column(int pages, boolean aligned) {
        return columns[fitted(pages, aligned)];
    }

    /** The cost without surcharges of a blit whose height is whole pages. */
    int of(Rect area) {
        int at = fitted(area.height() / 8, area.y() % 8 == 0);
        return openings[at] + columns[at] * area.width();
    }

    private int fitted(int pages, boolean aligned) {
        int at = 2 * pages + (aligned || !anyRow ? 0 : 1);
        if (columns[at] == 0) {
            int y = at % 2 == 0 || 8 * pages >= costs.panel().height() ? 0 : UNALIGNED_ROW;
            int narrow = of(new Bitmap(NARROW, 8 * pages), y);
            columns[at] = (of(new Bitmap(WIDE, 8 * pages), y) - narrow) / (WIDE - NARROW);
            openings[at] = narrow - NARROW * columns[at];
        }
        return at;
    }
}
