package org.glcdstudio.panels.stock;

import java.util.List;
import java.util.Map;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelModel;
import org.glcdstudio.panels.PanelSetting;
import org.glcdstudio.panels.PanelSetup;
import org.glcdstudio.panels.backpack.Backpack;
import org.glcdstudio.panels.backpack.PrefixCodec;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.GlyphTableFinder;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;

/** The two panels of this firmware. */
public final class StockPanel extends Panel {
    static final FirmwareFont FONT = new GlyphTableFinder(5, 1).font(0, "5x8");
    /** The firmware's source has a ring of 256 bytes, but its published image was built with one of 32. */
    private static final LinkSpec LINK = Backpack.link(32, LinkSpec.Pacing.TIMED, 1_150_000);

    private final PrefixCodec codec;

    private StockPanel(PanelModel model, PanelSetup setup, PrefixCodec codec) {
        super(model, setup);
        this.codec = codec;
    }

    public static List<Panel> models() {
        return List.of(sized(128, 64), sized(160, 128));
    }

    private static Panel sized(int width, int height) {
        String size = width + "x" + height;
        return new StockPanel(new PanelModel("sparkfun-stock-" + size, "sparkfun-stock",
                "SparkFun backpack " + size + ", stock firmware", width, height, 1), PanelSetup.FACTORY,
                new PrefixCodec(table(width, height), "\r\n\b"));
    }

    private static CommandTable table(int width, int height) {
        Parameter x = Parameter.of("x", 0, width - 1);
        Parameter y = Parameter.of("y", 0, height - 1);
        Parameter anyX = Parameter.of("x", 0, 255);
        Parameter anyY = Parameter.of("y", 0, 255);
        Parameter ink = Parameter.choice("ink", 0, "off", "on");
        Parameter x1 = x.named("x1");
        Parameter y1 = y.named("y1");
        Parameter x2 = x.named("x2");
        Parameter y2 = y.named("y2");
        return new CommandTable(List.of(
                CommandSpec.of("clear_screen", 0x00, "Clears the screen and moves the cursor to the text origin."),
                CommandSpec.of("draw_pixel", 0x10, "Turns a pixel on or off, or does nothing if it is off the screen.",
                        anyX, anyY, ink),
                CommandSpec.of("draw_line", 0x0c, "Draws a line. The ink is ignored.", x1, y1, x2, y2, ink),
                CommandSpec.of("draw_box", 0x0f, "Draws the outline of a box. The ink is ignored.", x1, y1, x2, y2,
                        ink),
                CommandSpec.of("draw_circle", 0x03, "Draws a circle, clipped to the screen. The ink is ignored.", anyX,
                        anyY, Parameter.of("radius", 0, 255), ink),
                CommandSpec.of("erase_block", 0x05, "Turns the pixels of a box off.", x1, y1, x2, y2),
                CommandSpec.of("draw_sprite", 0x0b, "Draws one of the firmware's 8x8 sprites, which is not previewed.",
                        x, y, Parameter.of("index", 0, 127),
                        new Parameter("angle", '0', '9', Map.of()).word("up", '0').word("right", '3').word("down", '6')
                                .word("left", '9'),
                        ink),
                CommandSpec.PRINT,
                CommandSpec.of("set_x", 0x18, "Moves the cursor and the text origin to a column.",
                        Parameter.of("x", 0, width - 6)),
                CommandSpec.of("set_y", 0x19, "Moves the cursor and the text origin to a row.",
                        Parameter.of("y", 0, height - 8)),
                CommandSpec.of("store_backlight", 0x02, "Sets the backlight and keeps it over power-off.",
                        Parameter.of("percent", 0, 100)).with(CommandSpec.Trait.WRITES_EEPROM),
                CommandSpec
                        .of("toggle_reverse", 0x12,
                                "Toggles reverse mode, keeps it over power-off and clears the screen.")
                        .with(CommandSpec.Trait.WRITES_EEPROM),
                CommandSpec.of("toggle_splash", 0x13, "Toggles the logo at power-on.")
                        .with(CommandSpec.Trait.WRITES_EEPROM),
                CommandSpec
                        .of("store_baud", 0x07, "Changes the baud rate and keeps it over power-off.",
                                Backpack.rate('1'))
                        .with(CommandSpec.Trait.WRITES_EEPROM, CommandSpec.Trait.CHANGES_BAUD),
                CommandSpec.of("demo", 0x04,
                        "Plays the firmware's demonstration, which is not previewed, and clears the screen.")));
    }

    @Override
    public Panel with(PanelSetup other) {
        return new StockPanel(model(), other, codec);
    }

    @Override
    public LinkSpec link() {
        return LINK;
    }

    @Override
    public CommandTable commands() {
        return codec.table();
    }

    @Override
    public Codec codec() {
        return codec;
    }

    @Override
    protected Emulator start() {
        return new StockEmulator(this);
    }

    @Override
    public Drawing drawing() {
        return new StockDrawing(commands(), bounds());
    }

    @Override
    public Protocol protocol(SerialLine line) {
        return new StockProtocol(this, line);
    }

    @Override
    public List<FirmwareFont> firmwareFonts() {
        return List.of(FONT);
    }

    @Override
    public List<PanelSetting> settings() {
        return List.of(PanelSetting.backlight(percent -> commands().call("store_backlight", percent)),
                PanelSetting.action("Splash screen", "toggle", commands().call("toggle_splash")),
                PanelSetting.action("Reverse", "toggle", commands().call("toggle_reverse")),
                Backpack.baudSetting(commands(), '1'));
    }
}
