package org.glcdstudio.panels.command;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** The commands of one firmware, in the order of its reference page. */
public final class CommandTable {
    private final Map<String, CommandSpec> byName = new LinkedHashMap<>();
    private final Map<Integer, CommandSpec> byOpcode = new HashMap<>();

    public CommandTable(List<CommandSpec> specs) {
        for (CommandSpec spec : specs) {
            if (byName.put(spec.name(), spec) != null
                    || spec.opcode() >= 0 && byOpcode.put(spec.opcode(), spec) != null) {
                throw new IllegalArgumentException(spec.name() + " repeats a name or an opcode");
            }
        }
    }

    public List<CommandSpec> all() {
        return List.copyOf(byName.values());
    }

    public @Nullable CommandSpec named(String name) {
        return byName.get(name);
    }

    public @Nullable CommandSpec withOpcode(int opcode) {
        return byOpcode.get(opcode);
    }

    /** A command that the table is known to have. */
    public Command call(String name, int... arguments) {
        CommandSpec spec = byName.get(name);
        if (spec == null || spec.parameters().size() != arguments.length) {
            throw new IllegalArgumentException("No command " + name + " with " + arguments.length + " arguments");
        }
        return spec.call(arguments);
    }
}
