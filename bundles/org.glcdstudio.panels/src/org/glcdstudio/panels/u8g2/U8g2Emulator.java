package org.glcdstudio.panels.u8g2;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.DisplayConstructor;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.Note;

/** The bridge sketch on an Uno. Its frame is the glass as the user has turned it. */
final class U8g2Emulator extends Emulator {
    private static final byte[] NO_DATA = {};
    /** A body has at most this many bytes before its data. */
    private static final int LONGEST_HEAD = 3;
    private static final double COMMAND_MICROS = 400;
    /** I2C at 400 kHz, which is also taken for the other buses. */
    private static final double TILE_MICROS = 340;
    /** A controller whose memory runs in rows is slower, and its tiles have to be turned first. */
    private static final double WHOLE_ROW_TILE_MICROS = 600;
    /** Where U8g2 sets the pins of I2C itself, clearing 128 tiles takes an Uno 640 ms. */
    private static final double SOFTWARE_I2C_TILE_MICROS = 5000;

    private final TileGrid grid;
    private final Bitmap pixels;
    private boolean identified;
    private int backlight = 100;
    private int contrast = -1;
    private int baud = U8g2Commands.USUAL_BAUD;

    U8g2Emulator(Decoder decoder, TileGrid grid, Rect bounds) {
        super(decoder);
        this.grid = grid;
        pixels = new Bitmap(bounds.width(), bounds.height());
    }

    @Override
    protected void execute(Command command) {
        if (command.is(CommandSpec.RAW)) {
            reject(command.data());
            return;
        }
        spend(COMMAND_MICROS);
        String misfit = command.name().equals("draw_tiles") ? grid.misfit(command)
                : command.isInRange() ? "" : "An argument is out of range.";
        if (misfit.isEmpty()) {
            int status = identified ? PacketFormat.DONE : PacketFormat.DONE_AFTER_START;
            answer(U8g2Codec.body(command), status, run(command));
        } else {
            refuse(U8g2Codec.body(command), misfit);
        }
    }

    /** Runs a command, and gives the data of its answer. */
    private byte[] run(Command command) {
        switch (command.name()) {
            case "identify" -> {
                identified = true;
                BareDisplay display = grid.display();
                return ByteBuffer.allocate(U8g2Commands.IDENTITY_BYTES).put((byte) U8g2Commands.VERSION)
                        .putShort((short) display.width()).putShort((short) display.height())
                        .put((byte) (display.takesTiles() ? 0 : U8g2Commands.WHOLE_ROWS_FLAG)).array();
            }
            case "clear_screen" -> {
                pixels.fill(pixels.bounds(), Ink.CLEAR);
                spendOnTiles(grid.columns() * grid.rows());
            }
            case "draw_tiles" -> {
                byte[] columns = ColumnRuns.unpack(command.data()).orElseThrow();
                grid.draw(pixels, command.argument(0), command.argument(1), columns);
                spendOnTiles(columns.length / 8);
            }
            case "use_backlight" -> backlight = command.argument(0);
            case "use_contrast" -> contrast = command.argument(0);
            case "use_baud" -> baud = command.argument(0) == 0 ? U8g2Commands.USUAL_BAUD : U8g2Commands.FAST_BAUD;
            default -> {
                // A ping is only answered.
            }
        }
        return NO_DATA;
    }

    private void spendOnTiles(int tiles) {
        spend(tiles * (grid.display().constructor().filter(DisplayConstructor::isOnSoftwareI2c).isPresent()
                ? SOFTWARE_I2C_TILE_MICROS : grid.display().takesTiles() ? TILE_MICROS : WHOLE_ROW_TILE_MICROS));
    }

    /** Answers a packet that is no command. An end mark by itself is passed over. */
    private void reject(byte[] packet) {
        Optional<byte[]> body = PacketFormat.body(packet)
                .filter(whole -> whole.length <= LONGEST_HEAD + ColumnRuns.longestPacked(8 * grid.columns()));
        if (body.isPresent()) {
            refuse(body.get(), "It is no command, or has the wrong length.");
        } else if (packet.length > 1) {
            note(Note.NoteKind.MISTAKE, "This packet is damaged or too long, so the bridge drops it.");
            reply(PacketFormat.DAMAGED);
        }
    }

    private void refuse(byte[] body, String reason) {
        note(Note.NoteKind.MISTAKE, "The bridge refuses this packet. " + reason);
        answer(body, PacketFormat.REFUSED, NO_DATA);
    }

    private void answer(byte[] body, int status, byte[] data) {
        for (byte value : PacketFormat.answer(body, status, data)) {
            reply(value);
        }
    }

    @Override
    public long timeOutMicros() {
        return baud == U8g2Commands.USUAL_BAUD ? 0 : U8g2Commands.FALL_BACK_MICROS;
    }

    @Override
    protected void timedOut() {
        baud = U8g2Commands.USUAL_BAUD;
    }

    @Override
    public int repliesAtOldRate() {
        return 1 + PacketFormat.CHECK_BYTES;
    }

    @Override
    public Bitmap frame() {
        return pixels;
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
        return NO_DATA;
    }

    @Override
    public Map<String, String> state() {
        Map<String, String> state = new LinkedHashMap<>();
        state.put("Backlight", backlight + "%");
        state.put("Contrast", contrast < 0 ? "as U8g2 starts it" : Integer.toString(contrast));
        state.put("Baud rate", Integer.toString(baud));
        return state;
    }
}
