package org.glcdstudio.ui.panel;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.preview.Playhead;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Workbench;

/** Moves the playhead. The Panel menu and the buttons under the glass both go by this. */
public enum PlaybackCommand {
    PLAY(playhead -> true, Playhead::playOrPause),
    /** Stepping from the end starts again. */
    STEP(playhead -> true, playhead -> playhead.seek(playhead.isAtEnd() ? 0 : playhead.position() + 1)),
    STEP_BACK(playhead -> playhead.position() > 0, playhead -> playhead.seek(playhead.position() - 1)),
    TO_START(playhead -> playhead.position() > 0, playhead -> playhead.seek(0)),
    TO_END(playhead -> !playhead.isAtEnd(), playhead -> playhead.seek(Integer.MAX_VALUE));

    private final Predicate<Playhead> possible;
    private final Consumer<Playhead> move;

    PlaybackCommand(Predicate<Playhead> possible, Consumer<Playhead> move) {
        this.possible = possible;
        this.move = move;
    }

    /** Any move brings the preview back in place of a running panel. */
    boolean canRun(Playhead playhead) {
        return playhead.steps() > 0 && (playhead.isLive() || possible.test(playhead));
    }

    void run(Playhead playhead) {
        move.accept(playhead);
    }

    /** The handler for the command that its variant names. */
    public static final class PlaybackHandler extends StudioHandler {
        private static Playhead playhead() {
            return Workbench.service(PreviewService.class).playhead();
        }

        @Override
        protected boolean canRun() {
            return valueOf(variant()).canRun(playhead());
        }

        @Override
        protected boolean isChecked() {
            return valueOf(variant()) == PLAY && playhead().isPlaying();
        }

        @Override
        protected void run(ExecutionEvent event) {
            valueOf(variant()).run(playhead());
        }
    }
}
