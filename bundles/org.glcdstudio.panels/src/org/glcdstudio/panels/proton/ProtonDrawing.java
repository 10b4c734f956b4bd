package org.glcdstudio.panels.proton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.StraightLines;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;

/** Portable drawing with pixels, level and upright lines, and uploads. */
record ProtonDrawing(CommandTable table) implements Drawing {
    /** More commands than this take longer than an upload. */
    private static final int MOST_STROKES = 200;
    /** Twice the silence after which the firmware ends an upload. */
    private static final int UPLOAD_END_MILLIS = 200;
    /** The bytes that a rotation and the start of another upload take. */
    private static final int ROLL_HEADER = 3;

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

    /**
     * An upload starts at the top left, and when its bytes stop it leaves the rest of the screen alone. So each changed
     * run is rotated to that corner and uploaded, and in the end the screen is rotated back. More than eight rows would
     * take a turn of the screen for every eight, so they are not offered.
     */
    @Override
    public Optional<List<Command>> rollingChange(Bitmap before, Bitmap after) {
        Rect changed = before.with(after, Ink.XOR).inkBounds();
        if (changed.isEmpty() || changed.height() > 8) {
            return Optional.empty();
        }
        int top = Math.max(0, changed.bottom() - 7);
        Rect rows = new Rect(0, top, after.width(), 8);
        Bitmap wanted = after.crop(rows);
        List<Command> commands = new ArrayList<>(rotation(top, after.height(), "rotate_up", "rotate_down"));
        int left = 0;
        for (Rect run : Drawing.pageRuns(before.crop(rows), wanted, ROLL_HEADER)) {
            commands.addAll(rotation(run.x() - left, after.width(), "rotate_left", "rotate_right"));
            commands.addAll(upload(wanted.crop(run)));
            commands.add(CommandSpec.WAIT.call(UPLOAD_END_MILLIS));
            left = run.x();
        }
        commands.addAll(rotation(left, after.width(), "rotate_right", "rotate_left"));
        commands.addAll(rotation(top, after.height(), "rotate_down", "rotate_up"));
        return Optional.of(commands);
    }

    /** The shorter way round. A count of 0 would rotate once. */
    private List<Command> rotation(int pixels, int turn, String forwards, String backwards) {
        return pixels == 0 ? List.of()
                : List.of(2 * pixels <= turn ? table.call(forwards, pixels) : table.call(backwards, turn - pixels));
    }

    @Override
    public List<Command> backlight(int percent) {
        return List.of(table.call("use_backlight", ProtonEmulator.level(percent)));
    }
}
