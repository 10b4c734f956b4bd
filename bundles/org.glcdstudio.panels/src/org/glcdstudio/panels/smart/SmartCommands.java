package org.glcdstudio.panels.smart;

import static org.glcdstudio.panels.command.CommandSpec.Trait.WRITES_EEPROM;
import static org.glcdstudio.panels.command.CommandSpec.of;

import java.util.List;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;

/** The command table. */
final class SmartCommands {
    static final int LONGEST_TEXT = 64;

    private SmartCommands() {
    }

    static CommandTable table(int width) {
        Parameter x = Parameter.of("x", 0, width - 1);
        Parameter y = Parameter.of("y", 0, 63);
        Parameter x1 = x.named("x1");
        Parameter y1 = y.named("y1");
        Parameter x2 = x.named("x2");
        Parameter y2 = y.named("y2");
        Parameter ink = Parameter.choice("ink", 0, "off", "on");
        Parameter count = Parameter.of("count", 0, 255);
        Parameter spacing = Parameter.of("spacing", 0, 255);
        Parameter radius = Parameter.of("radius", 0, 255);
        Parameter digits = Parameter.of("digits", 1, 5);
        Parameter point = Parameter.of("decimals", 0, 4);
        Payload text = Payload.text(0, Integer.MAX_VALUE);
        return new CommandTable(List.of(
                of("clear_screen", 15, "Turns every pixel off or on.", ink),
                of("draw_pixel", 16, "Turns a pixel on or off.", x, y, ink),
                of("draw_line", 17, "Draws a line.", x1, y1, x2, y2, ink),
                of("draw_dotted_column", 19, "Draws an upright line with blank pixels between its dots.", x, y1, y2,
                        spacing, ink),
                of("draw_dotted_row", -1,
                        "Draws a level dotted line as pixels, since its code belongs to draw_function too.", y, x1, x2,
                        spacing, ink),
                of("draw_function", 20, "Joins a row of y values, one for each column from x on.", count, x, ink)
                        .with(Payload.counted(0)),
                of("draw_scatter", 21, "Plots a row of y values, one for each column from x on.", count, x, ink)
                        .with(Payload.counted(0)),
                of("draw_box", 22, "Draws the outline of a box from its top left to its bottom right.", x1, y1, x2, y2,
                        ink),
                of("fill_box", 23, "Fills a box from its top left to its bottom right.", x1, y1, x2, y2, ink),
                of("draw_circle", 25, "Draws the eighths of a circle whose bits are set.", x, y, radius,
                        Parameter.of("sectors", 0, 255).word("whole", 0xff).word("right", 0x0f).word("left", 0xf0),
                        ink),
                of("fill_circle", 26, "Fills the quarters of a circle whose bits are set.", x, y, radius,
                        Parameter.of("sectors", 0, 255).word("whole", 0x0f), ink),
                of("load_raw", 30, "Writes bytes into a page. Those past the edge are dropped.", x,
                        Parameter.of("page", 0, 7), count).with(Payload.counted(2)),
                of("scroll_up", 52, "Scrolls up by pages of eight rows.", Parameter.of("pages", 1, 4)),
                of("set_cursor", 50, "Moves the top left of the next character.", x, y),
                of("use_font", 51, "Chooses the font.", Parameter.of("font", 0, 6)),
                of("print", 33, "Prints text. Character 13 starts a line, and 8 is a tab.").with(text),
                of("print_char", 32, "Prints one character.", Parameter.of("character", 0, 255)),
                of("print_centered", 34, "Prints up to 64 characters centred on the cursor.").with(text),
                of("print_right", 37, "Prints up to 64 characters that end at the cursor.").with(text),
                of("print_unsigned", 35, "Prints a number, padded on the left.", Parameter.of("value", 0, 0xffff),
                        digits, point),
                of("print_signed", 36, "Prints a number that may be negative.",
                        Parameter.of("value", Short.MIN_VALUE, Short.MAX_VALUE), digits, point),
                of("get_text_width", 60, "Answers with the width of up to 64 characters.").with(text),
                of("get_cursor", 61, "Answers with the cursor's x and y."),
                of("get_font", 62, "Answers with the number of the font."),
                of("get_size", 63, "Answers with the last x and y."),
                of("get_font_height", 65, "Answers with the height of the font."),
                of("display_on", 1, "Turns the display on."),
                of("display_off", 2, "Blanks the display and keeps its memory."),
                of("dim_on", 4, "Turns the backlight off for now."),
                of("dim_off", 5, "Turns the backlight back to its level."),
                of("sleep", 11, "Saves power until the next command, if the backlight is off."),
                of("store_backlight", 3, "Sets the backlight and keeps it over power-off.",
                        Parameter.of("level", 0, 10)).with(WRITES_EEPROM),
                of("store_address", 6, "Changes the I2C address for good, and restarts.",
                        Parameter.of("address", 8, 127)).with(WRITES_EEPROM),
                of("verbose_on", 7, "Shows the settings at power-on, and bytes that are no command.")
                        .with(WRITES_EEPROM),
                of("verbose_off", 8, "Stops showing those.").with(WRITES_EEPROM),
                of("autoscroll_on", 9, "Wraps text at the right edge and scrolls at the bottom.").with(WRITES_EEPROM),
                of("autoscroll_off", 10, "Drops text beyond the edges.").with(WRITES_EEPROM)));
    }
}
