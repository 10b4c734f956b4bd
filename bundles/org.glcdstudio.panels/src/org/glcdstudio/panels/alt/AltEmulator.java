package org.glcdstudio.panels.alt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.PendingCommand;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;

/** Runs commands as the firmware does. */
final class AltEmulator extends Emulator {
    private static final int XON = 0x11;
    /** Two periods of the watchdog, and the small glass's wait for its own reset. */
    private static final int RESTART_MICROS = 128_000;
    private static final int SMALL_GLASS_MICROS = 60_000;
    private static final int[] READ_ONLY_VALUES =
            {1, 38, AltSprites.SLOT, AltSprites.EEPROM_SLOTS, AltSprites.SLOT, AltSprites.RAM_SLOTS};
    private final CommandTable table;
    private final AltDecoder parser;
    private final AltDisplay display;
    private final AltSettings settings;
    private final AltDrawCommands drawing;
    private final AltSprites sprites;
    private final AltText text;
    private int backlight;
    private int baud;
    private int heldBytes;
    private boolean splash;

    AltEmulator(Panel panel, AltDecoder parser, AltFonts fonts) {
        super(parser);
        this.parser = parser;
        table = panel.commands();
        display = new AltDisplay(this, panel.width(), panel.height());
        settings = new AltSettings(this, display.isLarge(), fonts.logo(), panel.setup().memory());
        sprites = new AltSprites(display, settings, fonts.hasLogo() ? null : fonts.logo());
        drawing = new AltDrawCommands(display, settings, sprites);
        text = new AltText(display, settings, fonts.typefaces());
        start();
    }

    private void start() {
        settings.load();
        sprites.forgetRam();
        text.useFont(settings.get(AltSettings.FONT));
        text.useMode(DrawMode.NORMAL);
        drawing.useMode(DrawMode.NORMAL);
        backlight = settings.get(AltSettings.BACKLIGHT);
        baud = Backpack.BAUDS.get(settings.get(AltSettings.BAUD) - 1);
        clear();
        splash = settings.get(AltSettings.SPLASH) != 0;
        if (splash) {
            new SplashScreen(display, settings, sprites, text).draw(settings.get(AltSettings.SPLASH) == 2);
        }
    }

    private void clear() {
        display.clear(settings.isReversed());
        text.move(0, 0);
        forgetDoubt();
    }

    @Override
    protected void beforeByte() {
        display.spend(AltTiming.BYTE, 1);
        if (splash) {
            splash = false;
            text.useFont(settings.get(AltSettings.FONT));
            clear();
        }
    }

    @Override
    protected void dataByteArrived(PendingCommand command, boolean last) {
        switch (command.spec().name()) {
            case "bitblt" -> blit(command, last);
            case "upload_sprite" -> {
                if (command.length() == 1) {
                    storeSize(command.argument(0), command.argument(1), command.argument(2));
                }
                sprites.store(command.argument(0), command.length() + 1, command.dataAt(command.length() - 1));
            }
            case "print_aligned" -> heldBytes = last ? 0 : command.length();
            default -> {
                if (command.length() % 2 == 0 && command.length() >= 4) {
                    drawing.corner(command, last);
                }
            }
        }
    }

    private void storeSize(int id, int width, int height) {
        sprites.store(id, 0, width);
        sprites.store(id, 1, height);
        if (Packing.PAGES.length(width, height) > 0xff) {
            note(Note.NoteKind.UNDEFINED,
                    "The firmware counts a sprite's bytes modulo 256, and takes the rest of this one for commands.");
        }
    }

