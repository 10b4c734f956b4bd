package org.glcdstudio.ui.pixel.editor;

/** Something that the user can do in a pixel editor. Its menu item, its key and its tool item all go by this. */
interface EditCommand {
    void run(PixelPane pane);

    default boolean canRun(PixelPane pane) {
        return true;
    }

    /** Whether it is on or off, and so shows a tick. */
    default boolean isToggle() {
        return false;
    }

    default boolean isChecked(PixelPane pane) {
        return false;
    }

    /** Whether a gesture that is under way is finished first. That is so for all that changes the document. */
    default boolean endsGesture() {
        return true;
    }
}
