package org.glcdstudio.panels;

import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;

/** What must be known about a firmware's commands before they are sent, beyond the ranges in its table. */
public interface CommandRules {
    /** For a firmware whose table says it all. */
    CommandRules FROM_TABLE = new CommandRules() {
    };

    default boolean writesEeprom(Command command) {
        return command.spec().is(CommandSpec.Trait.WRITES_EEPROM);
    }

    /** Why a command needs the user's explicit yes before it is sent, or an empty string. */
    default String caution(Command command) {
        return command.spec().is(CommandSpec.Trait.DESTRUCTIVE) ? command.name() + ": " + command.spec().help() : "";
    }

    /** Why a command cannot work although each argument is within its range, or an empty string. */
    default String refusal(Command command) {
        return "";
    }
}
