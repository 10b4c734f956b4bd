package org.glcdstudio.panels.g12864;

import java.util.Map;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.font.Typeface;

/** The text layer and its cursor. Glyphs are copied from the stored screens as they are printed. */
final class TextLayer {
    private final EmulatorContext context;
    private final ScreenMemory memory;
    private final Bitmap pixels = new Bitmap(128, 64);
    private int font;
    private int position;
    private boolean inverse;
    private boolean cursor;
    /** Whether a change of font has left the cursor where the manual does not say. */
    private boolean cursorUncertain;
    private boolean doubtful;

    TextLayer(EmulatorContext context, ScreenMemory memory) {
        this.context = context;
        this.memory = memory;
    }

    Bitmap pixels() {
        return pixels;
    }

    int font() {
        return font;
    }

    boolean isDoubtful() {
        return doubtful || cursor;
    }

    /** The bar that marks the cursor, or an empty rectangle. */
    Rect bar() {
        Rect cell = grid().at(position);
        return cursor && font != 1 ? new Rect(cell.x(), cell.y(), 1, cell.height()) : Rect.EMPTY;
    }

    Map<String, String> state() {
        return Words.table("Cursor",
                position + " (column " + position % grid().columns() + ", line " + position / grid().columns() + ")",
                "Font", font == 1 ? "small" : "large, screens " + font + " and " + (font + 1), "Inverse", inverse,
                "Cursor bar", cursor);
    }

    private FontScreens grid() {
        return font == 1 ? FontScreens.SMALL : FontScreens.LARGE;
    }

    /** Runs a control code or a change of font, and says whether the command was one. */
    boolean run(Command command, boolean afterReturn) {
        int columns = grid().columns();
        switch (command.name()) {
            case "print" -> print(command.dataAt(0));
            case "home" -> place(0);
            case "inverse_on", "inverse_off" -> inverse = command.name().equals("inverse_on");
            case "hide_cursor" -> cursor = false;
            case "show_cursor", "show_cursor_too" -> {
                cursor = true;
                context.note(Note.NoteKind.APPROXIMATE, "The cursor blinks, and the manual does not give its pixels.");
            }
            case "backspace" -> {
                move(-1);
                print(' ');
                move(-1);
            }
            case "tab" -> move(4 - position % 4);
            case "line_feed" -> move(afterReturn ? 0 : columns);
            case "line_up" -> move(-columns);
            case "carriage_return" -> move(columns - position % columns);
            case "clear_text" -> {
                pixels.fill(pixels.bounds(), Ink.CLEAR);
                doubtful = false;
                place(0);
                context.spend(15_000);
            }
            case "set_cursor" -> place(command.argument(0));
            case "use_font" -> useFont(command.argument(0));
            default -> {
                return false;
            }
        }
        return true;
    }

    void restoreDefaults() {
        useFont(0);
        inverse = false;
    }

    private void place(int wanted) {
        if (wanted >= grid().columns() * grid().rows()) {
            doubt(Note.NoteKind.UNDEFINED, "The large font has positions 0 to 63 only.");
        }
        cursorUncertain = false;
        move(wanted - position);
    }

    private void move(int by) {
        position = Math.floorMod(position + by, grid().columns() * grid().rows());
    }

    /** The cursor goes to the first place of the new font that leaves what was printed before it whole. */
    private void useFont(int number) {
        if (number > 1 && number % 2 == 1) {
            doubt(Note.NoteKind.UNDEFINED, "A large font starts at an even screen.");
            return;
        }
        FontScreens old = grid();
        Rect cell = old.at(position);
        boolean lineStart = position % old.columns() == 0;
        font = number;
        if (grid() != old) {
            int column = 0;
            while (!lineStart && column < grid().columns() && grid().at(column).x() < cell.x()) {
                column++;
            }
            position = 0;
            move(cell.y() / grid().cell().height() * grid().columns() + column);
            cursorUncertain |= !lineStart || cell.y() % 16 != 0;
        }
    }

    private void print(int character) {
        Rect source = grid().at(character - ' ');
        int first = font == 1 ? ScreenMemory.SMALL_FONT : font;
        if (character > grid().lastCharacter()) {
            doubt(Note.NoteKind.UNDEFINED, "This font ends at character " + grid().lastCharacter() + ".");
            source = grid().at(0);
        } else if (character > ' ' && !memory.isKnown(first + source.y() / 64)) {
            doubt(Note.NoteKind.STAND_IN, font > 1
                    ? "No font has been stored in screens " + font + " and " + (font + 1) + "." : Typeface.STAND_IN);
        }
        if (cursorUncertain) {
            doubt(Note.NoteKind.APPROXIMATE,
                    "The manual does not say in which row text goes on after this change of font.");
            cursorUncertain = false;
        }
        Bitmap glyph = memory.cell(first, source);
        pixels.draw(inverse ? glyph.inverted() : glyph, grid().at(position).x(), grid().at(position).y(), Ink.COPY);
        move(1);
        context.spend(1200);
    }

    private void doubt(Note.NoteKind kind, String message) {
        doubtful = true;
        context.note(kind, message);
    }
}
