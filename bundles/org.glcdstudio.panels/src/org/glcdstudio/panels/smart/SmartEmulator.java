package org.glcdstudio.panels.smart;

import java.util.List;
import java.util.Map;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;

/** Runs the panel's instructions. What a read-back would give over I2C is its reply. */
final class SmartEmulator extends Emulator {
    private static final int ADDRESS = 0;
    private static final int LIGHT = 1;
    private static final int VERBOSE = 2;
    private static final int AUTOSCROLL = 3;

    private final Panel panel;
    private final Bitmap pixels;
    private final SmartText text;
    private final byte[] eeprom;
    private boolean off;
    private boolean dimmed;

    SmartEmulator(Panel panel) {
        super(panel.codec().decoder());
        this.panel = panel;
        pixels = new Bitmap(panel.width(), panel.height());
        text = new SmartText(this, pixels, panel.typefaces());
        eeprom = panel.setup().memory().length == AUTOSCROLL + 1 ? panel.setup().memory().clone()
                : new byte[] {(byte) panel.adapter().i2cAddress().orElseThrow(), 10, 0, 1};
    }

    int address() {
        return eeprom[ADDRESS];
    }

    @Override
    protected void beforeByte() {
        spend(SmartShapes.BYTE_MICROS);
    }

    @Override
    protected void execute(Command command) {
        int[] a = command.arguments();
        if (command.name().startsWith("draw_") || command.name().startsWith("fill_")) {
            new SmartShapes(this, pixels).draw(command);
        } else if (!command.isInRange() && !command.name().equals("clear_screen")) {
            note(Note.NoteKind.UNDEFINED, "A number of " + command.name() + " is out of range.");
        } else if (!write(command)) {
            switch (command.name()) {
                case "clear_screen" -> clear(a[0] != 0);
                case "load_raw" -> pixels.draw(Packing.PAGES.unpack(command.data(), a[2], 8), a[0], 8 * a[1], Ink.COPY);
                case "get_size" -> reply(Command.raw(pixels.width() - 1, pixels.height() - 1).text());
                case "display_on", "display_off" -> off = command.name().equals("display_off");
                case "dim_on", "dim_off" -> dimmed = command.name().equals("dim_on");
                case "store_backlight" -> {
                    store(LIGHT, a[0]);
                    dimmed = false;
                }
                case "store_address" -> restart(a[0]);
                case "verbose_on", "verbose_off" -> store(VERBOSE, command.name().endsWith("on") ? 1 : 0);
                case "autoscroll_on", "autoscroll_off" -> store(AUTOSCROLL, command.name().endsWith("on") ? 1 : 0);
                case "raw" -> unknown(command);
                default -> {
                }
            }
        }
    }

    /** Runs an instruction about text, and says whether the command was one. */
    private boolean write(Command command) {
        int[] a = command.arguments();
        switch (command.name()) {
            case "set_cursor" -> text.move(a[0], a[1]);
            case "use_font" -> text.font(a[0]);
            case "scroll_up" -> text.scroll(a[0]);
            case "print" -> print(command.text());
            case "print_char" -> print(a[0] < ' ' ? "" : Character.toString(a[0]));
            case "print_centered" -> text.printAligned(command.text(), 1, eeprom[AUTOSCROLL] != 0);
            case "print_right" -> text.printAligned(command.text(), 2, eeprom[AUTOSCROLL] != 0);
            case "print_unsigned" -> print(text.format(a[0], a[1], a[2], false));
            case "print_signed" -> print(text.format(a[0], a[1], a[2], true));
            case "get_text_width" -> reply(text.width(command.text()));
            case "get_cursor" -> reply(Command.raw(text.cursor().x(), text.cursor().y()).text());
            case "get_font" -> reply(text.font());
            case "get_font_height" -> reply(text.height());
            default -> {
                return false;
            }
        }
        return true;
    }

    private void print(String characters) {
        characters.chars().forEach(character -> text.print(character, eeprom[AUTOSCROLL] != 0));
    }

    private void clear(boolean on) {
        pixels.fill(pixels.bounds(), on ? Ink.SET : Ink.CLEAR);
        spend(pixels.bounds().area() / 8.0 * SmartShapes.BYTE_MICROS);
        forgetDoubt();
    }

    private void restart(int address) {
        store(ADDRESS, address);
        clear(false);
        text.move(0, 0);
        text.font(0);
        off = false;
        dimmed = false;
        spend(panel.link().bootMicros());
        goDeaf();
    }

    private void unknown(Command command) {
        ignore(command);
        if (eeprom[VERBOSE] != 0) {
            note(Note.NoteKind.APPROXIMATE, "The manual does not say in which form verbose mode shows a byte.");
            print("*" + command.dataAt(0));
        }
    }

    private void store(int address, int value) {
        eeprom[address] = (byte) value;
        spend(3400);
    }

    @Override
    public Bitmap frame() {
        return off ? new Bitmap(pixels.width(), pixels.height()) : pixels;
    }

    @Override
    public Bitmap canvas() {
        return pixels;
    }

    @Override
    public List<Command> modes() {
        return List.of(panel.commands().call("use_font", text.font()));
    }

    @Override
    public List<Command> cursor() {
        return List.of(panel.commands().call("set_cursor", text.cursor().x(), text.cursor().y()));
    }

    @Override
    public int backlight() {
        return dimmed ? 0 : 10 * eeprom[LIGHT];
    }

    @Override
    public int baud() {
        return panel.baud();
    }

    @Override
    public byte[] memory() {
        return eeprom.clone();
    }

    @Override
    public Map<String, String> state() {
        return Words.table("Cursor", text.cursor().x() + ", " + text.cursor().y(), "Font", text.font(), "Display", !off,
                "Backlight", backlight() + "%", "Auto scroll", eeprom[AUTOSCROLL] != 0, "Verbose", eeprom[VERBOSE] != 0,
                "I2C address", Words.hex(address()));
    }
}
