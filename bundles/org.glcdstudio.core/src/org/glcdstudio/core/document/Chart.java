package org.glcdstudio.core.document;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;

/**
 * A number's recent samples in a box, a column each, with the newest at the right. The lowest value lies on the bottom
 * row and the highest on the top one.
 */
public record Chart(Rect box, NumberVariable variable, ChartStyle style) implements LiveContent {
    /** What a sample's column holds. */
    public enum ChartStyle {
        /** Its pixel, and those between it and the row of the sample to its left. */
        LINE,
        /** Its pixel alone. */
        DOTS,
        /** Its pixel and all below it. */
        FILL
    }

    @Override
    public Chart with(Variable other) {
        return new Chart(box, (NumberVariable) other, style);
    }

    @Override
    public Chart moved(int dx, int dy) {
        return new Chart(box.moved(dx, dy), variable, style);
    }

    @Override
    public Content.Pixels still(References references) {
        int bottom = box.height() - 1;
        int[] rows = variable.samples().stream().skip(Math.max(0, variable.samples().size() - box.width()))
                .mapToInt(sample -> bottom - variable.share(sample, bottom)).toArray();
        Bitmap picture = new Bitmap(box.width(), box.height());
        for (int i = 0; i < rows.length; i++) {
            int before = rows[Math.max(0, i - 1)];
            int end = switch (style) {
                case LINE -> before + Integer.signum(rows[i] - before);
                case DOTS -> rows[i];
                case FILL -> bottom;
            };
            int column = box.width() - rows.length + i;
            picture.fill(Rect.spanning(column, rows[i], column, end), Ink.SET);
        }
        return new Content.Pixels(box.x(), box.y(), picture);
    }
}
