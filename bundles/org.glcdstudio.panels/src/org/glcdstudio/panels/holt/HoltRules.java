package org.glcdstudio.panels.holt;

import org.glcdstudio.core.Packing;
import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.command.Command;

/** The size of a sprite slot, which the firmware does not check. */
record HoltRules() implements CommandRules {
    @Override
    public String refusal(Command command) {
        return command.name().equals("upload_sprite")
                && Packing.PAGES.length(command.argument(1), command.argument(2)) > HoltCommands.SPRITE_BYTES
                        ? "The sprite is too big for its slot, which holds 32 bytes." : "";
    }
}
