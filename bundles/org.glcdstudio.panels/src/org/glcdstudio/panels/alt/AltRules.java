package org.glcdstudio.panels.alt;

import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.command.Command;

/** The limits of the sprite slots, which the firmware does not check. */
record AltRules() implements CommandRules {
    @Override
    public boolean writesEeprom(Command command) {
        return CommandRules.super.writesEeprom(command)
                || command.name().equals("upload_sprite") && command.argument(0) >= AltSprites.EEPROM;
    }

    @Override
    public String refusal(Command command) {
        boolean upload = command.name().equals("upload_sprite");
        if (!upload && !command.name().equals("draw_sprite")) {
            return "";
        }
        int id = command.argument(upload ? 0 : 2);
        int left = (id >= AltSprites.EEPROM ? AltSprites.EEPROM + AltSprites.EEPROM_SLOTS : AltSprites.RAM_SLOTS) - id;
        if (left <= 0) {
            return "There is no sprite " + id + ". The ids are 0 to 5, and eeprom+0 to eeprom+13.";
        }
        return 2 + command.data().length <= left * AltSprites.SLOT ? ""
                : "The sprite is too big for its slots: it takes " + (2 + command.data().length) + " bytes, and "
                        + left * AltSprites.SLOT + " are left from that slot on.";
    }
}
