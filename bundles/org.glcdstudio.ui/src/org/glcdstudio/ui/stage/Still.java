package org.glcdstudio.ui.stage;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Panel;

/** What the glass shows at one moment. */
public record Still(Panel panel, Bitmap frame, int backlight) {
}
