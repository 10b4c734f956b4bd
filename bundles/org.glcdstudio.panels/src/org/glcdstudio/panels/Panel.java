package org.glcdstudio.panels;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.Typeface;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.storage.Storage;

/**
 * A firmware on a display of some size, set up in some way. It hands out one object for each job, and a subclass
 * overrides only those in which it differs. Panels are immutable and may be shared between threads.
 */
public abstract class Panel {
    private final PanelModel model;
    private final PanelSetup setup;
    private final LinkSpec link;
    private final Codec codec;
    private final List<FirmwareFont> firmwareFonts;
    private final Supplier<List<Command>> usualModes = new Lazy<>(() -> start().modes());

    protected Panel(PanelModel model, PanelSetup setup, LinkSpec link, Codec codec, List<FirmwareFont> firmwareFonts) {
        this.model = model;
        this.setup = setup;
        this.link = link;
        this.codec = codec;
        this.firmwareFonts = firmwareFonts;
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
    public final int baud() {
        return link().bauds().get(0);
    }

    /** The same kind of panel, set up in another way. */
    public abstract Panel with(PanelSetup other);

    public final LinkSpec link() {
        return link;
    }

    public final CommandTable commands() {
        return codec.table();
    }

    public final Codec codec() {
        return codec;
    }

    /** A new emulator, just switched on and ready for its first byte. */
    protected abstract Emulator start();

    public abstract Drawing drawing();

    /** How generated code reaches it. */
    public abstract DriverSpec driver();

    /** The display, if it is a bare one that U8g2 drives and not a serial module. */
    public Optional<BareDisplay> display() {
        return Optional.empty();
    }

    /** The language that programs for this panel are usually written in. Exports in it are offered first. */
    public HostLanguage hostLanguage() {
        return HostLanguage.C;
    }

    /** The format in which the panel takes fonts, if users can give it their own. */
    public Optional<FontFormat> fontFormat() {
        return Optional.empty();
    }

    /** The fonts that the firmware holds, by number. */
    public final List<FirmwareFont> firmwareFonts() {
        return firmwareFonts;
    }

    public CommandRules rules() {
        return CommandRules.FROM_TABLE;
    }

    public PacingRules pacing() {
        return PacingRules.NONE;
    }

    /** Whether a host waits after every command, for its acknowledge or by the clock, and leaves the wire idle. */
    public final boolean takesOneCommandAtATime() {
        return link.pacing() == LinkSpec.Pacing.ACKNOWLEDGED || pacing().pauseMicros() > 0;
    }

    public PortAdapter adapter() {
        return PortAdapter.NONE;
    }

    public Storage storage() {
        return Storage.NONE;
    }

    public List<PanelOption> options() {
        return List.of();
    }

    /** The fonts that text can ask for by number. */
    public List<Typeface> typefaces() {
        return firmwareFonts().stream().map(font -> font.typeface(setup.fonts())).toList();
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
        PanelOption option = options().get(keys.indexOf(key));
        if (option.isText()) {
            return with(setup.withOption(key, checkText(place, option, value)));
        }
        String given = value.toLowerCase(Locale.ROOT);
        if (!option.values().contains(given)) {
            throw new InputException(place, "The option '" + key + "' takes " + option.spellValues() + ".");
        }
        return with(setup.withOption(key, given));
    }

    /** The value to keep for a text option, or an error if the option cannot take that text. */
    protected String checkText(Place place, PanelOption option, String text) throws InputException {
        return text;
    }

    /** Whether an option that was set for another panel holds for this one too. */
    public final boolean inheritsOption(Panel other, String key) {
        return other.id().equals(id()) || other.model.firmware().equals(model.firmware()) && sharesOption(key);
    }

    /** Whether an option means the same on all panels of the firmware. */
    protected boolean sharesOption(String key) {
        return true;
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
        return with(
                new PanelSetup(setup.options(), setup.fonts(), setup.memory(), setup.ram(), setup.flashed(), picture));
    }

    /** This panel after some pictures were stored in it and it was switched off and on. */
    public final Panel holding(List<SlotWrite> writes) {
        if (writes.isEmpty()) {
            return this;
        }
        // With the usual options, as a write-protect switch is closed only after flashing.
        Panel open = with(new PanelSetup(Map.of(), setup.fonts(), setup.memory(), List.of(), List.of(), null));
        Emulator emulator = open.start();
        writes.forEach(write -> emulator.accept(Program.of(open.codec(), write.commands()).bytes()));
        return with(
                setup.withContents(emulator.memory(), writes.stream().filter(write -> write.slot().ram()).toList()));
    }

    public List<PanelSetting> settings() {
        return List.of();
    }

    /** The emulator's {@linkplain Emulator#modes modes} at power-on. */
    public final List<Command> usualModes() {
        return usualModes.get();
    }
}
