package org.glcdstudio.ui.pixel.editor;

import org.glcdstudio.ui.pixel.model.Draft;

/** Goes to the layer, frame or glyph before or after the one that is being edited. */
public enum NeighbourCommand implements EditCommand {
    PREVIOUS(-1), NEXT(1);

    private final int step;

    NeighbourCommand(int step) {
        this.step = step;
    }

    @Override
    public void run(PixelPane pane) {
        pane.session().edit(Draft.class, "Choose", draft -> draft.neighbour(step));
    }

    @Override
    public boolean canRun(PixelPane pane) {
        return !pane.session().draft().neighbour(step).equals(pane.session().draft());
    }

    /** The handler for the direction that its variant names. */
    public static final class NeighbourHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return valueOf(variant());
        }
    }
}
