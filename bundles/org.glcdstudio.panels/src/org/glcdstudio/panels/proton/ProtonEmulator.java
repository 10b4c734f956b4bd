package org.glcdstudio.panels.proton;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.PendingCommand;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;

/** Runs the commands of both firmwares. The delays are the listings', and the times of drawing are estimates. */
final class ProtonEmulator extends Emulator {
    static final int ASCII_DELAY = 10_000;
    private static final int PIXEL_MICROS = 100;
    private static final int SCROLL_MICROS = 30_000;
    /** Below this the divisor no longer fits its byte. */
    private static final int SLOWEST = 4880;
    private static final int DIMMEST_LEVEL = 0xe0;

    private final CommandTable table;
    private final boolean ascii;
    private final boolean hexAcknowledge;
    private final int chips;
    private final Bitmap pixels = new Bitmap(128, 64);
    private final ProtonText text;
    private final ProtonMemory memory;
    /** The doubt that each stored screen was stored with. */
    private final Map<Integer, Optional<Note>> guesses = new HashMap<>();
    private boolean acknowledges;
    private int level;
    private int baud = 9600;

    ProtonEmulator(Panel panel) {
        super(panel.codec().decoder());
        table = panel.commands();
        ascii = ProtonPanel.isAscii(panel);
        acknowledges = !ascii;
        hexAcknowledge = panel.setup().is(ProtonPanel.ACKNOWLEDGE, "hex");
        chips = Integer.parseInt(panel.setup().value(ProtonPanel.CHIPS));
        text = new ProtonText(this, pixels, panel.typefaces().get(0));
        memory = new ProtonMemory(panel.setup().memory());
    }

    boolean acknowledges() {
        return acknowledges;
    }

    @Override
    public long timeOutMicros() {
        PendingCommand pending = decoder().pending();
        return pending == null ? 0 : switch (pending.spec().opcode()) {
            case 'T' -> 500_000;
            case 'U' -> 100_000;
            default -> 1_000_000;
        };
    }

    @Override
    protected void abandoned(PendingCommand command) {
        if (command.spec().opcode() == 'T') {
            execute(command.command());
        } else if (command.spec().opcode() != 'U' && acknowledges) {
            answer('T');
        }
    }

    @Override
    protected void dataByteArrived(PendingCommand command, boolean last) {
        if (command.spec().opcode() == 'U') {
            int at = command.length() - 1;
            pixels.setColumn(at % 128, at / 128 * 8, command.dataAt(at));
            spend(40);
        }
    }

    @Override
    protected void execute(Command command) {
        int[] a = command.arguments();
        switch (command.name()) {
            case "clear_screen" -> {
                pixels.fill(pixels.bounds(), Ink.CLEAR);
                text.move(0, 0);
                spend(20_000);
                forgetDoubt();
            }
            case "print" -> command.text().chars().forEach(text::print);
            case "set_cursor" -> {
                if (!command.isInRange()) {
                    note(Note.NoteKind.MISTAKE,
                            "The position is off the screen, so the command is neither run nor acknowledged.");
                    return;
                }
                text.move(a[0], a[1]);
            }
            case "line_up", "line_down" -> {
                text.scroll(command.name().equals("line_up") ? -1 : 1);
                text.toLineStart();
            }
            case "upload" -> forgetDoubt();
            case "download" -> download();
            case "store_screen", "show_screen" -> {
                screen(command.name().equals("store_screen"), a[0]);
                return;
            }
            case "use_backlight" -> level = a[0];
            case "use_baud" -> changeBaud(a[0]);
            case "acknowledge" -> acknowledges = !ascii || a[0] % 2 == 1;
            case "raw" -> ignore(command);
            default -> {
                if (command.name().startsWith("draw_")) {
                    draw(command.name(), a);
                } else {
                    slide(command.name(), a);
                }
            }
        }
        boolean known = !command.is(CommandSpec.RAW);
        if (acknowledges && (ascii ? !command.name().equals("use_baud") : known)) {
            acknowledge(known ? 'O' : 'N');
        }
    }

    private void draw(String name, int[] a) {
        int x = a[0] & 0x7f;
        int y = a[1] & 0x3f;
        Shape shape = switch (name) {
            case "draw_pixel" -> new Shape.Segment(x, y, x, y);
            case "draw_line" -> new Shape.Segment(x, y, a[2] & 0x7f, a[3] & 0x3f);
            case "draw_circle" -> new Shape.Circle(x, y, a[2], false);
            default -> new Shape.Box(Rect.spanning(x - a[2], y - a[2], x + a[2], y + a[2]), 0, false);
        };
        if (!pixels.bounds().contains(shape.bounds())) {
            note(Note.NoteKind.UNDEFINED, "It crosses the edge of the screen, and nothing says that it is clipped.");
        } else if (!(shape instanceof Shape.Segment line && line.isStraight())) {
            note(Note.NoteKind.APPROXIMATE,
                    "The pixels of " + name + " come from the compiler's library, which is not in the manual.");
        }
        shape.draw(pixels, a[a.length - 1] == 0 ? Ink.CLEAR : Ink.SET);
        spend(PIXEL_MICROS * (shape instanceof Shape.Segment line ? line.steps() + 1 : 8 * a[2] + 1));
    }

