package org.glcdstudio.panels.emulation;

/** Something that an emulator has to say about a command. */
public record Note(NoteKind kind, String message) {
    /** What the note means for the preview. */
    public enum NoteKind {
        /** The firmware does something surprising, and the preview shows it. */
        QUIRK,
        /** The command is probably not what was meant, and the preview shows what it does. */
        MISTAKE,
        /** The layout is exact, but glyphs or artwork are stand-ins for the firmware's. */
        STAND_IN,
        /** The evidence does not fix every pixel. */
        APPROXIMATE,
        /** Nothing defines what the firmware does here, so the preview is a guess. */
        UNDEFINED;

        public boolean spoilsPreview() {
            return compareTo(STAND_IN) >= 0;
        }
    }
}
