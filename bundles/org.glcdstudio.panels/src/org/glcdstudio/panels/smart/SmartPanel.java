package org.glcdstudio.panels.smart;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelModel;
import org.glcdstudio.panels.PanelOption;
import org.glcdstudio.panels.PanelSetting;
import org.glcdstudio.panels.PanelSetup;
import org.glcdstudio.panels.command.Codec;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;

/** The two panels of this firmware. */
public final class SmartPanel extends Panel {
    private static final int USUAL_ADDRESS = 0x20;
    private static final PanelOption ADDRESS = new PanelOption("address", "I2C address", IntStream
            .concat(IntStream.of(USUAL_ADDRESS), IntStream.range(8, 128)).distinct().mapToObj(Words::hex).toList());
    /** The rates and the buffer are the bridge's. A packet has four bytes of framing and four for its status. */
    private static final LinkSpec LINK =
            new LinkSpec(List.of(9600, SmartProtocol.FASTEST), 64, LinkSpec.Pacing.PROBED, 500_000,
                    10.0 * (SmartProtocol.PACKET + 8) / SmartProtocol.PACKET);

    private final SmartCodec codec;

    private SmartPanel(PanelModel model, PanelSetup setup, SmartCodec codec) {
        super(model, setup);
        this.codec = codec;
    }

    public static List<Panel> models() {
        return List.of(sized(128), sized(192));
    }

    private static Panel sized(int width) {
        return new SmartPanel(
                new PanelModel("smart-i2c-" + width + "x64", "smart-i2c", "Smart I2C GLCD " + width + "x64", width, 64,
                        1),
                PanelSetup.FACTORY, new SmartCodec(SmartCommands.table(width)));
    }

    @Override
    public Panel with(PanelSetup other) {
        return new SmartPanel(model(), other, codec);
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
    protected SmartEmulator start() {
        return new SmartEmulator(this);
    }

    @Override
    public Emulator powerOnBehindPort() {
        return new BridgeEmulator((SmartEmulator) powerOn());
    }

    @Override
    public IntUnaryOperator unframer() {
        BridgeFraming framing = new BridgeFraming();
        return value -> framing.accept(value) == BridgeFraming.ByteRole.DATA ? value : -1;
    }

    @Override
    public OptionalInt i2cAddress() {
        return OptionalInt.of(Integer.decode(setup().value(ADDRESS)));
    }

    @Override
    public Drawing drawing() {
        return new SmartDrawing(commands(), bounds());
    }

    @Override
    public Protocol protocol(SerialLine line) {
        return new SmartProtocol(this, line);
    }

    @Override
    public List<FirmwareFont> firmwareFonts() {
        return SmartFonts.ALL;
    }

    @Override
    public List<PanelOption> options() {
        return List.of(ADDRESS);
    }

    @Override
    public int transferBaud(int baud) {
        return Math.max(baud, SmartProtocol.FASTEST);
    }

    @Override
    public String refusal(Command command) {
        if (command.name().equals("draw_function") || command.name().equals("draw_scatter")) {
            return command.argument(0) + command.argument(1) > width()
                    || command.text().chars().anyMatch(y -> y >= height()) ? "The plot leaves the screen." : "";
        }
        return command.name().matches("print_(un)?signed") && command.argument(2) >= command.argument(1)
                ? "There must be more digits than decimals." : "";
    }

    @Override
    public List<PanelSetting> settings() {
        List<String> offOn = List.of("off", "on");
        return List.of(PanelSetting.backlight(percent -> commands().call("store_backlight", percent / 10)),
                PanelSetting.of("Auto scroll", offOn, word -> word,
                        word -> List.of(commands().call("autoscroll_" + word))),
                PanelSetting.of("Verbose", offOn, word -> word, word -> List.of(commands().call("verbose_" + word))),
                PanelSetting.of("I2C address", IntStream.range(8, 128).boxed().toList(), Words::hex,
                        address -> List.of(commands().call("store_address", address))));
    }
}
