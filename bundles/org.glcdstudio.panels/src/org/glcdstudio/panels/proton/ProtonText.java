package org.glcdstudio.panels.proton;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.font.Typeface;

/** The cursor on a grid of 21 by 8 cells, and scrolling by lines. */
final class ProtonText {
    private static final Rect CELL = new Rect(0, 0, 6, 8);

    private final EmulatorContext context;
    private final Bitmap pixels;
    private final Typeface typeface;
    private int column;
    private int line;

    ProtonText(EmulatorContext context, Bitmap pixels, Typeface typeface) {
        this.context = context;
        this.pixels = pixels;
        this.typeface = typeface;
    }

    Pixel cursor() {
        return new Pixel(column, line);
    }

    void move(int toColumn, int toLine) {
        column = toColumn;
        line = toLine;
    }

    void toLineStart() {
        column = 0;
    }

    void print(int character) {
        if (character != '\r' && character != '\n') {
            if (character < ' ' || character > '~') {
                context.note(Note.NoteKind.APPROXIMATE,
                        "The manual does not show the glyph of " + Words.hex(character) + ".");
            } else if (character > ' ' && !typeface.genuine()) {
                context.note(Note.NoteKind.STAND_IN, Typeface.STAND_IN);
            }
            pixels.draw(ProtonPanel.FONT.cell(typeface.font(), character), column * CELL.width(), line * CELL.height(),
                    Ink.COPY);
            context.spend(400);
            column++;
        }
        if (character == '\r' || column == ProtonCommands.COLUMNS) {
            column = 0;
            line++;
        } else if (character == '\n') {
            line++;
        }
        if (line > 7) {
            line = 7;
            scroll(-1);
        }
    }

    /** The line that comes free is blanked with 21 spaces, so its last two columns keep what they had. */
    void scroll(int lines) {
        pixels.draw(pixels.copy(), 0, 8 * lines, Ink.COPY);
        int top = lines < 0 ? 56 : 0;
        pixels.fill(new Rect(0, top, ProtonCommands.COLUMNS * CELL.width(), 8), Ink.CLEAR);
        if (pixels.row(0, top) != 0 || pixels.column(126, top) + pixels.column(127, top) != 0) {
            context.note(Note.NoteKind.QUIRK,
                    "Scrolling by a line leaves the last two columns of the new line as they were.");
        }
        context.spend(100_000);
    }
}
