package org.glcdstudio.panels.g12864;

import static org.glcdstudio.panels.command.CommandSpec.of;

import java.util.List;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;

/** The command table. A control code is its own opcode, and an escape sequence has its letter. */
final class G12864Commands {
    static final int PROBE = 18;
    static final int READY = '>';
    static final int SCREEN_BYTES = 1024;
    static final int SCREENS = 16;
    static final CommandTable TABLE = table();

    private G12864Commands() {
    }

    private static CommandTable table() {
        Parameter x = Parameter.of("x", 0, 127);
        Parameter y = Parameter.of("y", 0, 63);
        Parameter value = Parameter.of("byte", 0, 255);
        Parameter screen = Parameter.of("screen", 0, SCREENS - 1);
        Parameter layers = Parameter.choice("layers", 0, "neither", "graphics", "text", "both");
        return new CommandTable(List.of(
                CommandSpec.PRINT,
                of("nul", 0, "Does nothing for the time of one byte."),
                of("home", 1, "Moves the cursor to position 0."),
                of("inverse_on", 2, "Prints light on dark from here on."),
                of("inverse_off", 3, "Prints dark on light from here on."),
                of("hide_cursor", 4, "Hides the cursor."),
                of("show_cursor", 5, "Shows a blinking bar at the cursor, in the large font only."),
                of("show_cursor_too", 6, "The same as show_cursor."),
                of("backspace", 8, "Moves the cursor back and blanks that place."),
                of("tab", 9, "Moves the cursor to the next column that is a multiple of four."),
                of("line_feed", 10, "Moves the cursor down, unless it comes straight after a return."),
                of("line_up", 11, "Moves the cursor up."),
                of("clear_text", 12, "Clears the text layer and moves the cursor to position 0."),
                of("carriage_return", 13, "Moves the cursor to the start of the next line."),
                of("backlight_on", 14, "Turns the backlight on."),
                of("backlight_off", 15, "Turns the backlight off."),
                of("set_cursor", 16, "Moves the cursor: 0 to 63 in the large font, 0 to 159 in the small one.",
                        Parameter.of("position", 0, 159)),
                of("probe", PROBE, "Answers > once everything before it is done."),
                of("set_address", 'A', "Sets where write_byte writes.", x, Parameter.of("page", 0, 7)),
                of("write_byte", 'B', "Writes eight rows of one column, and moves the address on.", value),
                of("clear_graphics", 'C', "Fills the graphics layer with a byte.", value),
                of("download", 'D', "Replaces the graphics layer. A host waits for > before it sends the picture.")
                        .with(Payload.screen(SCREEN_BYTES)),
                of("show_screen", 'E', "Copies a stored screen to the graphics layer.", screen),
                of("use_font", 'F',
                        "Chooses the large font, the small one, or a large one in the screens from an even number on.",
                        Parameter.of("font", 0, 14).word("large", 0).word("small", 1)),
                of("highlight", 'H',
                        "Replaces the graphics layer with a bar in each page whose bit is set, and overlays by XOR.",
                        value.named("pages")),
                of("set_ink", 'I', "Sets the colour of points and lines.",
                        Parameter.choice("ink", 0, "white", "black")),
                of("draw_line", 'L', "Draws a line.", x.named("x1"), y.named("y1"), x.named("x2"), y.named("y2")),
                of("set_mode", 'M', "Sets how black points and lines meet what is there.",
                        Parameter.choice("logic", 0, "or", "xor")),
                of("set_overlay", 'O', "Sets how the two layers are combined.",
                        Parameter.choice("logic", 0, "or", "xor", "and")),
                of("draw_pixel", 'P', "Draws a point.", x, y),
                of("reverse_layers", 'R', "Shows layers inverted.", layers),
                of("line_to", 'T', "Draws a line from the end of the last one, without that pixel.", x, y),
                of("store_screen", 'X', "Copies the graphics layer to a stored screen, and answers >.", screen)
                        .with(CommandSpec.Trait.WRITES_EEPROM),
                of("hide_layers", 'Y', "Turns layers off.", layers),
                of("restore_defaults", 'Z', "Puts the settings of layers as they are at power-on.", layers)));
    }
}
