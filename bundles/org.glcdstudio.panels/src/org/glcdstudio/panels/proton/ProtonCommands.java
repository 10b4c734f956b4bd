package org.glcdstudio.panels.proton;

import static org.glcdstudio.panels.command.CommandSpec.of;

import java.util.List;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;

/** The command table: a command for each letter. */
final class ProtonCommands {
    static final int SCREEN_BYTES = 1024;
    static final int COLUMNS = 21;
    static final int FASTEST = 57_600;

    private ProtonCommands() {
    }

    static CommandTable table(boolean ascii) {
        Parameter x = Parameter.of("x", 0, 127);
        Parameter y = Parameter.of("y", 0, 63);
        Parameter x1 = x.named("x1");
        Parameter y1 = y.named("y1");
        Parameter x2 = x.named("x2");
        Parameter y2 = y.named("y2");
        Parameter ink = Parameter.choice("ink", 0, "off", "on");
        Parameter radius = Parameter.of("radius", 0, 255);
        Parameter count = Parameter.of("count", 0, 255);
        return new CommandTable(List.of(
                of("clear_screen", 'C', "Clears the screen and moves the cursor to 0, 0."),
                of("print", 'T', "Prints up to 200 characters at the cursor, and scrolls at the bottom.")
                        .with(Payload.text(0, 200)),
                of("set_cursor", 'P', "Moves the cursor.", Parameter.of("column", 0, COLUMNS - 1),
                        Parameter.of("line", 0, 7)),
                of("draw_pixel", 'A', "Turns a pixel on or off.", x, y, ink),
                of("draw_line", 'L', "Draws a line.", x1, y1, x2, y2, ink),
                of("draw_square", 'B', "Draws a square about a centre.", x, y, radius, ink),
                of("draw_circle", 'R', "Draws a circle.", x, y, radius, ink),
                of("line_up", 'S', "Scrolls up by a line of text, and moves the cursor to the start of its line."),
                of("line_down", 'D', "Scrolls down by a line of text, and moves the cursor to the start of its line."),
                of("scroll_left", 'E', "Scrolls left a pixel at a time. A count of 0 scrolls once.", count),
                of("scroll_right", 'F', "Scrolls right a pixel at a time.", count),
                of("scroll_up", 'N', "Scrolls up a pixel at a time.", count),
                of("scroll_down", 'O', "Scrolls down a pixel at a time.", count),
                of("rotate_left", 'K', "Scrolls left, and what leaves comes back on the right.", count),
                of("rotate_right", 'I', "Scrolls right, and what leaves comes back on the left.", count),
                of("rotate_up", 'Y', "Scrolls up, and what leaves comes back at the bottom.", count),
                of("rotate_down", 'V', "Scrolls down, and what leaves comes back at the top.", count),
                of("rotate_part_left", 'M', "Rotates part of the screen left. Rows up to 7 count lines of text.", x1,
                        y1, x2, y2, count),
                of("rotate_part_right", 'J', "Rotates part of the screen right. Rows up to 7 count lines of text.", x1,
                        y1, x2, y2, count),
                of("upload", 'U', "Replaces the screen with a picture.").with(Payload.screen(SCREEN_BYTES)),
                of("download", 'W',
                        ascii ? "Answers with the screen as CDATA lines." : "Answers with the screen's bytes."),
                of("store_screen", 'Z', "Stores the screen, which takes over 5 s. Locations 1 to 31 are safe.",
                        Parameter.of("location", 0, 128)).with(CommandSpec.Trait.WRITES_EEPROM),
                of("show_screen", 'X', "Shows a stored screen.", Parameter.of("location", 0, 128)),
                of("use_backlight", 'G', "Sets the backlight, which starts to glow at 0xe0.",
                        Parameter.of("level", 0, 255)),
                of("use_baud", 'H', "Changes the baud rate until power-off.", Parameter.of("rate", 150, FASTEST))
                        .with(CommandSpec.Trait.CHANGES_BAUD),
                ascii ? of("acknowledge", 'Q', "Turns the acknowledge after each command on or off.",
                        Parameter.choice("state", 0, "off", "on"))
                        : of("acknowledge", 'Q',
                                "Is acknowledged. It is meant to set the delay before that, but the "
                                        + "listing drops the value.",
                                Parameter.of("delay", 0, 255))));
    }
}
