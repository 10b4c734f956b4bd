package org.glcdstudio.ui.pixel.editor;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Dialogs;

/** Adds, removes, reorders, hides and locks a screen's layers. */
public enum LayerCommand implements EditCommand {
    ADD_PIXELS(ScreenDraft::hasRoom, edit("Add Layer", screen -> screen
            .add(new Content.Pixels(0, 0, new Bitmap(screen.screen().width(), screen.screen().height())), Ink.SET))),
    ADD_SPRITE(ScreenDraft::hasRoom, LayerCommand::addSprite),
    DUPLICATE(screen -> screen.hasRoom() && screen.chosen().isPresent(),
            edit("Duplicate Layer", ScreenDraft::duplicate)),
    DELETE(ScreenDraft::hasFreeLayer, edit("Delete Layer", ScreenDraft::remove)),
    RAISE(screen -> screen.layer() < screen.layers().size() - 1,
            edit("Reorder", screen -> screen.reorder(screen.layer() + 1))),
    LOWER(screen -> screen.layer() > 0, edit("Reorder", screen -> screen.reorder(screen.layer() - 1))),
    HIDE(screen -> screen.chosen().isPresent(),
            edit("Hide or Show", screen -> screen.change(layer -> layer.withHidden(!layer.hidden())))),
    LOCK(screen -> screen.chosen().isPresent(),
            edit("Lock or Unlock", screen -> screen.change(layer -> layer.withLocked(!layer.locked()))));

    private final Predicate<ScreenDraft> possible;
    private final Consumer<PixelPane> action;

    LayerCommand(Predicate<ScreenDraft> possible, Consumer<PixelPane> action) {
        this.possible = possible;
        this.action = action;
    }

    private static Consumer<PixelPane> edit(String label, Function<ScreenDraft, Draft> change) {
        return pane -> pane.session().edit(ScreenDraft.class, label, change);
    }

    private static void addSprite(PixelPane pane) {
        Dialogs.choose("Add Sprite", "The screen shows the sprite as it is in its own file.",
                pane.resources().spriteNames())
                .ifPresent(file -> CanvasDrop.place(pane, file, new Pixel(0, 0)));
    }

    @Override
    public void run(PixelPane pane) {
        action.accept(pane);
    }

    @Override
    public boolean canRun(PixelPane pane) {
        return pane.draft(ScreenDraft.class).filter(possible).isPresent();
    }

    @Override
    public boolean isToggle() {
        return this == HIDE || this == LOCK;
    }

    @Override
    public boolean isChecked(PixelPane pane) {
        return pane.draft(ScreenDraft.class).flatMap(ScreenDraft::chosen)
                .filter(layer -> this == HIDE && layer.hidden() || this == LOCK && layer.locked()).isPresent();
    }

    /** The handler for the command that its variant names. */
    public static final class LayerHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return valueOf(variant());
        }
    }
}
