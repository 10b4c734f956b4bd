package org.glcdstudio.panels.alt;

import static org.glcdstudio.panels.command.CommandSpec.Trait.CHANGES_BAUD;
import static org.glcdstudio.panels.command.CommandSpec.Trait.DESTRUCTIVE;
import static org.glcdstudio.panels.command.CommandSpec.Trait.WRITES_EEPROM;
import static org.glcdstudio.panels.command.CommandSpec.of;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;

/** The command table. */
final class AltCommands {
    /** Added to a drawing command's opcode, it gives the form that takes the draw mode instead of an argument. */
    static final int QUICK = 0x40;
    static final int SET_CHECK = 0xc5;
    static final int TEXT_END = 0xff;

    private AltCommands() {
    }

    static CommandTable table(int width, int height) {
        Parameter x = Parameter.of("x", 0, width - 1);
        Parameter y = Parameter.of("y", 0, height - 1);
        Parameter anyX = Parameter.of("x", 0, 255);
        Parameter anyY = Parameter.of("y", 0, 255);
        Parameter radius = Parameter.of("radius", 0, 127);
        Parameter[] corners = {x.named("x1"), y.named("y1"), x.named("x2"), y.named("y2")};
        List<CommandSpec> specs = new ArrayList<>();
        specs.add(of("clear_screen", 0x00, "Clears the screen and moves the cursor to 0, 0."));
        shape(specs, of("pixel", 0x10, "a pixel, or nothing if it is off the screen", anyX, anyY));
        shape(specs, of("line", 0x0c, "a line", corners));
        shape(specs, of("box", 0x0f, "a box", corners));
        shape(specs, of("rounded_box", 0x09, "a box with round corners", and(corners, radius)));
        shape(specs, of("circle", 0x03, "a circle, clipped to the screen", anyX, anyY, Parameter.of("radius", 0, 255)));
        shape(specs, of("lines", 0x11, "joined lines").with(Payload.POINTS));
        shape(specs,
                of("polygon", 0x1a, "a polygon; to be filled it must be convex and clockwise").with(Payload.POINTS));
        Parameter sprite = Parameter.of("id", 0, 0x8d).word("eeprom", 0x80);
        Parameter spriteWidth = Parameter.of("width", 1, width);
        Parameter spriteHeight = Parameter.of("height", 1, height);
        Parameter percent = Parameter.of("percent", 0, 100);
        Parameter font = Parameter.choice("font", 0, "large", "small");
        Parameter setting = Parameter.choice("id", 0, "magic", "baud", "backlight", "splash", "reverse", "debug",
                "crlf", "xon", "xoff", "scroll", "large", "font");
        specs.addAll(List.of(
                of("fill_box", 0x06, "Fills a box with a stripe of eight rows that starts at its top row.",
                        and(corners, Parameter.of("pattern", 0, 255))),
                of("quick_fill", 0x46, "Fills a box in the draw mode.", corners),
                of("erase_block", 0x05, "Turns the pixels of a box off, in reverse mode too.", corners),
                of("draw_mode", 0x0d, "Sets the mode that the quick commands draw in.",
                        mode(15).word("fill", DrawMode.FILL)),
                of("bitblt", 0x16, "Draws a picture. It must not cross the edge.", x, y, mode(7), spriteWidth,
                        spriteHeight).with(Payload.picture(arguments -> blitLength(arguments, width, height))),
                of("upload_sprite", 0x15, "Stores a sprite: ids 0 to 5 in RAM, eeprom+0 to eeprom+13 in EEPROM.",
                        sprite, spriteWidth, spriteHeight)
                        .with(Payload.picture(arguments -> Packing.PAGES.length(arguments[1], arguments[2]) & 0xff)),
                of("draw_sprite", 0x14, "Draws a stored sprite.", x, y, sprite, mode(15).word("center", DrawMode.FILL)),
                CommandSpec.PRINT,
                of("set_x", 0x18, "Moves the cursor to a column, which becomes the left margin.", x),
                of("set_y", 0x19, "Moves the cursor to a row.", y),
                of("set_xy", 0x58, "Moves the cursor, and sets the left margin.", x, y),
                of("print_aligned", 0x59, "Prints text centred on a point or ending at it, and ends graphics mode.",
                        anyX, y, Parameter.choice("alignment", 0, "center", "right")).with(Payload.text(TEXT_END, 254)),
                of("font_mode", 0x0a, "Sets the mode that text is drawn in.",
                        mode(0x2f).word("proportional", DrawMode.PROPORTIONAL)),
                of("use_font", 0x48, "Chooses the font.", font),
                of("store_font", 0x08, "Chooses the font and keeps it over power-off.", font).with(WRITES_EEPROM),
                of("graphics_on", 0x40,
                        "Starts graphics mode, in which commands need no prefix and text cannot be sent."),
                of("graphics_off", 0x41, "Ends graphics mode."),
                of("use_backlight", 0x42, "Sets the backlight.", percent),
                of("store_backlight", 0x02, "Sets the backlight and keeps it over power-off.", percent)
                        .with(WRITES_EEPROM),
                of("use_reverse", 0x52, "Sets reverse mode, and inverts the picture even if the mode stays.",
                        Parameter.choice("state", 0, "reverse", "normal")),
                of("toggle_reverse", 0x12,
                        "Toggles reverse mode, inverts the picture and keeps the mode over power-off.")
                        .with(WRITES_EEPROM),
                of("toggle_splash", 0x13, "Steps the splash screen through off, information and logo only.")
                        .with(WRITES_EEPROM),
                of("demo", 0x04, "Shows the information page until the next byte."),
                of("store_baud", 0x07, "Changes the baud rate and keeps it over power-off.", rate()).with(WRITES_EEPROM,
                        CHANGES_BAUD),
                of("echo", 0x17, "Answers with a byte once everything before it is done.",
                        Parameter.of("byte", 0, 255)),
                of("query", 0x1e, "Answers Q and the value of a setting or fact.",
                        new Parameter("id", 0, 255, setting.words()).word("major", 0x20).word("minor", 0x21)
                                .word("screen_width", 0x40).word("screen_height", 0x41)),
                of("store_setting", 0x1b, "Changes a setting in EEPROM, if the first argument is confirm.",
                        Parameter.of("check", 0, 255).word("confirm", SET_CHECK), setting,
                        Parameter.of("value", 0, 255)).with(WRITES_EEPROM),
                of("reset", 0x20, "Restarts the firmware, which loses RAM sprites and answers XON."),
                of("factory_reset", 0x1f, "Restores every setting and the logo, and erases the EEPROM sprites.")
                        .with(WRITES_EEPROM, DESTRUCTIVE)));
        return new CommandTable(specs);
    }