    /** Draws each page of a picture when its last byte arrives. */
    private void blit(PendingCommand command, boolean last) {
        Rect area = new Rect(command.argument(0), command.argument(1), command.argument(3), command.argument(4));
        int length = command.length();
        if (area.width() > display.width() || area.height() > display.height()) {
            return;
        }
        // To shift a picture, the small driver leaves a page in the receive buffer while it waits for the next.
        heldBytes = last || display.isLarge() || area.y() % 8 == 0 ? 0 : Math.min(length, area.width());
        if (length % area.width() == 0) {
            int top = (length / area.width() - 1) * 8;
            int mode = settings.effective(command.argument(2));
            display.show(Packing.PAGES.unpack(command.data(length - area.width(), length), area.width(),
                    Math.min(8, area.height() - top)), area.x(), area.y() + top, mode);
            display.spendOnBlit(area, mode, 1.0 / ((area.height() + 7) / 8));
        }
    }

    /** Its pages are drawn already, so only the notes are left. */
    private void endBlit(int[] values) {
        if (values[3] > display.width() || values[4] > display.height()) {
            note(Note.NoteKind.QUIRK,
                    "A picture larger than the screen is skipped, and width times height bytes with it.");
        } else if ((values[2] & DrawMode.FILL) != 0 && !display.isLarge()) {
            note(Note.NoteKind.UNDEFINED, "With the fill bit set, a bitblt draws rubbish and reads no data.");
        } else if (values[0] == 0 && values[1] == 0 && values[3] == display.width()
                && values[4] == display.height()
                && values[2] <= DrawMode.NORMAL) {
            forgetDoubt();
        } else {
            drawing.mode(values[2]);
        }
    }

    @Override
    protected void execute(Command command) {
        if (command.is(CommandSpec.PRINT)) {
            text.print(command.dataAt(0));
        } else if (!command.is(CommandSpec.RAW)) {
            display.spend(AltTiming.COMMAND, 1);
            if (!drawing.draw(command.name(), command.arguments())) {
                control(command, command.arguments());
            }
        }
    }

    private void control(Command command, int[] values) {
        switch (command.name()) {
            case "clear_screen" -> clear();
            case "draw_mode" -> drawing.useMode(values[0]);
            case "bitblt" -> endBlit(values);
            case "upload_sprite" -> {
                if (command.data().length == 0) {
                    storeSize(values[0], values[1], values[2]);
                }
            }
            case "set_x" -> text.moveX(values[0]);
            case "set_y" -> text.moveY(values[0]);
            case "set_xy" -> text.move(values[0], values[1]);
            case "print_aligned" -> printAligned(command);
            case "font_mode" -> text.useMode(values[0]);
            case "use_font" -> text.useFont(values[0]);
            case "store_font" -> {
                text.useFont(values[0]);
                settings.store(AltSettings.FONT, values[0] & 1);
            }
            case "use_backlight" -> backlight = Math.min(100, values[0]);
            case "store_backlight" -> {
                backlight = Math.min(100, values[0]);
                settings.store(AltSettings.BACKLIGHT, backlight);
            }
            case "use_reverse" -> {
                if (settings.isReversed() == ((values[0] & 1) == 0)) {
                    note(Note.NoteKind.QUIRK, "The picture is inverted although the mode does not change.");
                }
                settings.use(AltSettings.REVERSE, values[0] & 1);
                display.invert();
            }
            case "toggle_reverse" -> {
                settings.store(AltSettings.REVERSE, settings.get(AltSettings.REVERSE) == 0 ? 1 : 0);
                display.invert();
            }
            case "toggle_splash" -> settings.store(AltSettings.SPLASH,
                    settings.get(AltSettings.SPLASH) < 2 ? settings.get(AltSettings.SPLASH) + 1 : 0);
            case "demo" -> {
                clear();
                new SplashScreen(display, settings, sprites, text).draw(false);
                splash = true;
            }
            case "store_baud" -> {
                int rate = values[0] >= '1' ? values[0] - '0' : values[0];
                settings.store(AltSettings.BAUD, rate < 1 || rate > 6 ? 6 : rate);
                baud = Backpack.BAUDS.get(settings.get(AltSettings.BAUD) - 1);
            }
            case "echo" -> reply(values[0]);
            case "query" -> {
                reply('Q');
                reply(query(values[0]));
            }
            case "store_setting" -> {
                if (values[0] == AltCommands.SET_CHECK) {
                    settings.store(values[1], values[2]);
                    if (values[1] == AltSettings.REVERSE && values[2] > 1) {
                        note(Note.NoteKind.UNDEFINED,
                                "Reverse must be 0 or 1: its other bits leak into draw modes, and the "
                                        + "next start resets the EEPROM.");
                    }
                }
            }
            case "reset" -> {
                spend(RESTART_MICROS + (display.isLarge() ? 0 : SMALL_GLASS_MICROS));
                start();
                goDeaf();
                reply(XON);
            }
            case "factory_reset" -> settings.factoryReset();
            default -> {
            }
        }
    }

