package org.glcdstudio.ui.workspace;

import java.nio.file.Path;
import java.util.EnumSet;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.widgets.Backlight;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;

/** The product's own preferences. */
public final class Preferences {
    public static final String BUNDLE = "org.glcdstudio.ui";
    public static final String PANEL = "panel";
    public static final String BACKLIGHT = "backlight";
    public static final String GOAL = "goal";

    private Preferences() {
    }

    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(BUNDLE);
    }

    /** The panel for files that are in no project and name none, and for new projects. */
    public static Panel panel() {
        return Panels.find(node().get(PANEL, "")).orElse(Panels.all().get(0));
    }

    public static Backlight backlight() {
        return choice(BACKLIGHT, Backlight.GREEN);
    }

    public static Goal goal() {
        return choice(GOAL, Goal.SIZE);
    }

    private static <T extends Enum<T>> T choice(String key, T usual) {
        return EnumSet.allOf(usual.getDeclaringClass()).stream()
                .filter(constant -> constant.name().equals(node().get(key, ""))).findFirst().orElse(usual);
    }

    /** A folder for what the product keeps for itself. */
    public static Path state(String name) {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Preferences.class)).toPath().resolve(name);
    }

    /** What is remembered about devices. It is apart from the rest, whose changes make every preview start again. */
    public static IEclipsePreferences device() {
        return InstanceScope.INSTANCE.getNode(BUNDLE + ".device");
    }

    /** Remembers something about a device, on disk at once. */
    public static void keep(String key, String value) {
        device().put(key, value);
        flush(device());
    }

    /** Writes preferences to disk in the background. The workbench writes them too when it closes. */
    public static void flush(IEclipsePreferences node) {
        Job.createSystem("Saving preferences", (ICoreRunnable) monitor -> {
            try {
                node.flush();
            } catch (BackingStoreException e) {
                ILog.get().warn("Preferences cannot be saved: " + e.getMessage());
            }
        }).schedule();
    }
}
