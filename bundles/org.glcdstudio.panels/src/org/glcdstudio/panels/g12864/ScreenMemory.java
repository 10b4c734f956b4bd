package org.glcdstudio.panels.g12864;

import java.util.Arrays;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.PanelSetup;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.Typeface;

/** The sixteen stored screens, followed by a byte for each that says whether its real contents are known. */
final class ScreenMemory {
    static final int SMALL_FONT = 15;
    private static final int SIZE = G12864Commands.SCREEN_BYTES;
    private static final int FLAGS = G12864Commands.SCREENS * SIZE;

    private byte[] bytes;

    ScreenMemory(byte[] bytes) {
        this.bytes = bytes;
    }

    /** What a panel starts with. The maker's pictures are blank here, except for the four highlight bars. */
    static byte[] of(PanelSetup setup) {
        if (setup.memory().length == FLAGS + G12864Commands.SCREENS) {
            return setup.memory();
        }
        byte[] factory = new byte[FLAGS + G12864Commands.SCREENS];
        for (FirmwareFont font : G12864Panel.FONTS) {
            Typeface typeface = font.typeface(setup.fonts());
            byte[] sheet = Packing.PAGES.pack(FontScreens.values()[font.number()].draw(typeface.font()));
            int first = font.number() * SMALL_FONT;
            System.arraycopy(sheet, 0, factory, first * SIZE, sheet.length);
            Arrays.fill(factory, FLAGS + first, FLAGS + first + sheet.length / SIZE,
                    (byte) (typeface.genuine() ? 1 : 0));
        }
        for (int line = 0; line < 4; line++) {
            int start = (8 + line) * SIZE + line * SIZE / 4;
            Arrays.fill(factory, start, start + SIZE / 4, (byte) 0xff);
        }
        return factory;
    }

    byte[] bytes() {
        return bytes;
    }

    boolean isKnown(int screen) {
        return bytes[FLAGS + screen] != 0;
    }

    /** Some screens, one above the other. */
    Bitmap read(int first, int count) {
        return Packing.PAGES.unpack(Arrays.copyOfRange(bytes, first * SIZE, (first + count) * SIZE), 128, 64 * count);
    }

    /** Part of the screens from {@code first} on, which starts and ends with a page. */
    Bitmap cell(int first, Rect area) {
        Bitmap cell = new Bitmap(area.width(), area.height());
        for (int y = 0; y < area.height(); y += 8) {
            for (int x = 0; x < area.width(); x++) {
                cell.setColumn(x, y, bytes[first * SIZE + (area.y() + y) / 8 * 128 + area.x() + x] & 0xff);
            }
        }
        return cell;
    }

    void write(int screen, Bitmap picture, boolean known) {
        bytes = bytes.clone();
        System.arraycopy(Packing.PAGES.pack(picture), 0, bytes, screen * SIZE, SIZE);
        bytes[FLAGS + screen] = (byte) (known ? 1 : 0);
    }
}
