package org.glcdstudio.device;

/** Hears the bytes that cross a line, on the thread that uses the line. */
@FunctionalInterface
public interface Traffic {
    Traffic NONE = (toPanel, bytes) -> {};

    void crossed(boolean toPanel, byte[] bytes);
}
