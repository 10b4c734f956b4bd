package org.glcdstudio.panels.holt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.PendingCommand;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;

/** Runs the commands of Jennifer Holt's firmware. */
final class HoltEmulator extends Emulator {
    /** The commands that use or set the controllers' registers and leave them as they say. */
    static final Set<String> RAW =
            Set.of("set_column", "set_page", "write_command", "write_data", "read_data", "read_byte");
    private static final int SPLASH = 0;
    private static final int BACKLIGHT = 1;
    private static final int BAUD = 2;
    private static final int CRLF = 3;
    private static final int TEXT_LEVEL = 2;

    private final Ks0108Pair chips = new Ks0108Pair();
    private final HoltDisplay display = new HoltDisplay(this, chips.memory());
    private final HoltText text;
    private final byte[] eeprom;
    private final Map<Integer, Command> sprites = new TreeMap<>();
    private boolean reverse;
    private int debug;
    private boolean knowsColumn;
    private boolean knowsPage;

    HoltEmulator(Panel panel) {
        super(panel.codec().decoder());
        text = new HoltText(display, panel.typefaces());
        eeprom = panel.setup().memory().length == CRLF + 1 ? panel.setup().memory().clone() : new byte[] {1, 100, 6, 1};
    }

    @Override
    protected void beforeByte() {
        spend(10);
    }

    @Override
    protected void commandBegun(PendingCommand command) {
        enter(command.spec());
    }

    private void enter(CommandSpec spec) {
        if (debug == 1) {
            reply(spec.opcode());
        } else if (debug == TEXT_LEVEL) {
            reply("Entered Command " + spec.opcode() + "\r\n");
        }
    }

    @Override
    protected void dataByteArrived(PendingCommand command, boolean last) {
        spend(2 * HoltDisplay.BYTE_MICROS);
    }

    @Override
    protected void execute(Command command) {
        boolean prefixed = command.spec().opcode() >= 0;
        if (prefixed && command.arguments().length == 0) {
            enter(command.spec());
        }
        if (RAW.contains(command.name())) {
            raw(command);
        } else if (draw(command)) {
            knowsColumn = false;
            knowsPage = false;
        } else {
            set(command);
        }
        if (prefixed && debug == 1) {
            reply(0);
        } else if (prefixed && debug == TEXT_LEVEL) {
            reply("Exited Command " + command.spec().opcode() + ", RX_buffer=0\r\n");
            note(Note.NoteKind.QUIRK,
                    "The form of the text messages is a guess, and the buffer's level is shown as 0.");
        }
    }

