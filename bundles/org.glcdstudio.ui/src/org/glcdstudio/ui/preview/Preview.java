package org.glcdstudio.ui.preview;

import java.util.Optional;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Target;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.trace.Trace;

/**
 * An editor's content, compiled and played. Everything in it was worked out off the UI thread.
 *
 * @param plainUpload the stream that would send the same picture without the optimiser; a script has none
 */
public record Preview(PreviewSource source, Target target, Composition composition, PanelFrame lastFrame,
        Optional<Trace> plainUpload) {

    public Panel panel() {
        return target.panel();
    }

    public Trace trace() {
        return composition.trace();
    }
}
