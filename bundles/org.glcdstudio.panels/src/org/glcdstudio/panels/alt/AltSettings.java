package org.glcdstudio.panels.alt;

import java.util.Arrays;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;

/** The EEPROM, and the working copy of the settings at its start. */
final class AltSettings {
    static final int BAUD = 1;
    static final int BACKLIGHT = 2;
    static final int SPLASH = 3;
    static final int REVERSE = 4;
    static final int CRLF = 6;
    static final int XON = 7;
    static final int XOFF = 8;
    static final int SCROLL = 9;
    static final int LARGE = 10;
    static final int FONT = 11;
    static final int COUNT = 12;
    static final int SPRITES = 32;
    private static final int SIZE = 512;
    private static final int MAGIC = 0xd5;
    private final EmulatorContext context;
    private final boolean large;
    private final Bitmap logo;
    private final byte[] eeprom = new byte[SIZE];
    private final int[] live = new int[COUNT + 1];

    AltSettings(EmulatorContext context, boolean large, Bitmap logo, byte[] memory) {
        this.context = context;
        this.large = large;
        this.logo = logo;
        Arrays.fill(eeprom, (byte) 0xff);
        if (memory.length == SIZE) {
            System.arraycopy(memory, 0, eeprom, 0, SIZE);
        }
    }

    /** Reads the settings as a start does, which repairs an EEPROM that makes no sense. */
    void load() {
        Arrays.setAll(live, this::read);
        if (live[0] != MAGIC || live[BAUD] < 1 || live[BAUD] > 6 || live[REVERSE] > 1) {
            factoryReset();
        }
        live[BACKLIGHT] = Math.min(100, live[BACKLIGHT]);
        if (live[LARGE] != 0 != large) {
            context.note(Note.NoteKind.UNDEFINED,
                    "The stored screen size is wrong, so the firmware cannot drive the glass.");
        }
    }

    void factoryReset() {
        int[] factory = {MAGIC, 6, 100, 1, 1, 0, 0, 20, 166, 0, large ? 8 : 0, 0};
        for (int id = 0; id < COUNT; id++) {
            live[id] = factory[id];
            write(id, factory[id]);
        }
        write(SPRITES, logo.width());
        write(SPRITES + 1, logo.height());
        byte[] pixels = Packing.PAGES.pack(logo);
        for (int i = 0; i < pixels.length; i++) {
            write(SPRITES + 2 + i, pixels[i]);
        }
        for (int at = AltSprites.SLOT; at < AltSprites.EEPROM_SLOTS * AltSprites.SLOT; at++) {
            write(SPRITES + at, 0);
        }
    }

    int get(int id) {
        return live[id];
    }

    /** Changes a setting until the next start. */
    void use(int id, int value) {
        live[id] = value;
    }

    void store(int id, int value) {
        if (id <= COUNT) {
            live[id] = value;
            if (read(id) != value) {
                write(id, value);
            }
        }
    }

    boolean isReversed() {
        return (live[REVERSE] & 1) == 0;
    }

    /** A mode as it acts on the glass: reverse swaps its colour. */
    int effective(int mode) {
        return isReversed() ? mode ^ DrawMode.NORMAL : mode;
    }

    int read(int address) {
        return eeprom[address % SIZE] & 0xff;
    }

    void write(int address, int value) {
        eeprom[address % SIZE] = (byte) value;
        context.spend(Backpack.EEPROM_BYTE_MICROS);
    }

    byte[] memory() {
        return eeprom.clone();
    }
}
