package org.glcdstudio.codegen.live;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.Panel;

/** The part of the generated code that draws through a library: Adafruit GFX where it is asked for, or else U8g2. */
record DisplayDriver(Panel panel, CodeOptions options) {
    /** Whole tiles. Wider strips are a little faster, but a full buffer leaves an Uno no stack for them. */
    private static final int U8G2_STRIP_COLUMNS = 32;
    /** In portrait there are more pages to keep notes of, and a row of tiles is only 8 columns of the screen. */
    private static final int PORTRAIT_STRIP_COLUMNS = 16;

    /** Nothing for code that talks to a panel's own firmware. */
    static Optional<DisplayDriver> of(Panel panel, CodeOptions options) {
        return panel.display().isPresent() || options.target() == CodeTarget.ADAFRUIT_GFX
                ? Optional.of(new DisplayDriver(panel, options)) : Optional.empty();
    }

    private boolean usesGfx() {
        return options.target() == CodeTarget.ADAFRUIT_GFX;
    }

    private boolean isPortrait() {
        return panel.display().filter(display -> display.rotation() % 180 != 0).isPresent();
    }

    FixedPart part() {
        return usesGfx() ? FixedPart.GFX : FixedPart.U8G2;
    }

    /** The constants that the driver's C reads, by name. */
    Map<String, Object> constants() {
        Map<String, Object> constants = new LinkedHashMap<>();
        constants.put("SCREEN_WIDTH", panel.width());
        constants.put("SCREEN_HEIGHT", panel.height());
        if (!usesGfx()) {
            constants.put("TAKES_TILES", panel.display().filter(BareDisplay::takesTiles).isPresent() ? 1 : 0);
            constants.put("STRIP_COLUMNS", isPortrait() ? PORTRAIT_STRIP_COLUMNS : U8G2_STRIP_COLUMNS);
        }
        return constants;
    }

    /** How the header's first comment starts. */
    String subject() {
        String size = panel.width() + "x" + panel.height();
        return usesGfx() ? "a display of " + size + " pixels that Adafruit GFX draws on."
                : "a display of " + size + " pixels that U8g2 drives: " + panel.model().title() + ".";
    }

    /** The lines that include the library, in C and in C++. */
    String includes() {
        return switch (options.target()) {
            case C -> "#include \"u8g2.h\"\n";
            case ADAFRUIT_GFX -> "#ifdef __cplusplus\n#include <Adafruit_GFX.h>\n#endif\n";
            case ARDUINO -> """
                    #ifdef __cplusplus
                    #include <U8g2lib.h>
                    #ifdef U8X8_HAVE_HW_I2C
                    #include <Wire.h>
                    #endif
                    #else
                    #include <clib/u8g2.h>
                    #endif
                    """;
        };
    }

    /** The declarations of the functions that are the same for every project. */
    String functions() {
        return read(usesGfx() ? "gfx_functions.h" : "u8g2_functions.h");
    }

    /** What only C++ sees. */
    String overloads() {
        return switch (options.target()) {
            case C -> "";
            case ADAFRUIT_GFX -> "\n" + read("arduino_gfx.h");
            case ARDUINO -> "\n" + read("wire_time_out.h") + "\n" + read("arduino_u8g2.h");
        };
    }

    private String read(String file) {
        return FixedPart.read("header/" + file, options.name());
    }
}