    /** Scrolls and rotations, a pixel at a time. */
    private void slide(String name, int[] a) {
        Rect area = pixels.bounds();
        if (a.length > 1) {
            area = Rect.spanning(a[0], a[1], a[2], a[3]);
            area = (area.bottom() > 7 ? area : new Rect(area.x(), 8 * area.y(), area.width(), 8 * area.height()))
                    .intersect(pixels.bounds());
            note(Note.NoteKind.APPROXIMATE,
                    "The manual gives the rows of a part in pixels, and its example counts lines of text.");
        }
        int count = Math.max(1, a[a.length - 1]);
        int stride = isWatched() ? 1 : count;
        int dx = name.endsWith("left") ? -stride : name.endsWith("right") ? stride : 0;
        int dy = name.endsWith("up") ? -stride : name.endsWith("down") ? stride : 0;
        for (int i = 0; i < count && !area.isEmpty(); i += stride) {
            pixels.draw(name.startsWith("rotate") ? Transform.shift(pixels.crop(area), dx, dy)
                    : pixels.crop(area.moved(-dx, -dy)), area.x(), area.y(), Ink.COPY);
            spend((double) stride * SCROLL_MICROS * area.area() / pixels.bounds().area());
            animate();
        }
    }

    private void screen(boolean store, int location) {
        boolean fitted = ProtonMemory.chip(location) < chips;
        if (ascii && location > 128) {
            note(Note.NoteKind.MISTAKE, "There is no such location, so the command is neither run nor acknowledged.");
            return;
        }
        if (store && location == 0) {
            note(Note.NoteKind.MISTAKE, "Location 0 is kept for fonts. The panel answers E and stores nothing.");
            answer('E');
            return;
        }
        if (!ProtonMemory.caution(location).isEmpty()) {
            note(Note.NoteKind.QUIRK, ProtonMemory.caution(location));
        }
        if (store) {
            if (fitted) {
                memory.write(location, pixels.copy());
                guesses.put(ProtonMemory.place(location), doubt());
            }
            spend(ProtonCommands.SCREEN_BYTES * 5200);
            answer('O');
            return;
        }
        Optional<Bitmap> stored = memory.read(location).filter(any -> fitted);
        pixels.draw(stored.orElse(new Bitmap(128, 64).inverted()), 0, 0, Ink.COPY);
        forgetDoubt();
        guesses.getOrDefault(ProtonMemory.place(location), Optional.empty())
                .ifPresent(guess -> note(guess.kind(), guess.message()));
        if (stored.isEmpty()) {
            note(Note.NoteKind.APPROXIMATE,
                    "What location " + location + " holds is not known. Assign a picture to it in the project.");
        }
        spend(ProtonCommands.SCREEN_BYTES * 200);
        if (acknowledges) {
            acknowledge('O');
        }
    }

    private void download() {
        byte[] bytes = Packing.PAGES.pack(pixels);
        HexFormat listing = HexFormat.ofDelimiter(",").withPrefix("$").withUpperCase();
        for (int at = 0; at < bytes.length; at += 16) {
            reply(ascii ? "\rCDATA " + listing.formatHex(bytes, at, at + 16)
                    : new String(bytes, at, 16, StandardCharsets.ISO_8859_1));
        }
        reply(ascii ? "\rCDATA " : "");
    }

    private void changeBaud(int rate) {
        spend(110_000);
        answer('O');
        if (rate < SLOWEST) {
            note(Note.NoteKind.UNDEFINED,
                    "The firmware's divisor overflows below 4,880 baud, so the panel ends at another rate.");
        }
        baud = Math.max(1, rate);
    }

    /** The usual acknowledge, which the ASCII listing writes in hex and its manual shows as a letter. */
    private void acknowledge(char letter) {
        if (ascii && hexAcknowledge) {
            spend(ASCII_DELAY);
            reply("\r" + HexFormat.of().withUpperCase().toHexDigits((byte) letter) + "\r");
        } else {
            answer(letter);
        }
    }

    private void answer(char letter) {
        spend(ascii ? ASCII_DELAY : 1000);
        reply(ascii ? "\r" + letter + "\r" : String.valueOf(letter));
    }

    @Override
    public int repliesAtOldRate() {
        return ascii ? 3 : 1;
    }

    @Override
    public Bitmap frame() {
        return pixels;
    }

    @Override
    public int backlight() {
        return Math.max(0, (level - DIMMEST_LEVEL) * 100 / (0xff - DIMMEST_LEVEL));
    }

    /** The level for a percentage of the range in which the backlight glows. */
    static int level(int percent) {
        return percent == 0 ? 0 : DIMMEST_LEVEL + ((0xff - DIMMEST_LEVEL) * percent + 99) / 100;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public byte[] memory() {
        return memory.save();
    }

    @Override
    public List<Command> cursor() {
        return List.of(table.call("set_cursor", text.cursor().x(), text.cursor().y()));
    }

    @Override
    public Map<String, String> state() {
        return Words.table("Cursor", "column " + text.cursor().x() + ", line " + text.cursor().y(), "Acknowledges",
                acknowledges, "Backlight", Words.hex(level), "Baud rate", baud);
    }
}
