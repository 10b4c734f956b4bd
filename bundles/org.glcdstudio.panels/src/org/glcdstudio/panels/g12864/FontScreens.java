package org.glcdstudio.panels.g12864;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.panels.font.StandIns;

/** Fonts as pictures: the large one in two screens, one above the other, and the small one in one. */
enum FontScreens {
    LARGE(new Rect(0, 0, 8, 16), 16, 0, 128), SMALL(new Rect(0, 0, 6, 8), 20, 4, 160);

    private final Rect cell;
    private final int columns;
    private final int margin;
    private final int count;

    FontScreens(Rect cell, int columns, int margin, int count) {
        this.cell = cell;
        this.columns = columns;
        this.margin = margin;
        this.count = count;
    }

    /** The smaller of the two that holds a font's line. */
    static FontScreens holding(PixelFont font) {
        return font.height() <= SMALL.cell.height() && font.maxAdvance() <= SMALL.cell.width() ? SMALL : LARGE;
    }

    Rect cell() {
        return cell;
    }

    int columns() {
        return columns;
    }

    int rows() {
        return 64 / cell.height();
    }

    int lastCharacter() {
        return ' ' + count - 1;
    }

    /** The cell of a cursor position, which is also that of the character so many after the space. */
    Rect at(int position) {
        return cell.moved(margin + position % columns * cell.width(), position / columns * cell.height());
    }

    Bitmap draw(PixelFont font) {
        Bitmap sheet = new Bitmap(128, at(count - 1).bottom() + 1);
        font.glyphs().subMap((int) ' ', lastCharacter() + 1).forEach(
                (code, glyph) -> sheet.draw(glyph.within(cell), at(code - ' ').x(), at(code - ' ').y(), Ink.SET));
        return sheet;
    }

    PixelFont read(String name, Bitmap sheet) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            glyphs.put(' ' + i, new Glyph(sheet.crop(at(i)), 0, 0, cell.width()));
        }
        return new PixelFont(name, cell.height() * 7 / 8, cell.height() / 8, glyphs);
    }

    /** What drawing a font into these screens leaves out. */
    List<String> losses(PixelFont font) {
        List<Integer> others =
                font.glyphs().keySet().stream().filter(code -> code < ' ' || code > lastCharacter()).toList();
        return Stream.of(
                FontFormat.loss("Left out, as the screens hold only characters 32 to " + lastCharacter(), others),
                FontFormat.loss("Clipped to the cell of " + cellSize(), tooLarge(font))).flatMap(List::stream).toList();
    }

    String cellSize() {
        return cell.width() + "x" + cell.height();
    }

    /** The characters of these screens that have pixels outside the cell. */
    List<Integer> tooLarge(PixelFont font) {
        return font.glyphs().subMap((int) ' ', lastCharacter() + 1).entrySet().stream()
                .filter(entry -> entry.getValue().within(cell).count() < entry.getValue().pixels().count())
                .map(Map.Entry::getKey).toList();
    }

    /** The product's own glyphs in this cell. The large ones are twice as tall, and bold. */
    PixelFont standIn() {
        PixelFont glyphs = this == SMALL ? StandIns.MEDIUM : StandIns.map(StandIns.MEDIUM, 14, 2, (code, narrow) -> {
            Bitmap bold = new Bitmap(7, 16);
            Bitmap tall = Transform.scale(narrow, 5, 16);
            bold.draw(tall, 2, 0, Ink.SET);
// A stroke is not widened where that would close a gap.
            bold.draw(tall, 0, 0, Ink.CLEAR);
            bold.draw(tall, 1, 0, Ink.SET);
            return bold;
        });
        return read("stand-in", draw(glyphs));
    }
}
