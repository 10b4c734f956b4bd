package org.glcdstudio.ui.pixel.editor;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Puts a sprite on the panel. */
public enum SpriteCommand implements EditCommand {
    PLAY(bar -> true, SpriteBar::playOrStop),
    SPLASH(SpriteBar::canBecomeSplash, SpriteBar::useAsSplash);

    private final Predicate<SpriteBar> possible;
    private final Consumer<SpriteBar> action;

    SpriteCommand(Predicate<SpriteBar> possible, Consumer<SpriteBar> action) {
        this.possible = possible;
        this.action = action;
    }

    @Override
    public void run(PixelPane pane) {
        pane.spriteBar().ifPresent(action);
    }

    @Override
    public boolean canRun(PixelPane pane) {
        return pane.spriteBar().filter(possible).isPresent();
    }

    @Override
    public boolean isToggle() {
        return this == PLAY;
    }

    @Override
    public boolean isChecked(PixelPane pane) {
        return this == PLAY && pane.spriteBar().filter(SpriteBar::isPlaying).isPresent();
    }

    /** The handler for the command that its variant names. */
    public static final class SpriteHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return valueOf(variant());
        }
    }
}
