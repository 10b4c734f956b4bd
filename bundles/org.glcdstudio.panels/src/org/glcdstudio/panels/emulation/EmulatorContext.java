package org.glcdstudio.panels.emulation;

/** Where the parts of an emulator report the time that the firmware spends, and their notes on a command. */
public interface EmulatorContext {
    void spend(double micros);

    void note(Note.NoteKind kind, String message);
}
