package org.glcdstudio.panels.emulation;

import org.glcdstudio.panels.command.Command;

/** Hears what an emulator does while it takes a byte. */
public interface EmulatorObserver {
    EmulatorObserver NONE = new EmulatorObserver() {
    };

    /** A command's last byte was taken, and the command has run. */
    default void completed(Command command) {
    }

    default void noted(Note note) {
    }

    default void replied(int value) {
    }

    /** Whether it wants each step of an animation. If not, the emulator may go straight to the last. */
    default boolean watchesAnimation() {
        return false;
    }

    /** The frame shows a step of an animation, so many microseconds after the byte was taken. */
    default void animated(double micros) {
    }
}
