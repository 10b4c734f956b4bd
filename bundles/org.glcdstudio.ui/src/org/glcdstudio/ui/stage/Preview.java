package org.glcdstudio.ui.stage;

import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Target;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.trace.Trace;

/**
 * A subject, compiled and played.
 *
 * @param refined whether pictures were optimised in full, and not just quickly
 */
public record Preview(Subject subject, Target target, Composition composition, boolean refined) {
    public Panel panel() {
        return target.panel();
    }

    public Trace trace() {
        return composition.trace();
    }
}
