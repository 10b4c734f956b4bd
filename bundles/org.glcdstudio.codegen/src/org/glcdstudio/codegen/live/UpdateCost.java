package org.glcdstudio.codegen.live;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Panel;

/**
 * What generated code sends for one update, with the questions by which it paces the panel. It leaves out the rows
 * that are repaired in turn on a panel that cannot answer, and any question that has to be asked again.
 *
 * @param micros the time of those bytes on the wire at the panel's usual rate, or on I2C at 100 kHz. The panel's own
 *               work comes on top. For a display of U8g2's it is the time that an Uno takes to send
 *               them, or on hardware SPI their time at U8g2's clock.
 */
public record UpdateCost(int bytes, long micros) {
    /** Eight bits and an acknowledge. */
    private static final int I2C_BYTE_MICROS = 90;

    /** The cost of going from one picture of the panel's size to another. */
    public static UpdateCost between(Panel panel, Bitmap before, Bitmap after) {
        if (panel.display().isPresent()) {
            return new TileCost(panel.display().get()).between(before.crop(panel.bounds()), after.crop(panel.bounds()));
        }
        int bytes = SentBytes.between(panel, before.crop(panel.bounds()), after.crop(panel.bounds()));
        return new UpdateCost(bytes, Math.round(bytes
                * (new PanelDriver(panel).isOnI2c() ? I2C_BYTE_MICROS : panel.link().wireByteMicros(panel.baud()))));
    }
}
