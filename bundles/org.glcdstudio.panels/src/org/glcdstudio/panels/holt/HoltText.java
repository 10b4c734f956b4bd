package org.glcdstudio.panels.holt;

import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.font.Typeface;

/** The cursor and the two fonts, which may have any size, as users compile in their own. */
final class HoltText {
    private final HoltDisplay display;
    private final List<Typeface> typefaces;
    private final List<Rect> cells;
    private int font;
    private int mode = HoltCommands.COPY;
    private int x;
    private int y;

    HoltText(HoltDisplay display, List<Typeface> typefaces) {
        this.display = display;
        this.typefaces = typefaces;
        cells = typefaces.stream().map(typeface -> cell(typeface.font())).toList();
    }

    private static Rect cell(PixelFont font) {
        return new Rect(0, 0, font.glyphs().values().stream().mapToInt(glyph -> glyph.left() + glyph.pixels().width())
                .max().orElse(1), font.height());
    }

    Pixel cursor() {
        return new Pixel(x, y);
    }

    void move(int column, int row) {
        x = column;
        y = row;
    }

    int font() {
        return font;
    }

    void toggleFont() {
        font ^= 1;
    }

    int mode() {
        return mode;
    }

    void mode(int other) {
        mode = other;
    }

    void print(int character, boolean reverse, boolean returnFeeds) {
        Typeface typeface = typefaces.get(font);
        Rect cell = cells.get(font);
        int advance = Math.max(1, typeface.font().maxAdvance());
        if (character == '\r' && x % advance != 0) {
            display.context().note(Note.NoteKind.APPROXIMATE,
                    "Nothing says whether a carriage return keeps the columns in line.");
        }
        if (character >= ' ') {
            if (!typeface.genuine() && character > ' ') {
                display.context().note(Note.NoteKind.STAND_IN, Typeface.STAND_IN);
            }
            Bitmap glyph = typeface.font().glyph(character).map(each -> each.within(cell))
                    .orElse(new Bitmap(cell.width(), cell.height()));
            display.context().spend(display.blit(cell.moved(x, y),
                    Packing.PAGES.pack(reverse && mode == HoltCommands.COPY ? glyph.inverted() : glyph), mode));
            x += advance;
        }
        boolean wraps = character >= ' ' && x + cell.width() > display.pixels().width();
        if (wraps || character == '\r') {
            x %= advance;
        }
        if (wraps || character == '\n' || character == '\r' && returnFeeds) {
            y = y + 2 * cell.height() > display.pixels().height() ? y % cell.height() : y + cell.height();
        }
    }
}
