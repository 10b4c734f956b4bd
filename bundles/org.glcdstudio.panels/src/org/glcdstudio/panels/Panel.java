package org.glcdstudio.panels;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Lazy;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.Typeface;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.storage.Storage;

/** A firmware on a glass of some size, set up in some way. Panels are immutable and may be shared between threads. */
public abstract class Panel {
    private final PanelModel model;
    private final PanelSetup setup;
    private final Supplier<List<Command>> usualModes = new Lazy<>(() -> start().modes());

    protected Panel(PanelModel model, PanelSetup setup) {
        this.model = model;
        this.setup = setup;
    }

    public final PanelModel model() {
        return model;
    }

    public final PanelSetup setup() {
        return setup;
    }

    public final String id() {
        return model.id();
    }

    public final int width() {
        return model.width();
    }

    public final int height() {
        return model.height();
    }

    public final Rect bounds() {
        return new Rect(0, 0, width(), height());
    }

    /** The rate that it listens at when new. */
    public int baud() {
        return link().bauds().get(0);
    }

    /** The same kind of panel, set up in another way. */
    public abstract Panel with(PanelSetup other);

    public abstract LinkSpec link();

    public abstract CommandTable commands();

    public abstract Codec codec();

    /** A new emulator, just switched on and ready for its first byte. */
    protected abstract Emulator start();

    public abstract Drawing drawing();

    public abstract Protocol protocol(SerialLine line);

    /** The fonts that the firmware holds, by number. */
    public abstract List<FirmwareFont> firmwareFonts();

    public Storage storage() {
        return Storage.NONE;
    }

    public List<PanelOption> options() {
        return List.of();
    }

    /** The fonts that text can ask for by number. */
    public List<Typeface> typefaces() {
        return firmwareFonts().stream().map(font -> font.typeface(setup)).toList();
    }

    public final List<PixelFont> fonts() {
        return typefaces().stream().map(Typeface::font).toList();
    }

    /** This panel with an option set. The place is for the error if it has no such option or value. */
    public final Panel withOption(Place place, String key, String value) throws InputException {
        List<String> keys = options().stream().map(PanelOption::key).toList();
        if (!keys.contains(key)) {
            throw new InputException(place, id() + " has no option '" + key + "'."
                    + (keys.isEmpty() ? "" : " It has " + String.join(", ", keys) + "."));
        }
        List<String> values = options().get(keys.indexOf(key)).values();
        String given = value.toLowerCase(Locale.ROOT);
        if (!values.contains(given)) {
            throw new InputException(place,
                    "The option '" + key + "' takes " + options().get(keys.indexOf(key)).spellValues()
                            + ".");
        }
        return with(setup.withOption(key, given));
    }

    /** This panel with one of the firmware's own fonts, read from a firmware image, a font header or a font file. */
    public final Panel withFont(int number, Path file) throws InputException {
        if (number < 0 || number >= firmwareFonts().size()) {
            throw new InputException(file,
                    id() + " has no font " + number + ": its last is " + (firmwareFonts().size() - 1) + ".");
        }
        return with(setup.withFont(number, firmwareFonts().get(number).load(file)));
    }

    /** A new emulator, ready for a stream's first byte. */
    public final Emulator powerOn() {
        Emulator emulator = start();
        setup.ram().forEach(write -> emulator.accept(Program.of(codec(), write.commands()).bytes()));
        Bitmap picture = setup.picture();
        if (picture != null) {
            emulator.accept(Program.of(codec(), drawing().upload(picture)).bytes());
        }
        return emulator;
    }

    /** This panel with a picture on it before a stream starts. */
    public final Panel showing(Bitmap picture) {
        return with(new PanelSetup(setup.options(), setup.fonts(), setup.memory(), setup.ram(), picture));
    }

    /** This panel after some pictures were stored in it and it was switched off and on. */
    public final Panel holding(List<SlotWrite> writes) {
        if (writes.isEmpty()) {
            return this;
        }
        // With the usual options, as a write-protect switch is closed only after flashing.
        Panel open = with(new PanelSetup(Map.of(), setup.fonts(), setup.memory(), List.of(), null));
        Emulator emulator = open.start();
        writes.forEach(write -> emulator.accept(Program.of(open.codec(), write.commands()).bytes()));
        return with(
                setup.withContents(emulator.memory(), writes.stream().filter(write -> write.slot().ram()).toList()));
    }

    public boolean writesEeprom(Command command) {
        return command.spec().is(CommandSpec.Trait.WRITES_EEPROM);
    }

    /** Why a command needs the user's explicit yes before it is sent, or an empty string. */
    public String caution(Command command) {
        return command.spec().is(CommandSpec.Trait.DESTRUCTIVE) ? command.name() + ": " + command.spec().help() : "";
    }

    /** Why a command cannot work although each argument is within its range, or an empty string. */
    public String refusal(Command command) {
        return "";
    }

    /** The rate at which a long transfer runs when the link is at the given one. */
    public int transferBaud(int baud) {
        return baud;
    }

    /** The format in which this firmware keeps fonts, if users can give it their own. */
    public Optional<FontFormat> fontFormat() {
        return Optional.empty();
    }

    public List<PanelSetting> settings() {
        return List.of();
    }

    /** Its address, if it is reached over I2C. */
    public OptionalInt i2cAddress() {
        return OptionalInt.empty();
    }

    /** A new emulator as a serial port meets it, which for an I2C panel is behind a bridge. */
    public Emulator powerOnBehindPort() {
        return powerOn();
    }

    /** A function that takes the bytes of the serial port in order and gives those of the stream, or -1 for framing. */
    public IntUnaryOperator unframer() {
        return value -> value;
    }

    /** Whether a host that cannot hear the panel must let it finish this command before it sends the next. */
    public boolean mustRestAfter(Command command) {
        return link().pacing() == LinkSpec.Pacing.ACKNOWLEDGED;
    }

    /** How many bytes into a command a host must stop until the panel answers, or 0 if it need not. */
    public int restWithin(Command command) {
        return 0;
    }

    /** What an acknowledge adds to each command, where the link turns them on and a stream by itself has none. */
    public double acknowledgeMicros(int baud) {
        return 0;
    }

    /** The emulator's {@linkplain Emulator#modes modes} at power-on. */
    public final List<Command> usualModes() {
        return usualModes.get();
    }
}
