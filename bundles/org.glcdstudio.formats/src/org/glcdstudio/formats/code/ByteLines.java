package org.glcdstudio.formats.code;

import java.util.HexFormat;

/** Lays bytes out as lines of source code. */
public final class ByteLines {
    /** Lets one header compile for an AVR, where constants must be marked for flash, and for anything else. */
    public static final String PROGMEM = """
            #if defined(ARDUINO)
            #include <Arduino.h>
            #elif defined(__AVR__)
            #include <avr/pgmspace.h>
            #endif
            #ifndef PROGMEM
            #define PROGMEM
            #endif
            """;
    private static final int PER_LINE = 16;

    private ByteLines() {
    }

    public static String of(byte[] bytes, String start, HexFormat hex, String end) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < bytes.length; at += PER_LINE) {
            out.append(start).append(hex.formatHex(bytes, at, Math.min(bytes.length, at + PER_LINE))).append(end)
                    .append('\n');
        }
        return out.toString();
    }

    /** The lines between the braces of a C array. */
    public static String c(byte[] bytes) {
        return of(bytes, "    ", HexFormat.ofDelimiter(", ").withPrefix("0x"), ",");
    }

    /** The lines of a Python bytes literal, to stand between brackets. */
    public static String python(byte[] bytes) {
        return of(bytes, "    b\"", HexFormat.of().withPrefix("\\x"), "\"");
    }

    /** BASIC lines that each start with a keyword. */
    public static String basic(byte[] bytes, String start, String end) {
        return of(bytes, start, HexFormat.ofDelimiter(",").withPrefix("$").withUpperCase(), end);
    }
}
