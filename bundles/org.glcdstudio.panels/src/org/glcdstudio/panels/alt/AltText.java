package org.glcdstudio.panels.alt;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.font.Typeface;

/** The text cursor. Its position is two bytes, and wraps as they do. */
final class AltText {
    private final AltDisplay display;
    private final AltSettings settings;
    private final List<Typeface> typefaces;
    private int font;
    private int mode = DrawMode.NORMAL;
    private int x;
    private int y;
    private int margin;
    /** Where the last character left the cursor. One printed there also paints the column between the two. */
    private @Nullable Pixel run;

    AltText(AltDisplay display, AltSettings settings, List<Typeface> typefaces) {
        this.display = display;
        this.settings = settings;
        this.typefaces = typefaces;
    }

    void useFont(int number) {
        font = number & 1;
        run = null;
    }

    void useMode(int newMode) {
        mode = newMode;
    }

    void moveX(int column) {
        x = column & 0xff;
        margin = x;
        run = null;
    }

    void moveY(int row) {
        y = row;
        run = null;
    }

    void move(int column, int row) {
        moveX(column);
        moveY(row);
    }

    /** Puts the cursor where text starts that is centred on a point, or that ends just before it. */
    void align(int column, int row, boolean centre, String text) {
        int width = text.chars().map(character -> glyph(character).width() + 1).sum() - (text.isEmpty() ? 0 : 1) & 0xff;
        display.spend(AltTiming.FETCH, text.length() * cellWidth());
        move(column - (centre ? (width + 1) / 2 : width), row);
    }

    void print(String text) {
        text.chars().forEach(this::print);
    }

    void print(int character) {
        switch (character) {
            case '\n' -> lineFeed();
            case '\r' -> moveX(margin);
            case '\b' -> backspace();
            default -> draw(character);
        }
    }

    private int cellWidth() {
        return font == 0 ? 5 : 3;
    }

    private int cellHeight() {
        return font == 0 ? 8 : 6;
    }

    private Typeface typeface() {
        return typefaces.get(font + ((mode & DrawMode.PROPORTIONAL) == 0 ? 0 : 2));
    }

    private Bitmap glyph(int character) {
        return typeface().font().glyph(character < ' ' || character > '~' ? ' ' : character).orElseThrow().pixels();
    }

    private void draw(int character) {
        if (y > display.height() - cellHeight()) {
            // The screen moves by eight rows even for the small font, whose cursor moves by six.
            moveY(scrolled() ? y - cellHeight() : y % cellHeight());
        }
        if (character == 0x7f) {
            display.note(Note.NoteKind.UNDEFINED,
                    "Character 127 is drawn from whatever follows the font in the firmware.");
        } else if (character > ' ' && character < 0x7f && !typeface().genuine()) {
            display.note(Note.NoteKind.STAND_IN, Typeface.STAND_IN);
        }
        if (character == '|' && font == 0) {
            display.note(Note.NoteKind.QUIRK, "The large font draws an arrow for the vertical bar.");
        }
        Bitmap glyph = glyph(character);
        int ink = settings.effective(mode);
        display.spend(AltTiming.FETCH, cellWidth());
        display.spend(AltTiming.COMMAND, 1);
        if (x > 1 && Objects.equals(run, new Pixel(x, y))) {
            display.fill(new Rect(x - 1, y, 1, cellHeight()), 0, ink);
        }
        // With the fill bit set, the driver repeats the glyph's first column.
        if ((mode & DrawMode.FILL) != 0) {
            display.fill(glyph.bounds().moved(x, y), glyph.column(0, 0), ink);
        } else {
            display.blit(glyph, x, y, ink);
        }
        x = x + glyph.width() + 1 & 0xff;
        if (x + cellWidth() >= display.width()) {
            x = margin;
            lineFeed();
        } else {
            run = new Pixel(x, y);
        }
    }

    private boolean scrolled() {
        if (settings.get(AltSettings.SCROLL) != 0) {
            return false;
        }
        display.scroll(settings.isReversed());
        return true;
    }

    private void lineFeed() {
        moveY(y < display.height() ? y + cellHeight() : scrolled() ? y : y % cellHeight());
        if (settings.get(AltSettings.CRLF) == 0) {
            x = margin;
        }
    }

    /** Goes back by a fixed cell even in a proportional font, and turns its pixels off even in reverse. */
    private void backspace() {
        int advance = cellWidth() + 1;
        if (x >= advance) {
            x -= advance;
        } else {
            x = display.width() - advance - (display.width() - x) % advance;
            y = y >= cellHeight() ? y - cellHeight()
                    : display.height() - cellHeight() - (display.height() - y) % cellHeight();
        }
        display.fill(new Rect(x, y, advance, cellHeight()), 0xff, 0);
    }

    void describe(Map<String, String> state, Parameter modes) {
        state.put("Cursor", x + ", " + y + " (margin " + margin + ")");
        state.put("Font", typeface().title());
        state.put("Font mode", modes.spell(mode));
    }

    Pixel cursor() {
        return new Pixel(x, y);
    }

    List<Command> modes(CommandTable table) {
        return List.of(table.call("use_font", font), table.call("font_mode", mode));
    }
}
