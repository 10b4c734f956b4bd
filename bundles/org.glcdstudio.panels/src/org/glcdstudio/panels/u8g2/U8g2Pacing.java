package org.glcdstudio.panels.u8g2;

import org.glcdstudio.panels.PacingRules;
import org.glcdstudio.panels.command.Command;

/** A packet can be longer than the receive buffer, so it may start only when the one before is done. */
record U8g2Pacing() implements PacingRules {
    /** A change of rate and back takes just three short packets, so it pays from about 450 bytes on. */
    private static final long LONG_TRANSFER_MICROS = 40_000;

    @Override
    public int transferBaud(int baud) {
        return Math.max(baud, U8g2Commands.FAST_BAUD);
    }

    @Override
    public long longTransferMicros() {
        return LONG_TRANSFER_MICROS;
    }

    @Override
    public boolean mustWaitAfter(Command command) {
        return true;
    }
}
