package org.glcdstudio.panels.stock;

import java.util.Map;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.font.Typeface;

/** Runs the stock firmware's commands. */
final class StockEmulator extends Emulator {
    private static final int SPLASH = 0;
    private static final int NORMAL = 1;
    private static final int BAUD = 2;
    private static final int BACKLIGHT = 3;
    private static final int DEMO_MICROS = 30_000_000;

    private final StockDisplay display;
    private final StockText text;
    private final boolean genuine;
    private final byte[] eeprom;

    StockEmulator(Panel panel) {
        super(panel.codec().decoder());
        display = new StockDisplay(this, panel.width(), panel.height());
        Typeface typeface = panel.typefaces().get(0);
        text = new StockText(display, typeface.font());
        genuine = typeface.genuine();
        eeprom = panel.setup().memory().length == BACKLIGHT + 1 ? panel.setup().memory().clone()
                : new byte[] {-1, -1, -1, -1};
    }

    @Override
    protected void beforeByte() {
        spend(8);
    }

    @Override
    protected void execute(Command command) {
        int[] a = command.arguments();
        switch (command.name()) {
            case "clear_screen" -> clear();
            case "print" -> print(command.dataAt(0));
            case "draw_pixel" -> display.plot(a[0], a[1], a[2] != 0);
            case "draw_line", "draw_box", "draw_circle" -> outline(command.name(), a);
            case "erase_block" -> erase(Rect.spanning(a[0], a[1], a[2], a[3]));
            case "draw_sprite" -> {
                display.paste(display.pixels().crop(new Rect(a[0], a[1], 8, 8)), a[0], a[1]);
                note(Note.NoteKind.APPROXIMATE,
                        "The built-in sprites are the firmware's artwork and are not previewed.");
            }
            case "set_x" -> text.setX(a[0]);
            case "set_y" -> text.setY(a[0]);
            case "store_backlight" -> store(BACKLIGHT, Math.min(100, a[0]));
            case "toggle_splash" -> store(SPLASH, eeprom[SPLASH] ^ 1);
            case "toggle_reverse" -> {
                store(NORMAL, ~eeprom[NORMAL] & 1);
                clear();
            }
            case "store_baud" -> store(BAUD, command.isInRange() ? a[0] : eeprom[BAUD]);
            case "demo" -> {
                clear();
                spend(DEMO_MICROS);
                note(Note.NoteKind.APPROXIMATE, "The demonstration is the firmware's artwork and is not previewed.");
            }
            default -> ignore(command);
        }
    }

    private void clear() {
        display.clear();
        text.home();
        forgetDoubt();
    }

    private void print(int character) {
        if (character > ' ' && !genuine) {
            note(Note.NoteKind.STAND_IN, Typeface.STAND_IN);
        } else if (character == '\n') {
            note(Note.NoteKind.QUIRK, "This firmware drops a line feed. A carriage return starts a new line.");
        }
        text.print(character);
    }

    private void outline(String name, int[] a) {
        if (a[a.length - 1] == 0) {
            note(Note.NoteKind.QUIRK,
                    "This firmware ignores the ink of " + name + " and always draws. Use erase_block.");
        }
        switch (name) {
            case "draw_circle" -> display.circle(a[0], a[1], a[2]);
            case "draw_line" -> display.line(a[0], a[1], a[2], a[3]);
            default -> {
                for (int side = 0; side <= 2; side += 2) {
                    display.line(a[side], a[1], a[side], a[3]);
                    display.line(a[0], a[side + 1], a[2], a[side + 1]);
                }
            }
        }
    }

    private void erase(Rect area) {
        if (area.right() == 255 || area.bottom() == 255) {
            note(Note.NoteKind.UNDEFINED, "Erasing up to 255 hangs the firmware until it is switched off.");
        }
        display.paste(new Bitmap(area.width(), area.height()), area.x(), area.y());
    }

    private void store(int address, int value) {
        eeprom[address] = (byte) value;
        spend(Backpack.EEPROM_BYTE_MICROS);
    }

    @Override
    public Bitmap frame() {
        return drawsNormally() ? display.pixels() : display.pixels().inverted();
    }

    @Override
    public Bitmap canvas() {
        return display.pixels();
    }

    @Override
    public boolean drawsNormally() {
        return (eeprom[NORMAL] & 1) != 0;
    }

    @Override
    public int backlight() {
        return Math.min(100, eeprom[BACKLIGHT] & 0xff);
    }

    @Override
    public int baud() {
        return Backpack.BAUDS.get((eeprom[BAUD] >= '1' && eeprom[BAUD] <= '6' ? eeprom[BAUD] : '6') - '1');
    }

    @Override
    public byte[] memory() {
        return eeprom.clone();
    }

    @Override
    public Map<String, String> state() {
        return Words.table("Cursor", text.cursor(), "Text origin", text.origin(), "Reverse", !drawsNormally(),
                "Backlight",
                backlight() + "%", "Splash screen", (eeprom[SPLASH] & 1) != 0, "Baud rate", baud());
    }
}
