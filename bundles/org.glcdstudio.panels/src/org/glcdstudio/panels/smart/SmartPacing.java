package org.glcdstudio.panels.smart;

import org.glcdstudio.panels.PacingRules;

/** The bridge can go faster for a long transfer. */
record SmartPacing() implements PacingRules {
    @Override
    public int transferBaud(int baud) {
        return Math.max(baud, SmartProtocol.FASTEST);
    }
}
