package org.glcdstudio.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The picture memory of a display's controller, worked out from the bytes on its bus as {@code u8g2_bus.c} prints
 * them. It knows only the commands that go with drawing, and fails on any other.
 */
final class ControllerMemory {
    /** More than any controller has in a page or a row. */
    private static final int LINE = 256;
    private static final int CHIP = 1 << 16;

    private final String controller;
    private final boolean onI2c;
    private final Map<Integer, Integer> cells = new HashMap<>();
    /** Bytes that wait for a command, or for their other half. */
    private final List<Integer> waiting = new ArrayList<>();
    private int chip;
    private int line;
    private int column;
    private boolean high;
    private boolean transferStarts;
    private boolean autoWriting;
    private boolean hasLine;

    /** @param controller as U8g2's classes have it, such as {@code ST7920} */
    ControllerMemory(String controller, boolean onI2c) {
        this.controller = controller;
        this.onI2c = onI2c;
    }

    /** Takes the traffic of one picture, and gives its bytes, with the addresses on I2C. */
    int play(String traffic) {
        int bytes = 0;
        for (String word : traffic.isBlank() ? new String[0] : traffic.strip().split(" ")) {
            int value = Integer.parseInt(word.substring(1));
            if (word.startsWith("t")) {
                chip = value;
                transferStarts = true;
                bytes += onI2c ? 1 : 0;
            } else if (word.startsWith("d")) {
                high = value != 0;
            } else {
                take(value);
                transferStarts = false;
                bytes++;
            }
        }
        return bytes;
    }

    Map<Integer, Integer> cells() {
        return Map.copyOf(cells);
    }

    int litPixels() {
        return cells.values().stream().mapToInt(Integer::bitCount).sum();
    }

    private void take(int value) {
        if (controller.equals("ST7920")) {
            st7920(value);
        } else if (controller.equals("T6963")) {
            t6963(value);
        } else if (onI2c && transferStarts) {
            high = (value & 0x40) != 0;
        } else if (high) {
            store(value);
        } else if (controller.equals("KS0108")) {
            address(value, 0x40, 0x3f, 0xb8);
        } else if (controller.equals("PCD8544")) {
            // 0x20 chooses the basic commands, and columns that count up.
            if (value != 0x20) {
                address(value, 0x80, 0x7f, 0x40);
            }
        } else if (value < 0x20) {
            column = value < 0x10 ? column & 0xf0 | value : column & 0x0f | (value & 0x0f) << 4;
        } else if (value != 0x40) {
            address(value, -1, 0, 0xb0);
        }
    }

    private void address(int command, int setColumn, int columnBits, int setPage) {
        if ((command & ~columnBits) == setColumn) {
            column = command & columnBits;
        } else if ((command & ~7) == setPage) {
            line = command & 7;
        } else {
            throw unknown(command);
        }
    }

    /** On SPI, 0xf8 or 0xfa says that commands or data follow, each in two halves. */
    private void st7920(int half) {
        if (half == 0xf8 || half == 0xfa) {
            high = half == 0xfa;
        } else if (waiting.isEmpty()) {
            waiting.add(half);
        } else {
            int value = waiting.remove(0) | half >> 4;
            if (high) {
                store(value);
            } else if (value >= 0x80) {
                // An address is a row and then a word of two bytes.
                line = hasLine ? line : value & 0x3f;
                column = 2 * (value & 0x0f);
                hasLine = !hasLine;
            } else if (value != 0x3e) {
                throw unknown(value);
            }
        }
    }

    /** A command comes after its arguments, with the line high. */
    private void t6963(int value) {
        if (!high && autoWriting) {
            store(value);
        } else if (!high) {
            waiting.add(value);
        } else if (value == 0x24) {
            column = waiting.remove(0) | waiting.remove(0) << 8;
        } else if (value == 0xb0 || value == 0xb2) {
            autoWriting = value == 0xb0;
        } else {
            throw unknown(value);
        }
    }

    private void store(int value) {
        cells.put(chip * CHIP + line * LINE + column++, value);
    }

    private IllegalStateException unknown(int command) {
        return new IllegalStateException("The model of the " + controller + " has no command " + command);
    }
}