    /** The firmware only measures the text, and then reads it as any other bytes: its end mark prints as a space. */
    private void printAligned(Command command) {
        text.align(command.argument(0), command.argument(1), command.argument(2) == 0, command.text());
        for (byte value : command.markedData()) {
            Command inner = parser.accept(value & 0xff);
            if (inner != null && inner.is(CommandSpec.PRINT)) {
                text.print(inner.dataAt(0));
            } else if (inner != null && !inner.is(CommandSpec.RAW)) {
                note(Note.NoteKind.UNDEFINED,
                        "A vertical bar in aligned text starts a command, which the preview leaves out.");
            }
        }
    }

    private int query(int id) {
        if (id < AltSettings.COUNT) {
            return settings.get(id);
        }
        if ((id & 0x20) != 0) {
            return id - 0x20 < READ_ONLY_VALUES.length ? READ_ONLY_VALUES[id - 0x20] : 0xff;
        }
        if ((id & 0x40) != 0) {
            return id % 2 == 0 ? display.width() : display.height();
        }
        int slot = (id - AltSprites.EEPROM) / 2;
        return id >= AltSprites.EEPROM && slot < AltSprites.EEPROM_SLOTS
                ? sprites.read(AltSprites.EEPROM + slot, id % 2) : 0xff;
    }

    @Override
    public Bitmap frame() {
        return display.pixels();
    }

    @Override
    public Bitmap canvas() {
        return settings.isReversed() ? frame().inverted() : frame();
    }

    @Override
    public int backlight() {
        return backlight;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public byte[] memory() {
        return settings.memory();
    }

    @Override
    public int heldBytes() {
        return heldBytes;
    }

    @Override
    public Optional<FlowMarks> flowMarks() {
        return Optional.of(new FlowMarks(settings.get(AltSettings.XON), settings.get(AltSettings.XOFF)));
    }

    @Override
    public Map<String, String> state() {
        Map<String, String> state = new LinkedHashMap<>();
        text.describe(state, table.call("font_mode", 0).spec().parameters().get(0));
        state.put("Draw mode", table.call("draw_mode", 0).spec().parameters().get(0).spell(drawing.quickMode()));
        state.put("Graphics mode", parser.isGraphics() ? "on" : "off");
        state.put("RAM sprites", sprites.describe(0, AltSprites.RAM_SLOTS));
        state.put("EEPROM sprites", sprites.describe(AltSprites.EEPROM, AltSprites.EEPROM_SLOTS));
        state.putAll(SplashScreen.describe(settings::get));
        state.put("Backlight", backlight + "%");
        return state;
    }

    @Override
    public List<Command> modes() {
        return text.modes(table);
    }

    /** The byte that ends the splash screen moves the cursor to 0, 0. No command sets it without the left margin. */
    @Override
    public List<Command> cursor() {
        Pixel cursor = splash ? new Pixel(0, 0) : text.cursor();
        return List.of(table.call("set_xy", cursor.x(), cursor.y()));
    }

    /** It comes once the firmware listens, which on the simulated board is within 61 ms. */
    @Override
    public OptionalLong startUpXonMicros() {
        return OptionalLong.of(AltPanel.BOOT_MICROS);
    }

    @Override
    public boolean drawsNormally() {
        return !settings.isReversed();
    }
}
