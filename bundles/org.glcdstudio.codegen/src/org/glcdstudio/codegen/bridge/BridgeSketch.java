package org.glcdstudio.codegen.bridge;

import java.util.Map;
import org.glcdstudio.codegen.Template;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.DisplayConstructor;
import org.glcdstudio.panels.Panel;

/** Fills in bridge.ino for one display. */
public final class BridgeSketch {
    private BridgeSketch() {
    }

    /**
     * The sketch's text. It is the same however the panel is turned.
     *
     * @throws InputException for a serial module, and for a display without a constructor
     */
    public static String of(Panel panel) throws InputException {
        BareDisplay display = panel.display().orElseThrow(() -> new InputException(Place.of(panel.id()),
                "This panel has a firmware of its own, and the bridge is for bare displays that U8g2 drives."));
        Map<String, Object> values = Map.of("TITLE", panel.model().title(), "PANEL", panel.id(),
                "WIRING", "// " + display.wiring().replace(". ", ".\n// "), "DECLARATION", display.declaration("1", 0),
                "WIDTH", display.width(), "IS_OLED", display.look().isOled(), "TAKES_TILES", display.takesTiles(),
                "USES_WIRE", display.constructor().filter(DisplayConstructor::usesWire).isPresent() ? 1 : 0,
                "WIRE_TIME_OUT", Input.resource(Template.class, "sender/arduino/wire_time_out.ino").strip());
        return Template.filled(BridgeSketch.class, "bridge.ino", values);
    }
}
