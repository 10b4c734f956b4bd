package org.glcdstudio.panels.command;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of a firmware's command table.
 *
 * @param name   the script statement
 * @param opcode the byte that selects it, or -1 if it has none
 */
public record CommandSpec(String name, int opcode, List<Parameter> parameters, Payload payload, Set<Trait> traits,
        String help) {

    /** Characters for the panel to print at its cursor. */
    public static final CommandSpec PRINT = of("print", -1, "Prints text at the cursor, as the panel lays it out.")
            .with(Payload.text(-1, Integer.MAX_VALUE));
    /** Bytes that are sent as they are. A decoder gives this for bytes that mean nothing. */
    public static final CommandSpec RAW = of("raw", -1, "Sends bytes as they are.");
    /** No bytes: the host pauses. */
    public static final CommandSpec WAIT = of("wait", -1, "Pauses the host.", Parameter.of("milliseconds", 0, 600_000));

    /** What a link or a warning needs to know about a command. */
    public enum Trait {
        WRITES_EEPROM,
        /** It can destroy what the user did not put there, so it needs an explicit yes. */
        DESTRUCTIVE, CHANGES_BAUD
    }

    public static CommandSpec of(String name, int opcode, String help, Parameter... parameters) {
        return new CommandSpec(name, opcode, List.of(parameters), Payload.NONE, Set.of(), help);
    }

    public CommandSpec with(Payload other) {
        return new CommandSpec(name, opcode, parameters, other, traits, help);
    }

    public CommandSpec with(Trait... others) {
        return new CommandSpec(name, opcode, parameters, payload, Set.of(others), help);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public Command call(int... arguments) {
        return new Command(this, arguments, new byte[0]);
    }

    /** The parameters that a script gives, which leaves out a count of bytes. */
    public List<Parameter> written() {
        return IntStream.range(0, parameters.size())
                .filter(i -> payload.kind() != Payload.PayloadKind.BYTES || i != payload.mark())
                .mapToObj(parameters::get)
                .toList();
    }

    /** The statement with the names of its arguments. */
    public String signature() {
        return Stream.concat(Stream.of(name), written().stream().map(Parameter::name)).collect(Collectors.joining(" "))
                + switch (payload.kind()) {
                    case NONE -> "";
                    case PICTURE, SCREEN, BYTES -> " bytes...";
                    case TEXT -> " \"text\"";
                    case POINTS -> " x y x y...";
                };
    }
}
