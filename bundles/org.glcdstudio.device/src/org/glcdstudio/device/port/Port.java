package org.glcdstudio.device.port;

import org.glcdstudio.panels.link.SerialLine;

/** A line that has to be closed. */
public interface Port extends SerialLine, AutoCloseable {
    @Override
    void close();
}
