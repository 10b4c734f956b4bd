package org.glcdstudio.panels.alt;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.PendingCommand;

/** The firmware's parser, with the graphics mode that decides whether a command needs its prefix. */
final class AltDecoder extends Decoder {
    /** One past the last setting lies the graphics flag, and the Set command reaches it. */
    private static final int GRAPHICS_FLAG = 12;
    private final CommandTable table;
    private boolean graphics;
    private boolean prefixed;
    /** Whether the prefix came in graphics mode, where a second one is not a character. */
    private boolean leftGraphics;

    AltDecoder(CommandTable table) {
        this.table = table;
    }

    boolean isGraphics() {
        return graphics;
    }

    @Override
    public boolean isIdle() {
        return super.isIdle() && !prefixed;
    }

    @Override
    public @Nullable Command accept(int value) {
        PendingCommand pending = pending();
        Command command = pending != null ? add(pending, value) : start(value);
        if (command != null) {
            graphics = switch (command.name()) {
                case "graphics_on" -> true;
                case "graphics_off", "print_aligned", "reset", "factory_reset" -> false;
                case "store_setting" ->
                        command.argument(0) == AltCommands.SET_CHECK && command.argument(1) == GRAPHICS_FLAG
                                ? command.argument(2) != 0 : graphics;
                default -> graphics;
            };
        }
        return command;
    }

    /** A prefix in graphics mode ends that mode. */
    @Override
    public Optional<Command> impliedBy(int value) {
        return graphics && value == Backpack.PREFIX ? Optional.of(table.call("graphics_off")) : Optional.empty();
    }

    private @Nullable Command start(int value) {
        if (value == Backpack.PREFIX && (!prefixed || leftGraphics)) {
            leftGraphics = graphics || prefixed;
            prefixed = true;
            graphics = false;
            return null;
        }
        boolean afterPrefix = prefixed;
        prefixed = false;
        if (value == Backpack.PREFIX || !afterPrefix && !graphics) {
            return isText(value) ? Command.print(Character.toString(value)) : Command.raw(value);
        }
        CommandSpec spec = table.withOpcode(value);
        if (spec == null) {
            return afterPrefix ? Command.raw(Backpack.PREFIX, value) : Command.raw(value);
        }
        return begin(spec);
    }

    static boolean isText(int value) {
        return value >= ' ' || value == '\b' || value == '\n' || value == '\r';
    }
}
