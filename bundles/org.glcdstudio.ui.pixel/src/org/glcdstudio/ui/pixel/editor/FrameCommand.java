package org.glcdstudio.ui.pixel.editor;

import java.util.function.Function;
import java.util.function.Predicate;
import org.glcdstudio.core.Limits;
import org.glcdstudio.project.AssetFormat;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.SpriteDraft;

/** Adds, removes and reorders a sprite's frames. A plain image has just one. */
public enum FrameCommand implements EditCommand {
    ADD("Add Frame", sprite -> sprite.count() < Limits.FRAMES, sprite -> sprite.addFrame(false)),
    DUPLICATE("Add Frame", sprite -> sprite.count() < Limits.FRAMES, sprite -> sprite.addFrame(true)),
    DELETE("Delete Frame", sprite -> sprite.count() > 1, SpriteDraft::removeFrame),
    EARLIER("Move Frame", sprite -> sprite.frame() > 0, sprite -> sprite.moveFrame(-1)),
    LATER("Move Frame", sprite -> sprite.frame() < sprite.count() - 1, sprite -> sprite.moveFrame(1));

    private final String label;
    private final Predicate<SpriteDraft> possible;
    private final Function<SpriteDraft, Draft> change;

    FrameCommand(String label, Predicate<SpriteDraft> possible, Function<SpriteDraft, Draft> change) {
        this.label = label;
        this.possible = possible;
        this.change = change;
    }

    @Override
    public void run(PixelPane pane) {
        pane.session().edit(SpriteDraft.class, label, change);
    }

    @Override
    public boolean canRun(PixelPane pane) {
        return !AssetFormat.isImage(pane.path()) && pane.draft(SpriteDraft.class).filter(possible).isPresent();
    }

    /** The handler for the command that its variant names. */
    public static final class FrameHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return valueOf(variant());
        }
    }
}
