package org.glcdstudio.panels.proton;

import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.command.Command;

/** Guards the locations that are not safe on a board as it ships. */
record ProtonRules() implements CommandRules {
    @Override
    public String caution(Command command) {
        return command.name().equals("store_screen") ? ProtonMemory.caution(command.argument(0)) : "";
    }
}
