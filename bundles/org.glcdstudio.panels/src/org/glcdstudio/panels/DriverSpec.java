package org.glcdstudio.panels;

import java.util.Map;
import java.util.Objects;

/**
 * What generated code needs in order to drive a panel, beyond its size, its {@link LinkSpec} and its address.
 *
 * @param constants the numbers in which the panels of one driver differ, by the names that the driver's C gives them
 */
public record DriverSpec(DriverKind kind, Map<String, Integer> constants) {
    /** The drivers that generated code has, one for each firmware. */
    public enum DriverKind {
        ALT, STOCK, HOLT, G12864, PROTON, SMART, U8G2
    }

    public static DriverSpec of(DriverKind kind) {
        return new DriverSpec(kind, Map.of());
    }

    public int constant(String name) {
        return Objects.requireNonNull(constants.get(name), name);
    }
}
