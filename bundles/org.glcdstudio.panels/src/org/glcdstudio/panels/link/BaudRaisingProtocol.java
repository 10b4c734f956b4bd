package org.glcdstudio.panels.link;

import org.glcdstudio.panels.Panel;

/** A protocol whose far end can go faster until power-off, and so does for a long transfer. */
public abstract class BaudRaisingProtocol extends Protocol {
    /** The rate to go back to while it is raised, and else 0. A cut transfer leaves it for {@link #connect} to see. */
    protected int baudToRestore;

    protected BaudRaisingProtocol(Panel panel, SerialLine line) {
        super(panel, line);
    }

    /** Sets both ends of the line to a rate. */
    protected abstract void changeBaud(int rate) throws LinkException;

    @Override
    public final void raiseBaud() throws LinkException {
        int fast = panel.pacing().transferBaud(line.baud());
        if (fast > line.baud()) {
            baudToRestore = line.baud();
            changeBaud(fast);
        }
    }

    @Override
    public final void restoreBaud() throws LinkException {
        if (baudToRestore != 0) {
            changeBaud(baudToRestore);
            baudToRestore = 0;
        }
    }
}