    /** The rates go by 1 to 6, and by the digits '1' to '6' as well. */
    private static Parameter rate() {
        return new Parameter("rate", 1, '6', Backpack.rate(1).words());
    }

    private static Parameter mode(int max) {
        return Parameter.of("mode", 0, max).word("normal", DrawMode.NORMAL).word("reverse", 0)
                .word("or", DrawMode.forPicture(Ink.SET)).word("erase", DrawMode.forPicture(Ink.CLEAR))
                .word("xor", DrawMode.forPicture(Ink.XOR)).word("nand", DrawMode.MERGE | DrawMode.NORMAL);
    }

    /** Adds both forms of a drawing command. */
    private static void shape(List<CommandSpec> specs, CommandSpec shape) {
        Parameter[] parameters = shape.parameters().toArray(Parameter[]::new);
        specs.add(of("draw_" + shape.name(), shape.opcode(), "Draws " + shape.help() + ".",
                and(parameters, mode(15).word("fill", DrawMode.FILL))).with(shape.payload()));
        specs.add(of("quick_" + shape.name(), shape.opcode() + QUICK, "The same in the draw mode, a byte shorter.",
                parameters).with(shape.payload()));
    }

    private static Parameter[] and(Parameter[] first, Parameter last) {
        return Stream.concat(Stream.of(first), Stream.of(last)).toArray(Parameter[]::new);
    }

    private static int blitLength(int[] arguments, int width, int height) {
        // One that is larger than the screen is skipped by a count of pixels, not of bytes.
        if (arguments[3] > width || arguments[4] > height) {
            return arguments[3] * arguments[4];
        }
        // The small panel's driver takes the fill bit to mean that no data follows.
        return height == 64 && (arguments[2] & DrawMode.FILL) != 0 ? 0
                : Packing.PAGES.length(arguments[3], arguments[4]);
    }
}
