package org.glcdstudio.panels.holt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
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
import org.glcdstudio.panels.holt.HoltEeprom.StoredValue;

/** Runs the commands of Jennifer Holt's firmware. */
final class HoltEmulator extends Emulator {
    /** The commands that use or set the controllers' registers and leave them as they say. */
    static final Set<String> RAW =
            Set.of("set_column", "set_page", "write_command", "write_data", "read_data", "read_byte");
    private static final int RECEIVE_MICROS = 5;
    private static final int CLEAR_MICROS = 13_100;
    private static final int RESET_MICROS = 60_600;
    private static final int INVERT_MICROS = 48_400;

    private final Ks0108Pair chips = new Ks0108Pair();
    private final HoltDisplay display = new HoltDisplay(this, chips);
    private final HoltSprites sprites = new HoltSprites(display);
    private final HoltText text;
    private final HoltEeprom eeprom;

    HoltEmulator(Panel panel) {
        super(panel.codec().decoder());
        text = new HoltText(display, panel.typefaces());
        eeprom = new HoltEeprom(panel.setup().memory());
        canvas().fill(canvas().bounds(), isReversed() ? Ink.SET : Ink.CLEAR);
    }

    HoltText text() {
        return text;
    }

    private boolean isReversed() {
        return eeprom.isOn(StoredValue.REVERSE);
    }

    private HoltDebugLevel debug() {
        return HoltDebugLevel.of(eeprom.get(StoredValue.DEBUG));
    }

    @Override
    protected void beforeByte() {
        spend(RECEIVE_MICROS);
    }

    @Override
    protected void commandBegun(PendingCommand command) {
        enter(command.spec().opcode());
    }

    private void enter(int opcode) {
        if (debug() == HoltDebugLevel.BINARY) {
            reply(opcode);
        } else if (debug() == HoltDebugLevel.TEXT) {
            reply("Entered Command " + opcode + "\r\n");
        }
    }

    private void leave() {
        if (debug() == HoltDebugLevel.BINARY) {
            reply(0);
        } else if (debug() == HoltDebugLevel.TEXT) {
            reply("Exited Command, RX_buffer=0\r\n\r\n");
            note(Note.NoteKind.QUIRK,
                    "The line ends of the messages are a guess, and the buffer's level is shown as 0.");
        }
    }

    @Override
    protected void dataByteArrived(PendingCommand command, boolean last) {
        if (command.spec().name().equals("bitblt")) {
            spend(HoltDisplay.MERGE_MICROS);
        }
    }

    @Override
    protected void execute(Command command) {
        if (command.spec().opcode() < 0 && command.data().length == 1) {
            print(command.dataAt(0));
            return;
        }
        if (command.arguments().length == 0) {
            enter(command.is(CommandSpec.RAW) ? command.dataAt(1) : command.spec().opcode());
        }
        if (RAW.contains(command.name())) {
            raw(command);
        } else if (draw(command)) {
            chips.forgetRegisters();
        } else {
            set(command);
        }
        leave();
    }

    private void print(int character) {
        boolean returnFeeds = eeprom.isOn(StoredValue.CRLF);
        if (debug() == HoltDebugLevel.TEXT) {
            reply(character == '\r' && returnFeeds ? "\r\n" : Character.toString(character));
        }
        text.print(character, isReversed(), returnFeeds);
        chips.forgetRegisters();
    }

    /** Reverse flips only the lowest bit of an ink, and any ink but 0 draws. */
    private boolean isOn(int ink) {
        return (isReversed() ? ink ^ 1 : ink) != 0;
    }

