package org.glcdstudio.panels.g12864;

import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.command.Command;

/** Guards the screens that hold the fonts. */
record G12864Rules() implements CommandRules {
    @Override
    public String caution(Command command) {
        return command.name().equals("store_screen") ? G12864Storage.caution(command.argument(0)) : "";
    }

    @Override
    public String refusal(Command command) {
        return command.name().equals("use_font") && command.argument(0) > 1 && command.argument(0) % 2 == 1
                ? "A large font starts at an even screen." : "";
    }
}
