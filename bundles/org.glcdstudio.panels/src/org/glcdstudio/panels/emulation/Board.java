package org.glcdstudio.panels.emulation;

/** What the parts of an emulator use to tell of time and trouble. */
public interface Board {
    void spend(double micros);

    void note(Note.Kind kind, String message);
}
