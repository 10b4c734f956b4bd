package org.glcdstudio.ui.pixel.editor;

import org.glcdstudio.ui.pixel.model.ScreenDraft;

/** Aligns the chosen layer with the screen. */
public enum AlignCommand implements EditCommand {
    LEFT(0, -1), CENTER(1, -1), RIGHT(2, -1), TOP(-1, 0), MIDDLE(-1, 1), BOTTOM(-1, 2);

    private final int across;
    private final int down;

    /** The numbers are those of {@link ScreenDraft#align}. */
    AlignCommand(int across, int down) {
        this.across = across;
        this.down = down;
    }

    @Override
    public void run(PixelPane pane) {
        pane.session().edit(ScreenDraft.class, "Align", screen -> screen.align(across, down));
    }

    @Override
    public boolean canRun(PixelPane pane) {
        return pane.draft(ScreenDraft.class).filter(ScreenDraft::hasFreeLayer).isPresent();
    }

    /** The handler for the side that its variant names. */
    public static final class AlignHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return valueOf(variant());
        }
    }
}
