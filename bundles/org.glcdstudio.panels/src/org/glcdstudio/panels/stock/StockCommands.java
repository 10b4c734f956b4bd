package org.glcdstudio.panels.stock;

import java.util.List;
import java.util.Map;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;

/** The command table. */
final class StockCommands {
    private StockCommands() {
    }

    static CommandTable table(int width, int height) {
        Parameter x = Parameter.of("x", 0, width - 1);
        Parameter y = Parameter.of("y", 0, height - 1);
        Parameter anyX = Parameter.of("x", 0, 255);
        Parameter anyY = Parameter.of("y", 0, 255);
        Parameter ink = Parameter.choice("ink", 0, "off", "on");
        Parameter x1 = x.named("x1");
        Parameter y1 = y.named("y1");
        Parameter x2 = x.named("x2");
        Parameter y2 = y.named("y2");
        return new CommandTable(List.of(
                CommandSpec.of("clear_screen", 0x00, "Clears the screen and moves the cursor to the text origin."),
                CommandSpec.of("draw_pixel", 0x10, "Turns a pixel on or off, or does nothing if it is off the screen.",
                        anyX, anyY, ink),
                CommandSpec.of("draw_line", 0x0c, "Draws a line. The ink is ignored.", x1, y1, x2, y2, ink),
                CommandSpec.of("draw_box", 0x0f, "Draws the outline of a box. The ink is ignored.", x1, y1, x2, y2,
                        ink),
                CommandSpec.of("draw_circle", 0x03, "Draws a circle, clipped to the screen. The ink is ignored.", anyX,
                        anyY, Parameter.of("radius", 0, 255), ink),
                CommandSpec.of("erase_block", 0x05, "Turns the pixels of a box off.", x1, y1, x2, y2),
                CommandSpec.of("draw_sprite", 0x0b, "Draws one of the firmware's 8x8 sprites, which is not previewed.",
                        x, y, Parameter.of("index", 0, 127),
                        new Parameter("angle", '0', '9', Map.of()).word("up", '0').word("right", '3').word("down", '6')
                                .word("left", '9'),
                        ink),
                CommandSpec.PRINT,
                CommandSpec.of("set_x", 0x18, "Moves the cursor and the text origin to a column.",
                        Parameter.of("x", 0, width - 6)),
                CommandSpec.of("set_y", 0x19, "Moves the cursor and the text origin to a row.",
                        Parameter.of("y", 0, height - 8)),
                CommandSpec.of("store_backlight", 0x02, "Sets the backlight and keeps it over power-off.",
                        Parameter.of("percent", 0, 100)).with(CommandSpec.Trait.WRITES_EEPROM),
                CommandSpec
                        .of("toggle_reverse", 0x12,
                                "Toggles reverse mode, keeps it over power-off and clears the screen.")
                        .with(CommandSpec.Trait.WRITES_EEPROM),
                CommandSpec.of("toggle_splash", 0x13, "Toggles the logo at power-on.")
                        .with(CommandSpec.Trait.WRITES_EEPROM),
                CommandSpec
                        .of("store_baud", 0x07, "Changes the baud rate and keeps it over power-off.",
                                Backpack.rate('1'))
                        .with(CommandSpec.Trait.WRITES_EEPROM, CommandSpec.Trait.CHANGES_BAUD),
                CommandSpec.of("demo", 0x04,
                        "Plays the firmware's demonstration, which is not previewed, and clears the screen.")));
    }
}
