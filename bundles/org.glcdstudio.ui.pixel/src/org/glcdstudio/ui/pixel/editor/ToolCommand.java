package org.glcdstudio.ui.pixel.editor;

import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.pixel.tools.Tool;

/** Takes up a tool. */
public record ToolCommand(Tool tool) implements EditCommand {
    @Override
    public void run(PixelPane pane) {
        // Only a screen has layers to move, and elsewhere the selection is what moves.
        pane.gestures().take(tool == Tool.ARROW && pane.draft(ScreenDraft.class).isEmpty() ? Tool.SELECT : tool);
        if (tool == Tool.TEXT) {
            pane.tools().focusText();
        } else {
            pane.canvas().setFocus();
        }
    }

    @Override
    public boolean isToggle() {
        return true;
    }

    @Override
    public boolean isChecked(PixelPane pane) {
        return pane.gestures().tool() == tool;
    }

    /** The handler for the tool that its variant names. */
    public static final class ToolHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return new ToolCommand(Tool.valueOf(variant()));
        }
    }
}
