package org.glcdstudio.panels.smart;

import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.command.Command;

/** The manual's limits on plots and numbers. */
record SmartRules(int width, int height) implements CommandRules {
    @Override
    public String refusal(Command command) {
        if (command.name().equals("draw_function") || command.name().equals("draw_scatter")) {
            return command.argument(0) + command.argument(1) > width
                    || command.text().chars().anyMatch(y -> y >= height) ? "The plot leaves the screen." : "";
        }
        return command.name().matches("print_(un)?signed") && command.argument(2) >= command.argument(1)
                ? "There must be more digits than decimals." : "";
    }
}
