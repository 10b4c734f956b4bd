package org.glcdstudio.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Parameter;

/** A firmware's commands as a Markdown table, which is what its page in the manual holds. */
final class Reference {
    private Reference() {
    }

    static String of(Panel panel) {
        StringBuilder table =
                new StringBuilder("| Statement | Code | Ranges | What it does |\n| --- | --- | --- | --- |\n");
        for (CommandSpec spec : panel.commands().all()) {
            table.append("| `" + spec.signature() + "` | " + (spec.opcode() < 0 ? "" : Words.hex(spec.opcode())) + " | "
                    + spec.written().stream().filter(parameter -> !isCoordinate(parameter, panel)).map(Reference::range)
                            .collect(Collectors.joining("; "))
                    + " | " + spec.help() + (spec.is(CommandSpec.Trait.WRITES_EEPROM) ? " Writes EEPROM." : "")
                    + " |\n");
        }
        return table.toString();
    }

    /** A position that just has to be on the panel goes without saying. */
    private static boolean isCoordinate(Parameter parameter, Panel panel) {
        return parameter.name().matches("[xy][12]?")
                && parameter.max() == (parameter.name().startsWith("x") ? panel.width() : panel.height()) - 1;
    }

    private static String range(Parameter parameter) {
        boolean allNamed = parameter.words().size() == parameter.max() - parameter.min() + 1;
        return parameter.name() + " "
                + Stream.concat(allNamed ? Stream.of() : Stream.of(parameter.min() + " to " + parameter.max()),
                        parameter.words().keySet().stream().map(word -> "`" + word + "`"))
                        .collect(Collectors.joining(", "));
    }
}
