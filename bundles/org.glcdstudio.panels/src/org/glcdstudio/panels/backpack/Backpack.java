package org.glcdstudio.panels.backpack;

import java.nio.ByteBuffer;
import java.util.List;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.PanelSetting;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.command.Parameter;

/** Facts of the board, whichever firmware it runs. */
public final class Backpack {
    public static final int PREFIX = 0x7c;
    /** By the number that the baud command takes, less one. */
    public static final List<Integer> BAUDS = List.of(4800, 9600, 19_200, 38_400, 57_600, 115_200);
    public static final int EEPROM_BYTE_MICROS = 3400;
    /** A ring of 256 places whose count is one byte. */
    public static final int LARGE_BUFFER = 255;
    /** The board's "115200" is really 117,647, and the bench's wire runs at that. */
    private static final double BITS_PER_BYTE = 9.8;

    private Backpack() {
    }

    public static LinkSpec link(int buffer, LinkSpec.Pacing pacing, long bootMicros) {
        return new LinkSpec(List.of(115_200, 9600, 57_600, 38_400, 19_200, 4800), buffer, pacing, bootMicros,
                BITS_PER_BYTE);
    }

    /** The parameter of a baud command whose values start at {@code first}. */
    public static Parameter rate(int first) {
        return Parameter.choice("rate", first, BAUDS.stream().map(baud -> "b" + baud).toArray(String[]::new));
    }

    public static byte[] prefixed(Command command) {
        byte[] plain = command.plainBytes();
        return ByteBuffer.allocate(plain.length + 1).put((byte) PREFIX).put(plain).array();
    }

    /** The baud rate as a setting, for a command whose values start at {@code first}. */
    public static PanelSetting baudSetting(CommandTable table, int first) {
        return PanelSetting.numbered("Baud rate", BAUDS.stream().map(String::valueOf).toList(),
                index -> List.of(table.call("store_baud", first + index)));
    }
}
