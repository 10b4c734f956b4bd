package org.glcdstudio.panels.u8g2;

import java.util.List;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.command.Payload;

/** The bridge's commands. Running one twice does no more than running it once, so any can be sent again. */
final class U8g2Commands {
    static final int VERSION = 1;
    static final int USUAL_BAUD = 115_200;
    /** A board at 16 MHz or 8 MHz makes this rate without any error. */
    static final int FAST_BAUD = 500_000;
    /** At the fast rate, the bridge goes back to the usual one if no good packet comes for so long. */
    static final long FALL_BACK_MICROS = 400_000;
    /** The answer to {@code identify}: the version, the width and the height in two bytes each, and the flags. */
    static final int IDENTITY_BYTES = 6;
    static final int WHOLE_ROWS_FLAG = 1;

    private U8g2Commands() {
    }

    static CommandTable table(TileGrid grid) {
        return new CommandTable(List.of(
                CommandSpec.of("identify", 0x01, "Answers with the protocol's version and the display's size."),
                CommandSpec.of("ping", 0x02, "Does nothing but answer."),
                CommandSpec.of("clear_screen", 0x03, "Turns every pixel off."),
                CommandSpec.of("draw_tiles", 0x04,
                        "Replaces a run of 8x8 tiles of the unturned display with packed columns.",
                        Parameter.of("column", 0, grid.columns() - 1), Parameter.of("row", 0, grid.rows() - 1),
                        Parameter.of("count", 0, ColumnRuns.longestPacked(8 * grid.columns())))
                        .with(Payload.counted(2)),
                CommandSpec.of("use_backlight", 0x05,
                        "Dims an OLED, or an LCD's backlight if the sketch is given a pin for it. 0 is off.",
                        Parameter.of("percent", 0, 100)),
                CommandSpec.of("use_contrast", 0x06, "Sets the contrast, on a controller that has such a setting.",
                        Parameter.of("level", 0, 255)),
                CommandSpec.of("use_baud", 0x07,
                        "Answers, and then goes to 115,200 or 500,000 baud. The link sends it, and a script cannot.",
                        Parameter.choice("rate", 0, "usual", "fast")).with(CommandSpec.Trait.CHANGES_BAUD)));
    }
}
