package org.glcdstudio.codegen.live;

import java.util.ArrayList;
import java.util.List;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.DisplayConstructor;

/**
 * Counts what U8g2 puts on the bus for the tiles that {@code display/tiles.c} sends. It follows U8g2's drivers for
 * the displays of the catalogue, and takes any other for one with three commands before each run.
 */
record TileCost(BareDisplay display) {
    /** U8g2 starts a new I2C transfer, with an address and a control byte, after so many bytes of pixels. */
    private static final int I2C_CHUNK = 24;
    private static final int I2C_HEADER = 2;
    /** The display's address is called before and after an update, to see that it is there. */
    private static final int I2C_CHECKS = 2;
    private static final int KS0108_CHIP_COLUMNS = 64;
    /** On an Uno, with the work of U8g2 and of Wire around the 22.5 that the byte itself takes at 400 kHz. */
    private static final double I2C_BYTE_MICROS = 41;
    /** On an Uno, where U8g2 sets the pins itself. */
    private static final double PARALLEL_BYTE_MICROS = 28;
    private static final double SOFTWARE_SPI_BYTE_MICROS = 11;
    private static final double SOFTWARE_I2C_BYTE_MICROS = 456;
    /** At U8g2's clock of 4 MHz, or of 1 MHz for the ST7920. */
    private static final double SPI_BYTE_MICROS = 2;
    private static final double ST7920_BYTE_MICROS = 8;

    UpdateCost between(Bitmap before, Bitmap after) {
        List<Rect> runs = runs(before.with(after, Ink.XOR));
        int bytes = runs.stream().mapToInt(this::bytes).sum()
                + (runs.isEmpty() || display.constructor().filter(DisplayConstructor::usesWire).isEmpty() ? 0
                        : I2C_CHECKS);
        return new UpdateCost(bytes, Math.round(bytes * byteMicros()));
    }

    /** The pixels of each run of tiles that is sent, on the display before it is turned. */
    private List<Rect> runs(Bitmap changed) {
        int tiles = (display.width() + 7) / 8;
        List<Rect> runs = new ArrayList<>();
        for (int y = 0; y < display.height(); y += 8) {
            int run = 0;
            for (int tile = 0; tile <= tiles; tile++) {
                if (tile < tiles && changed.crop(display.turned(new Rect(8 * tile, y, 8, 8))).count() > 0) {
                    run++;
                } else if (run > 0 && display.takesTiles()) {
                    runs.add(new Rect(8 * (tile - run), y, 8 * run, 8));
                    run = 0;
                }
            }
            if (run > 0) {
                runs.add(new Rect(0, y, 8 * tiles, 8));
            }
        }
        return runs;
    }

    private int bytes(Rect run) {
        int pixels = run.width();
        // The driver that these two share also sets the start line, and packs its four commands into two transfers.
        boolean shared = is("SSD1306_128X64") || is("SH1106_128X64");
        if (display.isOnI2c()) {
            return (shared ? 4 + 2 * I2C_HEADER : 3 * (1 + I2C_HEADER)) + pixels
                    + I2C_HEADER * ((pixels + I2C_CHUNK - 1) / I2C_CHUNK);
        }
        if (is("ST7920")) {
            // Two commands, and two more for each row. On SPI a command is three bytes, and a byte of pixels two.
            return isOnSpi() ? 3 * (2 + 8 * 2) + 8 + 2 * pixels : 2 + 8 * 2 + pixels;
        }
        if (is("T6963")) {
            // Each row has an address of two bytes and three commands.
            return 8 * 5 + pixels;
        }
        if (is("KS0108")) {
            // A run that starts on the left chip addresses both.
            return (run.x() < KS0108_CHIP_COLUMNS ? 4 : 2) + pixels;
        }
        return (shared ? 4 : 3) + (is("PCD8544") ? Math.min(pixels, display.width() - run.x()) : pixels);
    }

    private double byteMicros() {
        if (display.isOnI2c()) {
            return name().endsWith("_HW_I2C") ? I2C_BYTE_MICROS : SOFTWARE_I2C_BYTE_MICROS;
        }
        if (name().endsWith("_HW_SPI") || display.constructor().isEmpty()) {
            return is("ST7920") ? ST7920_BYTE_MICROS : SPI_BYTE_MICROS;
        }
        return isOnSpi() ? SOFTWARE_SPI_BYTE_MICROS : PARALLEL_BYTE_MICROS;
    }

    private boolean is(String controller) {
        return name().startsWith("U8G2_" + controller + "_");
    }

    private boolean isOnSpi() {
        return display.constructor().filter(DisplayConstructor::isOnSpi).isPresent();
    }

    private String name() {
        return display.constructor().map(DisplayConstructor::className).orElse("");
    }
}
