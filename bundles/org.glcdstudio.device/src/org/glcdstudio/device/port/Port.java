package org.glcdstudio.device.port;

import org.glcdstudio.panels.link.Line;

/** A line that has to be closed. */
public interface Port extends Line, AutoCloseable {
    @Override
    void close();
}
