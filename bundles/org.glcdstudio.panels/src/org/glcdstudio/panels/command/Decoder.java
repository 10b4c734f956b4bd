package org.glcdstudio.panels.command;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the commands in a stream a byte at a time, as the firmware's parser does. */
public abstract class Decoder {
    private @Nullable PendingCommand pending;

    /** Takes a byte, 0 to 255, and gives the command that it completes, if it does. */
    public abstract @Nullable Command accept(int value);

    /** Whether the next byte starts a command. */
    public boolean isIdle() {
        return pending == null;
    }

    /** The command that this byte would also stand for, without sending it, if it started the next command. */
    public Optional<Command> impliedBy(int value) {
        return Optional.empty();
    }

    /** The command that is arriving, once its opcode is known. */
    public final @Nullable PendingCommand pending() {
        return pending;
    }

    /** Forgets an unfinished command, as a firmware with a time-out does. */
    public void abandon() {
        pending = null;
    }

    protected final @Nullable Command begin(CommandSpec spec) {
        return check(new PendingCommand(spec));
    }

    protected final @Nullable Command add(PendingCommand command, int value) {
        command.add(value);
        return check(command);
    }

    private @Nullable Command check(PendingCommand command) {
        boolean complete = command.isComplete();
        pending = complete ? null : command;
        return complete ? command.command() : null;
    }
}