    private boolean draw(Command command) {
        int[] a = command.arguments();
        boolean on = a.length > 0 && a[a.length - 1] != 0 != reverse;
        switch (command.name()) {
            case "clear_screen", "reset_lcd" -> clear(command.name().equals("reset_lcd"));
            case "print" -> text.print(command.dataAt(0), reverse, eeprom[CRLF] != 0);
            case "draw_pixel" -> display.plot(a[0], a[1], on);
            case "draw_line" -> display.line(a[0], a[1], a[2], a[3], on);
            case "draw_box" -> display.outline(new Shape.Box(Rect.spanning(a[0], a[1], a[2], a[3]), 0, false), on);
            case "draw_circle" -> display.outline(new Shape.Circle(a[0], a[1], a[2], false), on);
            case "fill_box" -> {
                display.fill(Rect.spanning(a[0], a[1], a[2], a[3]), a[4]);
                if (reverse) {
                    note(Note.NoteKind.APPROXIMATE, "Nothing says whether a fill respects reverse mode.");
                }
            }
            case "erase_block" -> display.fill(Rect.spanning(a[0], a[1], a[2], a[3]), reverse ? 0xff : 0);
            case "bitblt" -> {
                Rect area = new Rect(a[0], a[1], a[3], a[4]);
                display.blit(area, command.data(), a[2]);
                if (a[2] == HoltCommands.COPY && area.equals(canvas().bounds())) {
                    forgetDoubt();
                }
            }
            case "draw_sprite" -> sprite(a[0], a[1], Math.min(a[2], HoltCommands.SPRITES - 1), a[3]);
            case "write_block" -> block(a[0], a[1], command.data());
            case "read_block" -> {
                display.check(new Rect(a[0], 8 * a[1], a[2], 8));
                IntStream.range(0, a[2]).forEach(i -> answer(canvas().column(a[0] + i, 8 * a[1])));
            }
            case "toggle_reverse" -> {
                reverse = !reverse;
                canvas().fill(canvas().bounds(), Ink.XOR);
                spend(2 * 1024 * HoltDisplay.BYTE_MICROS);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void set(Command command) {
        int value = command.arguments().length == 0 ? 0 : command.argument(0);
        switch (command.name()) {
            case "set_x" -> text.move(value, text.cursor().y());
            case "set_y" -> text.move(text.cursor().x(), value);
            case "toggle_font" -> text.toggleFont();
            case "font_mode" -> text.mode(value);
            case "debug_level" -> debug = Math.min(value, TEXT_LEVEL);
            case "upload_sprite" -> sprites.put(Math.min(value, HoltCommands.SPRITES - 1), command);
            case "toggle_crlf" -> store(CRLF, eeprom[CRLF] ^ 1);
            case "toggle_splash" -> store(SPLASH, eeprom[SPLASH] ^ 1);
            case "store_backlight" -> store(BACKLIGHT, Math.min(100, value));
            case "store_baud" -> store(BAUD, command.isInRange() ? value : eeprom[BAUD]);
            default -> ignore(command);
        }
    }

    private void raw(Command command) {
        int[] a = command.arguments();
        spend(2 * HoltDisplay.BYTE_MICROS);
        switch (command.name()) {
            case "set_column" -> instruct(0x40 | a[0] & 0x3f, 3);
            case "set_page" -> instruct(0xb8 | a[0] & 7, 3);
            case "write_command" -> instruct(a[0], a[1]);
            case "write_data" -> {
                checkRegisters();
                chips.write(a[0], a[1]);
                note(Note.NoteKind.QUIRK,
                        "write_data runs on into write_block and takes the bytes that follow as its own.");
                block(a[2], a[3], command.data());
                knowsColumn = false;
            }
            default -> {
                if (a.length == 2) {
                    instruct(0x40 | a[0] & 0x3f, 3);
                }
                checkRegisters();
                answer(chips.read(a[a.length - 1]));
            }
        }
    }

    private void instruct(int value, int which) {
        chips.instruct(value, which);
        knowsColumn |= value >> 6 == 1;
        knowsPage |= value >> 6 == 2;
    }

    private void checkRegisters() {
        if (!knowsColumn || !knowsPage) {
            note(Note.NoteKind.UNDEFINED,
                    "Drawing has moved the controllers' registers. Set the page and the column first.");
        }
    }

    private void answer(int value) {
        spend(HoltDisplay.BYTE_MICROS);
        if (debug == TEXT_LEVEL) {
            reply(value + "\r\n");
        } else {
            reply(value);
        }
    }

    private void clear(boolean reset) {
        if (reset) {
            chips.reset();
        }
        canvas().fill(canvas().bounds(), reverse ? Ink.SET : Ink.CLEAR);
        text.move(0, 0);
        spend(1024 * HoltDisplay.BYTE_MICROS);
        forgetDoubt();
    }

    private void block(int x, int page, byte[] data) {
        display.check(new Rect(x, 8 * page, data.length, 8));
        canvas().draw(Packing.PAGES.unpack(data, data.length, 8), x, 8 * page, Ink.COPY);
    }

    private void sprite(int x, int y, int id, int mode) {
        Command upload = sprites.get(id);
        if (upload == null) {
            note(id == 0 ? Note.NoteKind.APPROXIMATE : Note.NoteKind.UNDEFINED,
                    id == 0 ? "Sprite 0 is the maker's logo until it is replaced, and that is not previewed."
                            : "Sprite " + id + " is drawn before it is loaded.");
            return;
        }
        if (Packing.PAGES.length(upload.argument(1), upload.argument(2)) > HoltCommands.SPRITE_BYTES) {
            note(Note.NoteKind.UNDEFINED, "Sprite " + id + " is larger than its 32 bytes.");
        }
        spend(display.blit(new Rect(x, y, upload.argument(1), upload.argument(2)), upload.data(), mode));
    }

    private void store(int address, int value) {
        eeprom[address] = (byte) value;
        spend(Backpack.EEPROM_BYTE_MICROS);
    }

    @Override
    public Bitmap frame() {
        return chips.frame();
    }

    @Override
    public Bitmap canvas() {
        return chips.memory();
    }

    @Override
    public boolean drawsNormally() {
        return !reverse && chips.drawsNormally();
    }

    @Override
    public List<Command> modes() {
        return List.of(HoltCommands.TABLE.call("font_mode", text.mode()));
    }

    @Override
    public Optional<FlowMarks> flowMarks() {
        return Optional.of(new FlowMarks(64, 192));
    }

    @Override
    public int backlight() {
        return eeprom[BACKLIGHT];
    }

    @Override
    public int baud() {
        return Backpack.BAUDS.get(Math.floorMod(eeprom[BAUD] - 1, Backpack.BAUDS.size()));
    }

    @Override
    public byte[] memory() {
        return eeprom.clone();
    }

    @Override
    public Map<String, String> state() {
        Map<String, String> state = Words.table("Cursor", text.cursor().x() + ", " + text.cursor().y(), "Font",
                text.font(), "Font mode", modes().get(0).toString().split(" ")[1], "Reverse", reverse,
                "Return feeds a line", eeprom[CRLF] != 0, "Debug level", debug, "Backlight", backlight() + "%",
                "Splash screen", eeprom[SPLASH] != 0, "Baud rate", baud());
        sprites.forEach((id, upload) -> state.put("RAM sprite " + id, upload.argument(1) + "x" + upload.argument(2)));
        return state;
    }
}
