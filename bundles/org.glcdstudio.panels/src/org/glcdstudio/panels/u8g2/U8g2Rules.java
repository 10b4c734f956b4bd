package org.glcdstudio.panels.u8g2;

import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.command.Command;

/** Tiles have to fit the display, and the rate is the link's business. */
record U8g2Rules(TileGrid grid) implements CommandRules {
    @Override
    public String refusal(Command command) {
        return switch (command.name()) {
            case "draw_tiles" -> grid.misfit(command);
            case "use_baud" -> "The link raises the rate by itself, and the bridge drops it again at any pause.";
            default -> "";
        };
    }
}
