package org.glcdstudio.panels.proton;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.StraightLines;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;

/** Portable drawing with pixels, level and upright lines, and uploads. */
record ProtonDrawing(CommandTable table, boolean ascii) implements Drawing {
    /** More commands than this take longer than an upload. */
    private static final int MOST_STROKES = 200;

    @Override
    public List<Command> clear() {
        return List.of(table.call("clear_screen"));
    }

    @Override
    public Optional<List<Command>> shape(Shape shape, Ink ink) {
        int on = ink == Ink.SET ? 1 : 0;
        return ink == Ink.XOR ? Optional.empty()
                : StraightLines.of(shape,
                        line -> List.of(line.area() == 1 ? table.call("draw_pixel", line.x(), line.y(), on)
                                : table.call("draw_line", line.x(), line.y(), line.right(), line.bottom(), on)));
    }

    @Override
    public Optional<List<Command>> text(TextBlock line, int typeface, Ink ink) {
        int end = line.x() / 6 + line.text().length();
        // A character in the very last cell would scroll the screen.
        if (ink != Ink.COPY || line.x() % 6 != 0 || line.y() % 8 != 0 || !line.text().matches("[ -~]*")
                || end > ProtonCommands.COLUMNS - line.y() / 56) {
            return Optional.empty();
        }
        return Optional.of(
                List.of(table.call("set_cursor", line.x() / 6, line.y() / 8), table.call("print").with(line.text())));
    }

    @Override
    public List<Command> upload(Bitmap picture) {
        return List.of(table.call("upload").with(Packing.PAGES.pack(picture)));
    }

    @Override
    public List<Command> change(Bitmap before, Bitmap after) {
        List<Command> strokes = StraightLines.change(this, before, after);
        return strokes.size() > MOST_STROKES ? upload(after) : strokes;
    }

    /** Whoever counts bytes uses the binary firmware, so the ASCII one is spared this. */
    @Override
    public Optional<List<Command>> rollingChange(Bitmap before, Bitmap after) {
        return ascii ? Optional.empty() : new ProtonRolling(table).change(before, after);
    }

    @Override
    public List<Command> backlight(int percent) {
        return List.of(table.call("use_backlight", ProtonEmulator.level(percent)));
    }
}