    private boolean draw(Command command) {
        int[] a = command.arguments();
        switch (command.name()) {
            case "clear_screen" -> clear();
            case "reset_lcd" -> {
                chips.reset();
                spend(RESET_MICROS);
                clear();
            }
            case "draw_pixel" -> display.plot(a[0], a[1], isOn(a[2]));
            case "draw_line" -> display.line(a[0], a[1], a[2], a[3], isOn(a[4]));
            case "draw_box" -> display.box(a[0], a[1], a[2], a[3], isOn(a[4] == 1 ? 1 : 0));
            case "draw_circle" -> display.circle(new Shape.Circle(a[0], a[1], a[2], false), isOn(a[3]));
            case "fill_box" -> display.fill(Rect.spanning(a[0], a[1], a[2], a[3]), a[4]);
            case "erase_block" -> display.fill(Rect.spanning(a[0], a[1], a[2], a[3]), isReversed() ? 0xff : 0);
            case "bitblt" -> bitblt(new Rect(a[0], a[1], a[3], a[4]), command.data(), a[2]);
            case "draw_sprite" -> sprites.draw(a[0], a[1], a[2], a[3]);
            case "write_block" -> display.writeBlock(a[0], a[1], command.data());
            case "read_block" -> {
                for (byte value : display.readBlock(a[0], a[1], Math.min(a[2], HoltCommands.WIDTH))) {
                    answer(value & 0xff);
                }
            }
            case "toggle_reverse" -> {
                canvas().fill(canvas().bounds(), Ink.XOR);
                spend(INVERT_MICROS);
                toggle(StoredValue.REVERSE);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void bitblt(Rect area, byte[] data, int mode) {
        if (!area.isEmpty() && !HoltCommands.isDrawable(area.width(), area.height())) {
            note(Note.NoteKind.MISTAKE, "It is larger than the screen, so it takes a byte a pixel and draws nothing.");
            return;
        }
        if (mode == HoltCommands.FILL) {
            note(Note.NoteKind.UNDEFINED, "In the fill mode a bitblt repeats whatever byte is at address 0.");
        }
        spend(Math.max(0, display.blit(area, data, mode) - HoltDisplay.MERGE_MICROS * data.length));
        if (mode == HoltCommands.COPY && area.equals(canvas().bounds())) {
            forgetDoubt();
        }
    }

    private void set(Command command) {
        int value = command.arguments().length == 0 ? 0 : command.argument(0);
        switch (command.name()) {
            case "set_x" -> text.move(value, text.cursor().y());
            case "set_y" -> text.move(text.cursor().x(), value);
            case "toggle_font" -> text.toggleFont();
            case "font_mode" -> text.mode(Math.min(value, HoltCommands.COPY));
            case "upload_sprite" -> sprites.upload(value, command.argument(1), command.argument(2), command.data());
            case "debug_level" -> store(StoredValue.DEBUG, HoltDebugLevel.of(value).ordinal());
            case "toggle_crlf" -> toggle(StoredValue.CRLF);
            case "toggle_splash" -> toggle(StoredValue.SPLASH);
            case "store_backlight" -> store(StoredValue.BACKLIGHT, Math.min(100, value));
            case "store_baud" -> store(StoredValue.BAUD, command.isInRange() ? value : eeprom.get(StoredValue.BAUD));
            default -> ignore(command);
        }
    }

    private void raw(Command command) {
        int[] a = command.arguments();
        spend(HoltDisplay.INSTRUCTION_MICROS);
        switch (command.name()) {
            case "set_column" -> chips.instruct(Ks0108Pair.SET_COLUMN | a[0], Ks0108Pair.BOTH);
            case "set_page" -> chips.instruct(Ks0108Pair.SET_PAGE | a[0], Ks0108Pair.BOTH);
            case "write_command" -> chips.instruct(a[0], a[1]);
            case "write_data" -> {
                checkRegisters(a[1]);
                chips.write(a[0], a[1]);
                note(Note.NoteKind.QUIRK,
                        "write_data runs on into write_block and takes the bytes that follow as its own.");
                display.writeBlock(a[2], a[3], command.data());
                chips.forgetRegisters();
            }
            default -> {
                if (a.length == 2) {
                    chips.instruct(Ks0108Pair.SET_COLUMN | a[0], Ks0108Pair.BOTH);
                }
                int chip = a[a.length - 1] == Ks0108Pair.LEFT ? Ks0108Pair.LEFT : Ks0108Pair.RIGHT;
                checkRegisters(chip);
                spend(2 * HoltDisplay.INSTRUCTION_MICROS);
                answer(chips.read(chip));
            }
        }
    }

    private void checkRegisters(int which) {
        if (!chips.knowsRegisters(which)) {
            note(Note.NoteKind.UNDEFINED,
                    "Drawing has moved the controllers' registers. Set the page and the column first.");
        }
    }

    private void answer(int value) {
        if (debug() == HoltDebugLevel.TEXT) {
            reply(Words.hex(value) + "\r\n");
        } else {
            reply(value);
        }
    }

    private void clear() {
        canvas().fill(canvas().bounds(), isReversed() ? Ink.SET : Ink.CLEAR);
        text.move(0, 0);
        spend(CLEAR_MICROS);
        forgetDoubt();
    }

    private void toggle(StoredValue setting) {
        store(setting, eeprom.get(setting) ^ 1);
    }

    /** Only time at work and a long enough silence count here, so a write is never taken to end too soon. */
    private void store(StoredValue setting, int value) {
        double wait = eeprom.write(setting, value, spent());
        if (wait > 0) {
            spend(wait);
            goDeaf();
        }
    }

    /** The firmware gives up no command. The one thing that silence ends is an EEPROM write. */
    @Override
    public long timeOutMicros() {
        return decoder().isIdle() ? (long) Math.ceil(eeprom.busyMicros(spent())) : 0;
    }

    @Override
    protected void timedOut() {
        eeprom.finishWrite();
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
        return !isReversed() && chips.drawsNormally();
    }

    @Override
    public List<Command> modes() {
        return List.of(HoltCommands.TABLE.call("font_mode", text.mode()));
    }

    @Override
    public List<Command> cursor() {
        return List.of(HoltCommands.TABLE.call("set_x", text.cursor().x()),
                HoltCommands.TABLE.call("set_y", text.cursor().y()));
    }

    @Override
    public Optional<FlowMarks> flowMarks() {
        return Optional.of(new FlowMarks(64, 192));
    }

    /** It comes before the splash screen, so it does not mean that the firmware is ready. */
    @Override
    public OptionalLong startUpXonMicros() {
        return OptionalLong.of(0);
    }

    @Override
    public int backlight() {
        return eeprom.get(StoredValue.BACKLIGHT);
    }

    @Override
    public int baud() {
        return Backpack.BAUDS.get(Math.floorMod(eeprom.get(StoredValue.BAUD) - 1, Backpack.BAUDS.size()));
    }

    @Override
    public byte[] memory() {
        return eeprom.bytes();
    }

    @Override
    public Map<String, String> state() {
        Map<String, String> state = Words.table("Cursor", text.cursor().x() + ", " + text.cursor().y(), "Font",
                text.font(), "Font mode", modes().get(0).toString().split(" ")[1], "Reverse", isReversed(),
                "Return feeds a line", eeprom.isOn(StoredValue.CRLF), "Debug level", debug().ordinal(), "Backlight",
                backlight() + "%", "Splash screen", eeprom.isOn(StoredValue.SPLASH), "Baud rate", baud());
        sprites.sizes().forEach((id, size) -> state.put("RAM sprite " + id, size.width() + "x" + size.height()));
        return state;
    }
}
