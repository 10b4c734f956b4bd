package org.glcdstudio.ui.panel;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.glcdstudio.core.Words;
import org.glcdstudio.ui.stage.Playhead;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Icons;

/** The buttons and the slider that move through the stream. */
final class Transport {
    private final Playhead playhead;
    private final ToolItem play;
    private final Scale slider;
    private final Label clock;

    Transport(Composite parent, Playhead playhead) {
        this.playhead = playhead;
        Composite row = Forms.grid(parent, 3, true);
        ToolBar bar = Forms.toolBar(row);
        Forms.tool(bar, SWT.PUSH, "first", "To the start (Shift+F8)", () -> playhead.seek(0));
        Forms.tool(bar, SWT.PUSH, "back", "Step back (Shift+F6)", () -> playhead.seek(playhead.position() - 1));
        play = Forms.tool(bar, SWT.PUSH, "play", "Play at the panel's speed, or pause (F8)", playhead::playOrPause);
        Forms.tool(bar, SWT.PUSH, "forward", "Step (F6)", () -> step(playhead));
        Forms.tool(bar, SWT.PUSH, "last", "To the end (Ctrl+F8)", () -> playhead.seek(Integer.MAX_VALUE));
        slider = Forms.wide(new Scale(row, SWT.HORIZONTAL), 1);
        slider.setPageIncrement(1);
        slider.addListener(SWT.Selection, event -> playhead.seek(slider.getSelection()));
        clock = new Label(row, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(clock);
        Image playing = Icons.of(row, "pause");
        Image paused = play.getImage();
        playhead.listen(row, () -> {
            Image wanted = playhead.isPlaying() ? playing : paused;
            if (play.getImage() != wanted) {
                play.setImage(wanted);
            }
            update();
        });
        update();
    }

    /** Stepping from the end starts again. */
    static void step(Playhead playhead) {
        playhead.seek(playhead.isAtEnd() ? 0 : playhead.position() + 1);
    }

    private void update() {
        boolean usable = playhead.steps() > 0;
        Forms.enable(play.getParent(), usable);
        slider.setEnabled(usable);
        slider.setMaximum(Math.max(1, playhead.steps()));
        slider.setSelection(playhead.position());
        Forms.say(clock, usable ? Words.time(playhead.micros()) : "");
    }
}
