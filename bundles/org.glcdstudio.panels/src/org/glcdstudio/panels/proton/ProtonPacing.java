package org.glcdstudio.panels.proton;

import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.PacingRules;
import org.glcdstudio.panels.command.Command;

/** The board has no receive buffer, so a host waits for the acknowledge of every command. */
record ProtonPacing(boolean ascii, LinkSpec link) implements PacingRules {
    @Override
    public int transferBaud(int baud) {
        return Math.max(baud, ProtonCommands.FASTEST);
    }

    @Override
    public double acknowledgeMicros(int baud) {
        return ascii ? ProtonEmulator.ASCII_DELAY + 3 * link.byteMicros(baud) : 0;
    }

    @Override
    public boolean mustWaitAfter(Command command) {
        return true;
    }
}
