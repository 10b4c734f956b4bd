package org.glcdstudio.ui.device;

import java.util.UUID;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.workspace.Preferences;

/** The port and baud rate that the user chose, remembered for each project. */
public final class PortChoice {
    PortChoice() {
    }

    private static String key(String what) {
        ProjectFile project = Connection.target().project();
        return what + "." + (project == null ? "" : UUID.nameUUIDFromBytes(Output.utf8(project.folder().toString())));
    }

    public String port() {
        return Preferences.device().get(key("port"), VirtualLine.NAME);
    }

    public void port(String name) {
        Preferences.keep(key("port"), name.strip());
    }

    boolean isEmulator(String port) {
        return port.equalsIgnoreCase(VirtualLine.NAME);
    }

    boolean isEmulator() {
        return isEmulator(port());
    }

    /** The rate, or 0 to search for it. */
    int baud(Panel panel) {
        int rate = Preferences.device().getInt(key("baud"), 0);
        return panel.link().bauds().contains(rate) ? rate : 0;
    }

    void baud(int rate) {
        Preferences.keep(key("baud"), Integer.toString(rate));
    }
}
