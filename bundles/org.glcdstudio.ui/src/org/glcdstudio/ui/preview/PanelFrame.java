package org.glcdstudio.ui.preview;

import java.util.Map;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.emulation.Emulator;

/**
 * What a panel shows at one moment.
 *
 * @param state the firmware's modes, by their titles
 */
public record PanelFrame(Panel panel, Bitmap pixels, int backlight, Map<String, String> state) {
    static PanelFrame of(Panel panel, Emulator emulator) {
        return new PanelFrame(panel, emulator.frame().copy(), emulator.backlight(), emulator.state());
    }
}
