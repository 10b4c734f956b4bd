package org.glcdstudio.ui.device;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ILog;
import org.glcdstudio.core.InputException;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.workspace.Preferences;

/** The virtual panels behind the port called Emulator. Each keeps its EEPROM between starts. */
final class Bay {
    private final Map<String, VirtualPanel> panels = new HashMap<>();

    private static Path file(Panel panel) {
        return Preferences.state("eeprom").resolve(panel.id() + ".bin");
    }

    /** The virtual panel of a kind. It is made anew, with its EEPROM, if its switches or fonts have changed. */
    synchronized VirtualPanel get(Panel wanted) {
        VirtualPanel panel = panels.get(wanted.id());
        if (panel == null || !panel.panel().setup().options().equals(wanted.setup().options())
                || !panel.panel().setup().fonts().equals(wanted.setup().fonts())) {
            panel = new VirtualPanel(wanted
                    .with(wanted.setup().withContents(panel == null ? stored(wanted) : panel.memory(), List.of())));
            panels.put(wanted.id(), panel);
        }
        return panel;
    }

    private static byte[] stored(Panel panel) {
        try {
            return Input.bytes(file(panel));
        } catch (InputException neverSaved) {
            return new byte[0];
        }
    }

    synchronized void save() {
        for (VirtualPanel panel : panels.values()) {
            try {
                if (!Arrays.equals(panel.memory(), stored(panel.panel()))) {
                    Output.write(file(panel.panel()), panel.memory());
                }
            } catch (InputException e) {
                ILog.get().warn("The emulator's EEPROM cannot be kept: " + e.getMessage());
            }
        }
    }
}
