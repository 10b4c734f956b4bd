package org.glcdstudio.ui.device;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glcdstudio.core.InputException;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.project.StoredFile;
import org.glcdstudio.ui.workspace.Preferences;

/** The virtual panels behind the port called Emulator. Each keeps its EEPROM between starts. Not for the UI thread. */
final class VirtualPanels {
    private final Path folder = Preferences.state("eeprom");
    private final Map<String, VirtualPanel> panels = new HashMap<>();

    private Path file(Panel panel) {
        return folder.resolve(panel.id() + ".bin");
    }

    /** The virtual panel of a kind. It is made anew, with its EEPROM, if its switches or fonts have changed. */
    synchronized VirtualPanel get(Panel wanted) throws InputException {
        VirtualPanel panel = panels.get(wanted.id());
        if (panel == null || !panel.panel().setup().options().equals(wanted.setup().options())
                || !panel.panel().setup().fonts().equals(wanted.setup().fonts())) {
            panel = new VirtualPanel(
                    wanted.with(
                            wanted.setup().withContents(panel == null ? stored(wanted) : panel.memory(), List.of())));
            panels.put(wanted.id(), panel);
        }
        return panel;
    }

    /** A file that cannot be read is an error, as starting from the factory's EEPROM would then overwrite it. */
    private byte[] stored(Panel panel) throws InputException {
        return StoredFile.readIfPresent(file(panel)).map(StoredFile::bytes).orElse(new byte[0]);
    }

    synchronized void save() throws InputException {
        for (VirtualPanel panel : panels.values()) {
            if (!Arrays.equals(panel.memory(), stored(panel.panel()))) {
                Output.write(file(panel.panel()), panel.memory());
            }
        }
    }
}
