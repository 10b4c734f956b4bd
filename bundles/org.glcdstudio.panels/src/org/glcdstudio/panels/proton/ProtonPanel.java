package org.glcdstudio.panels.proton;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.glcdstudio.panels.CommandRules;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.DriverSpec;
import org.glcdstudio.panels.HostLanguage;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.PacingRules;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelModel;
import org.glcdstudio.panels.PanelOption;
import org.glcdstudio.panels.PanelSetting;
import org.glcdstudio.panels.PanelSetup;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.GlyphTableFinder;
import org.glcdstudio.panels.link.Firmware;
import org.glcdstudio.panels.storage.Storage;

/** The board with either of its firmwares. */
public final class ProtonPanel extends Panel {
    static final PanelOption ACKNOWLEDGE = PanelOption.of("acknowledge", "Form of the acknowledge", "letter", "hex");
    static final PanelOption CHIPS = PanelOption.of("chips", "EEPROM chips fitted", "1", "2", "3", "4");
    static final FirmwareFont FONT = new GlyphTableFinder(6, 0).font(0, "6x8");
    /** The firmware has no buffer, but its UART holds two bytes. */
    private static final LinkSpec LINK =
            new LinkSpec(List.of(9600, ProtonCommands.FASTEST, 38_400, 19_200), 2, LinkSpec.Pacing.ACKNOWLEDGED,
                    4_000_000, 10);

    private ProtonPanel(PanelModel model, PanelSetup setup, Codec codec) {
        super(model, setup, LINK, codec, List.of(FONT));
    }

    public static Firmware firmware() {
        return new Firmware(List.of(running("ASCII", true), running("binary", false)), ProtonProtocol::new);
    }

    private static Panel running(String firmware, boolean ascii) {
        String id = "proton-" + firmware.toLowerCase(Locale.ROOT);
        return new ProtonPanel(new PanelModel(id, id, "PROTON serial GLCD, " + firmware + " firmware", 128, 64, 1.5),
                PanelSetup.FACTORY, new ProtonCodec(ProtonCommands.table(ascii), ascii));
    }

    static boolean isAscii(Panel panel) {
        return panel.codec() instanceof ProtonCodec codec && codec.ascii();
    }

    @Override
    public Panel with(PanelSetup other) {
        return new ProtonPanel(model(), other, codec());
    }

    @Override
    protected Emulator start() {
        return new ProtonEmulator(this);
    }

    @Override
    public DriverSpec driver() {
        return new DriverSpec(DriverSpec.DriverKind.PROTON, Map.of("SENDS_HEX", isAscii(this) ? 1 : 0));
    }

    @Override
    public HostLanguage hostLanguage() {
        return HostLanguage.PROTON_BASIC;
    }

    @Override
    public Drawing drawing() {
        return new ProtonDrawing(commands(), isAscii(this));
    }

    @Override
    public Storage storage() {
        return new ProtonStorage(this);
    }

    @Override
    public List<PanelOption> options() {
        return isAscii(this) ? List.of(CHIPS, ACKNOWLEDGE) : List.of(CHIPS);
    }

    @Override
    public List<PanelSetting> settings() {
        return List.of(PanelSetting.backlight(percent -> drawing().backlight(percent).get(0)),
                PanelSetting.of("Baud rate", LINK.bauds().stream().sorted().toList(), String::valueOf,
                        rate -> List.of(commands().call("use_baud", rate))));
    }

    @Override
    public CommandRules rules() {
        return new ProtonRules();
    }

    @Override
    public PacingRules pacing() {
        return new ProtonPacing(isAscii(this), LINK);
    }
}
