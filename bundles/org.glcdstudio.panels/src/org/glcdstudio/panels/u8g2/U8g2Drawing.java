package org.glcdstudio.panels.u8g2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;

/** The bridge keeps no picture to draw into, so the host draws everything and sends the tiles that differ. */
record U8g2Drawing(CommandTable table, TileGrid grid) implements Drawing {
    /** One more packet, with its answer, takes as long as sending this many equal tiles to the glass. */
    private static final int LONGEST_GAP = 2;

    @Override
    public List<Command> clear() {
        return List.of(table.call("clear_screen"));
    }

    @Override
    public Optional<List<Command>> shape(Shape shape, Ink ink) {
        return Optional.empty();
    }

    @Override
    public Optional<List<Command>> text(TextBlock line, int typeface, Ink ink) {
        return Optional.empty();
    }

    @Override
    public List<Command> upload(Bitmap picture) {
        return IntStream.range(0, grid.rows()).mapToObj(row -> tiles(grid.strip(picture, row), row, 0, grid.columns()))
                .toList();
    }

    @Override
    public List<Command> change(Bitmap before, Bitmap after) {
        List<Command> commands = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            byte[] old = grid.strip(before, row);
            byte[] strip = grid.strip(after, row);
            int[] changed = IntStream.range(0, grid.columns())
                    .filter(tile -> !Arrays.equals(old, 8 * tile, 8 * tile + 8, strip, 8 * tile, 8 * tile + 8))
                    .toArray();
            if (changed.length > 0 && !grid.display().takesTiles()) {
                commands.add(tiles(strip, row, 0, grid.columns()));
                continue;
            }
            int first = 0;
            for (int i = 0; i < changed.length; i++) {
                if (i + 1 == changed.length || changed[i + 1] - changed[i] - 1 > LONGEST_GAP) {
                    commands.add(tiles(strip, row, changed[first], changed[i] + 1));
                    first = i + 1;
                }
            }
        }
        return commands;
    }

    private Command tiles(byte[] strip, int row, int from, int to) {
        byte[] packed = ColumnRuns.pack(Arrays.copyOfRange(strip, 8 * from, 8 * to));
        return table.call("draw_tiles", from, row, packed.length).with(packed);
    }

    @Override
    public List<Command> backlight(int percent) {
        return List.of(table.call("use_backlight", percent));
    }

    @Override
    public boolean isUploadFixed() {
        return false;
    }

    @Override
    public boolean hasOnlyPictures() {
        return true;
    }
}
