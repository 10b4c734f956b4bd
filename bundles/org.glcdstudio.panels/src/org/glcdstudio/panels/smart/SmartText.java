package org.glcdstudio.panels.smart;

import java.math.BigDecimal;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.font.Typeface;

/** The cursor, the fonts and the forms of numbers. */
final class SmartText {
    private static final int TAB = 32;
    private static final String EDGE =
            "What text does at an edge depends on the stored auto scroll setting, and the manual gives no details.";

    private final EmulatorContext context;
    private final Bitmap pixels;
    private final List<Typeface> typefaces;
    private int font;
    private int x;
    private int y;

    SmartText(EmulatorContext context, Bitmap pixels, List<Typeface> typefaces) {
        this.context = context;
        this.pixels = pixels;
        this.typefaces = typefaces;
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

    void font(int number) {
        font = number < typefaces.size() ? number : font;
    }

    int height() {
        return glyphs().height();
    }

    private PixelFont glyphs() {
        Typeface typeface = typefaces.get(font);
        if (font > 0 && !typeface.genuine()) {
            context.note(Note.NoteKind.APPROXIMATE,
                    "The measures of font " + font + " are not known. Load the font to make it exact.");
        }
        return typeface.font();
    }

    /** The width of the first 64 characters, with the spacing after the last. */
    int width(String text) {
        PixelFont glyphs = glyphs();
        return text.chars().limit(SmartCommands.LONGEST_TEXT).filter(SmartText::isPrintable)
                .map(character -> glyphs.glyph(character).map(Glyph::advance).orElse(0)).sum();
    }

    private static boolean isPrintable(int character) {
        return character >= ' ' && character <= 127;
    }

    /** Prints so many halves of the text's width to the left of the cursor. */
    void printAligned(String text, int halves, boolean autoscroll) {
        context.note(Note.NoteKind.APPROXIMATE,
                "The manual does not say whether the last spacing column counts when text is aligned.");
        x -= width(text) * halves / 2;
        if (x < 0) {
            context.note(Note.NoteKind.UNDEFINED, "The text starts left of the screen.");
        }
        text.chars().limit(SmartCommands.LONGEST_TEXT).filter(SmartText::isPrintable)
                .forEach(character -> print(character, autoscroll));
    }

    void print(int character, boolean autoscroll) {
        if (character == '\r') {
            newLine(autoscroll);
        } else if (character == '\b') {
            x += TAB - Math.floorMod(x, TAB);
        } else if (isPrintable(character)) {
            Glyph glyph = glyphs().glyph(character).orElse(new Glyph(new Bitmap(1, 1), 0, 0, glyphs().maxAdvance()));
            Rect cell = new Rect(0, 0, glyph.advance(), height());
            if (!pixels.bounds().contains(cell.moved(x, y))) {
                context.note(Note.NoteKind.APPROXIMATE, EDGE);
                if (autoscroll && x + cell.width() > pixels.width()) {
                    newLine(true);
                }
                makeRoom(autoscroll);
            }
            if (character > ' ' && !typefaces.get(font).genuine()) {
                context.note(Note.NoteKind.STAND_IN, Typeface.STAND_IN);
            }
            if (x + cell.width() <= pixels.width() && y + cell.height() <= pixels.height()) {
                pixels.draw(glyph.within(cell), x, y, Ink.COPY);
                x += cell.width();
            }
            context.spend(15.0 * cell.area());
        }
    }

    private void newLine(boolean autoscroll) {
        x = 0;
        y = Math.min(y + height(), pixels.height());
        makeRoom(autoscroll);
    }

    private void makeRoom(boolean autoscroll) {
        int pages = (y + height() - pixels.height() + 7) / 8;
        if (autoscroll && pages > 0) {
            context.note(Note.NoteKind.APPROXIMATE, EDGE);
            scroll(pages);
            y = Math.max(0, y - 8 * pages);
        }
    }

    void scroll(int pages) {
        pixels.draw(pixels.crop(pixels.bounds().moved(0, 8 * pages)), 0, 0, Ink.COPY);
        context.spend(4.0 * pixels.bounds().area());
    }

    /** A number as the manual's examples show it. With a decimal point, a signed one has a place for its sign too. */
    String format(int value, int digits, int decimals, boolean signed) {
        String plain = BigDecimal.valueOf(value, Math.min(decimals, 5)).toPlainString();
        if (decimals >= digits || Integer.toString(Math.abs(value)).length() > digits) {
            context.note(Note.NoteKind.UNDEFINED, plain + " does not fit in " + Words.count(digits, "digit") + ".");
        } else if (signed) {
            context.note(Note.NoteKind.APPROXIMATE,
                    "The manual's two examples differ on whether the sign has a place of its own.");
        }
        int width = digits + (decimals == 0 ? 0 : signed ? 2 : 1);
        return " ".repeat(Math.max(0, width - plain.length())) + plain;
    }
}
