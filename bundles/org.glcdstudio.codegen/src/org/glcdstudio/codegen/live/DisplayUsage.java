package org.glcdstudio.codegen.live;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.core.InputException;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.DisplayConstructor;
import org.glcdstudio.panels.Panel;

/**
 * The lines of a small program that declare and start a display of U8g2's or Adafruit's.
 *
 * @param declarations whole lines, for the top of the program
 * @param start        statements without their indent, which end with the call of the code's {@code begin}
 */
record DisplayUsage(String declarations, String start) {
    /** A class of U8g2's names a controller, a display, a buffer and a bus. */
    private static final Pattern CLASS_NAME = Pattern.compile("U8G2_([^_]+)(|_\\w+?)_[12F](|_\\w+)");

    static DisplayUsage of(Panel panel, CodeOptions options) throws InputException {
        String begin = options.name() + "_begin";
        return switch (options.target()) {
            case ADAFRUIT_GFX -> gfx(panel, begin);
            case ARDUINO -> sketch(panel.display().orElseThrow(), begin);
            case C -> program(panel.display().orElseThrow(), begin);
        };
    }

    private static DisplayUsage sketch(BareDisplay display, String begin) throws InputException {
        String declaration = display.constructor().isPresent() ? display.declaration("1", display.rotation())
                : "// Declare u8g2 here with U8g2's constructor for your display, and " + turn(display) + ".";
        return new DisplayUsage(declaration + "\n",
                (display.isOnI2c() ? "u8g2.setBusClock(400000);\n" : "") + "u8g2.begin();\n" + begin + "(u8g2);\n");
    }

    private static DisplayUsage program(BareDisplay display, String begin) {
        String setUp = display.constructor().flatMap(DisplayUsage::setUpFunction)
                .map(function -> function + "(&u8g2, " + turn(display) + ", send_bytes, pins_and_delays);")
                .orElse("// Call U8g2's u8g2_Setup function for your display here, with " + turn(display) + ".");
        return new DisplayUsage("// Write these two for your board, as U8g2 asks of any new platform"
                + (display.isOnI2c() ? ", with I2C at 400 kHz" : "") + ".\n" + """
                        uint8_t send_bytes(u8x8_t *u8x8, uint8_t message, uint8_t count, void *bytes);
                        uint8_t pins_and_delays(u8x8_t *u8x8, uint8_t message, uint8_t value, void *unused);

                        static u8g2_t u8g2;
                        """,
                setUp + "\nu8g2_InitDisplay(&u8g2);\nu8g2_ClearDisplay(&u8g2);\nu8g2_SetPowerSave(&u8g2, 0);\n" + begin
                        + "(&u8g2);\n");
    }

    /** The function of U8g2's C API that a constructor calls, with a page buffer. */
    private static Optional<String> setUpFunction(DisplayConstructor constructor) {
        Matcher name = CLASS_NAME.matcher(constructor.className());
        if (!name.matches()) {
            return Optional.empty();
        }
        String bus = name.group(3);
        String variant = bus.endsWith("_I2C") ? "_i2c"
                : !name.group(1).equals("ST7920") || bus.equals("_6800") ? "" : bus.endsWith("_SPI") ? "_s" : "_p";
        return Optional.of("u8g2_Setup_" + (name.group(1) + variant + name.group(2)).toLowerCase(Locale.ROOT) + "_1");
    }

    private static DisplayUsage gfx(Panel panel, String begin) {
        Optional<BareDisplay> display = panel.display();
        boolean known = display.filter(BareDisplay::isOnI2c).flatMap(BareDisplay::constructor)
                .filter(constructor -> constructor.className().startsWith("U8G2_SSD1306_")).isPresent();
        int rotation = display.map(BareDisplay::rotation).orElse(0);
        return new DisplayUsage("#include <Adafruit_SSD1306.h>\n\n"
                + (known ? "" : "// This is an SSD1306 on I2C. For another display, use its own class and begin().\n")
                + "Adafruit_SSD1306 display(" + display.map(BareDisplay::width).orElse(panel.width()) + ", "
                + display.map(BareDisplay::height).orElse(panel.height()) + ", &Wire, -1);\n",
                "if (display.begin(SSD1306_SWITCHCAPVCC, 0x3c)) {  // false if there is no RAM for its buffer\n"
                        + (rotation == 0 ? "" : "  display.setRotation(" + rotation / 90 + ");\n") + "  " + begin
                        + "(display);\n}\n");
    }

    private static String turn(BareDisplay display) {
        return "U8G2_R" + display.rotation() / 90;
    }
}
