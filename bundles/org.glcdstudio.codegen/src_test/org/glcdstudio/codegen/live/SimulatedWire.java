package org.glcdstudio.codegen.live;

import java.io.ByteArrayOutputStream;
import java.util.OptionalLong;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Panel;

/** What lies at the far end of generated code's callbacks: a panel with its real buffer and times, that can fail. */
abstract sealed class SimulatedWire permits SimulatedUart, SimulatedI2c, SimulatedDisplay {
    /** What the code has sent and the panel has been offered. */
    final ByteArrayOutputStream sent = new ByteArrayOutputStream();
    long now;
    /** How many more bytes get through before the cable falls out. */
    long bytesUntilCut = Long.MAX_VALUE;

    static SimulatedWire to(Panel panel) {
        return panel.adapter().i2cAddress().isPresent() ? new SimulatedI2c(panel) : new SimulatedUart(panel);
    }

    /** Takes a callback's name and its arguments, and gives its result if it has one. */
    abstract OptionalLong callback(String name, int[] arguments);

    /** Switches the panel off and on. */
    abstract void powerCycle();

    abstract Bitmap frame();

    /** The bytes that met a full buffer or a deaf panel. */
    abstract long lost();

    final boolean isCut() {
        return bytesUntilCut <= 0;
    }

    /** Whether the next byte gets through. */
    final boolean passes(int value) {
        sent.write(value);
        return bytesUntilCut-- > 0;
    }
}
