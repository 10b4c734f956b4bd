package org.glcdstudio.panels;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;

/**
 * A call of one of U8g2's constructors. It goes into generated C++, so it can hold only names and numbers.
 *
 * @param pins the arguments after the rotation
 */
public record DisplayConstructor(String className, List<String> pins) {
    private static final String EXAMPLE = "U8G2_SSD1306_128X64_NONAME_1_4W_HW_SPI(U8G2_R0, 10, 9, 8)";
    private static final int LONGEST = 1000;
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|//.*");
    private static final Pattern CALL = Pattern.compile("(U8G2_\\w+)(?:\\s+\\w+)?\\s*\\(([^()]*)\\)\\s*;?");
    private static final Pattern BUFFER = Pattern.compile("_[12F](?=_|$)");
    private static final Pattern PIN = Pattern.compile("[A-Za-z_]\\w*|0|[1-9]\\d*|0[xX]\\p{XDigit}+");

    /** Reads a call, or a whole declaration with its comments as U8g2's examples have it. */
    public static DisplayConstructor parse(Place place, String text) throws InputException {
        Matcher call = CALL.matcher(text.length() > LONGEST ? "" : COMMENT.matcher(text).replaceAll(" ").strip());
        if (!call.matches()) {
            throw new InputException(place,
                    "The option 'constructor' takes a class of U8g2's with its arguments, such as " + EXAMPLE + ".");
        }
        if (!BUFFER.matcher(call.group(1)).find()) {
            throw new InputException(place, "The constructor " + call.group(1)
                    + " has no buffer size in its name. It needs _1, _2 or _F, as in " + EXAMPLE + ".");
        }
        List<String> arguments = Stream.of(call.group(2).split(",", -1)).map(String::strip).toList();
        if (!arguments.get(0).equals("U8G2_R0")) {
            throw new InputException(place, "The constructor's first argument must be U8G2_R0. "
                    + "To turn the display, set the option 'rotation'.");
        }
        for (String argument : arguments) {
            if (!PIN.matcher(argument).matches()) {
                throw new InputException(place,
                        "The constructor's argument '" + argument + "' is neither a pin's number nor a name.");
            }
        }
        return new DisplayConstructor(call.group(1), arguments.subList(1, arguments.size()));
    }

    boolean isOnI2c() {
        return className.endsWith("_I2C");
    }

    /** Whether it is on an Arduino's first hardware I2C bus. */
    public boolean usesWire() {
        return className.endsWith("_HW_I2C") && !className.contains("_2ND_");
    }

    public boolean isOnSpi() {
        return className.endsWith("_SPI");
    }

    public boolean isOnSoftwareI2c() {
        return className.endsWith("_SW_I2C");
    }

    /** Such as SSD1306. */
    public String controller() {
        return className.split("_")[1];
    }

    /** The size that its name states, such as 128x64, if it does. */
    public Optional<String> statedSize() {
        return Stream.of(className.split("_")).filter(part -> part.matches("\\d+X\\d+")).findFirst()
                .map(size -> size.replace('X', 'x'));
    }

    String declaration(String buffer, int rotation) {
        if (!buffer.matches("[12F]") || !List.of(0, 90, 180, 270).contains(rotation)) {
            throw new IllegalArgumentException("U8g2 has no buffer " + buffer + " with the rotation " + rotation);
        }
        return BUFFER.matcher(className).replaceFirst("_" + buffer) + " u8g2" + arguments(rotation) + ";";
    }

    private String arguments(int rotation) {
        return Stream.concat(Stream.of("U8G2_R" + rotation / 90), pins.stream())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The call as the option holds it. */
    @Override
    public String toString() {
        return className + arguments(0);
    }
}
