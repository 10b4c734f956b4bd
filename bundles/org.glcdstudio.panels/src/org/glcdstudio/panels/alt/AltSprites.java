package org.glcdstudio.panels.alt;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.emulation.Note;

/** The sprite slots. Nothing checks a sprite's size, so a large one runs on into the next slots. */
final class AltSprites {
    static final int SLOT = 34;
    static final int RAM_SLOTS = 6;
    static final int EEPROM_SLOTS = 14;
    static final int EEPROM = 0x80;
    /** The firmware copies an EEPROM sprite to the end of a work area of this size, whose start the drivers use. */
    private static final int WORK_AREA = 160;
    private final AltDisplay display;
    private final AltSettings settings;
    private final byte[] ram = new byte[SLOT * RAM_SLOTS];
    private final @Nullable Bitmap standIn;

    /** @param standIn the logo that stands in for the factory's, unless the firmware's own was loaded */
    AltSprites(AltDisplay display, AltSettings settings, @Nullable Bitmap standIn) {
        this.display = display;
        this.settings = settings;
        this.standIn = standIn;
    }

    void forgetRam() {
        Arrays.fill(ram, (byte) 0);
    }

    /** Whether an EEPROM sprite of this size, drawn at this place, comes out as it was stored. */
    static boolean drawsIntact(boolean large, Rect area) {
        int bytes = Packing.PAGES.length(area.width(), area.height());
        int spare = WORK_AREA - bytes;
        // One too long for the work area goes just below the stack, which only the large driver reaches down to.
        if (!fitsWorkArea(bytes)) {
            return !large && bytes <= 0xff;
        }
        // The small driver builds a page in the work area, and needs the first page twice if it has to shift it.
        if (!large) {
            return area.width() <= spare || area.y() % 8 == 0 || area.y() % 8 + area.height() <= 8;
        }
        // The large driver turns eight columns at a time into eight rows, of which the last lies farthest in.
        int margin = area.x() % 8;
        int groups = (margin + area.width() + 7) / 8;
        return IntStream.range(0, groups)
                .allMatch(group -> 7 * groups + group - spare < Math.min(area.width(), 8 * (group + 1) - margin));
    }

    /** Where a centred sprite starts on one axis: it is not moved unless there is more than enough room. */
    static int centred(int position, int size) {
        return position > size / 2 ? position - size / 2 : position;
    }

    /** Stores one byte of a sprite: its width, its height, then its pixels. */
    void store(int id, int index, int value) {
        boolean lasting = id >= EEPROM;
        int slots = lasting ? EEPROM_SLOTS : RAM_SLOTS;
        int at = Math.min(id % EEPROM, slots - 1) * SLOT + index;
        if (index == 0 && id % EEPROM >= slots) {
            display.note(Note.NoteKind.MISTAKE, "There is no such slot, so the last one is overwritten.");
        }
        if (index == SLOT) {
            display.note(Note.NoteKind.QUIRK,
                    "The sprite is larger than its slot of 34 bytes, and runs on into the next.");
        }
        if (at == slots * SLOT) {
            display.note(Note.NoteKind.UNDEFINED, "The sprite runs past the last slot, into the firmware's settings.");
        }
        if (lasting) {
            settings.write(AltSettings.SPRITES + at, value);
        } else if (at < ram.length) {
            ram[at] = (byte) value;
        }
    }

    int read(int id, int index) {
        int at = id % EEPROM * SLOT + index;
        return id >= EEPROM ? settings.read(AltSettings.SPRITES + at) : at < ram.length ? ram[at] & 0xff : 0;
    }

    void draw(int x, int y, int id, int mode) {
        boolean exists = id % EEPROM < (id >= EEPROM ? EEPROM_SLOTS : RAM_SLOTS);
        int width = exists ? read(id, 0) : 0;
        int height = exists ? read(id, 1) : 0;
        if (width == 0 || height == 0 || width > display.width() || height > display.height()) {
            display.note(Note.NoteKind.MISTAKE, !exists ? "There is no such sprite slot."
                    : id >= EEPROM
                            ? "EEPROM sprite " + id % EEPROM + " is empty here: no upload and no project slot fills it."
                            : "RAM sprite " + id + " is drawn before it is loaded.");
            return;
        }
        boolean centre = (mode & DrawMode.FILL) != 0;
        Rect area = new Rect(centre ? centred(x, width) : x, centre ? centred(y, height) : y, width, height);
        byte[] bytes = new byte[Packing.PAGES.length(width, height)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) read(id, 2 + i);
        }
        Bitmap picture = Packing.PAGES.unpack(bytes, width, height);
        if (id >= EEPROM) {
            display.spend(AltTiming.FETCH, bytes.length);
            if (!drawsIntact(display.isLarge(), area)) {
                display.note(Note.NoteKind.UNDEFINED,
                        "The firmware garbles an EEPROM sprite of " + width + "x" + height + " at this position.");
            } else if (picture.equals(standIn)) {
                display.note(Note.NoteKind.STAND_IN,
                        "The factory logo is a stand-in. Load a font from the firmware's .hex image to make it exact.");
            }
        }
        display.blit(picture, area.x(), area.y(), mode);
    }

    /**
     * One too long for the work area lies just below the stack. Its end was seen garbled when more bytes were sent,
     * which a host's pacing alone may do. The splash screen is drawn before a host starts.
     */
    void noteIfBelowStack(int id) {
        if (!display.isLarge() && id >= EEPROM && id % EEPROM < EEPROM_SLOTS
                && !fitsWorkArea(Packing.PAGES.length(read(id, 0), read(id, 1)))) {
            display.note(Note.NoteKind.UNDEFINED, "An EEPROM sprite of more than " + (WORK_AREA - 2)
                    + " bytes may be garbled by bytes that arrive while it is drawn.");
        }
    }

    private static boolean fitsWorkArea(int bytes) {
        return bytes <= WORK_AREA - 2;
    }

    String describe(int first, int count) {
        String used = IntStream.range(first, first + count).filter(id -> read(id, 0) > 0)
                .mapToObj(id -> id % EEPROM + ": " + read(id, 0) + "x" + read(id, 1)).collect(Collectors.joining(", "));
        return used.isEmpty() ? "empty" : used;
    }
}
