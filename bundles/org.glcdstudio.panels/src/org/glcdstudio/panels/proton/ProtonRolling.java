package org.glcdstudio.panels.proton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.CommandTable;

/**
 * Replaces columns of eight rows anywhere on the screen. An upload starts at the top left, and when its bytes stop the
 * firmware leaves the rest of the screen alone. So each run of changed columns is rotated to that corner and uploaded,
 * and in the end the screen is rotated back.
 */
record ProtonRolling(CommandTable table) {
    /** Twice the silence after which the firmware ends an upload. */
    private static final int UPLOAD_END_MILLIS = 200;
    /** The bytes that a rotation and the start of another upload take. */
    private static final int RUN_HEADER = 3;

    /** Empty if the change spans more than eight rows. */
    Optional<List<Command>> change(Bitmap before, Bitmap after) {
        Rect changed = before.with(after, Ink.XOR).inkBounds();
        if (changed.isEmpty() || changed.height() > 8) {
            return Optional.empty();
        }
        // Of the bands of eight rows that hold the change, this one is the fewest steps from the top.
        int top = changed.y() + changed.bottom() - 7 > after.height() ? changed.y() : Math.max(0, changed.bottom() - 7);
        Bitmap wanted = band(after, top);
        List<Command> commands = new ArrayList<>(rotation(top, after.height(), "rotate_up", "rotate_down"));
        int left = 0;
        for (Rect run : Drawing.pageRuns(band(before, top), wanted, RUN_HEADER)) {
            commands.addAll(rotation(run.x() - left, after.width(), "rotate_left", "rotate_right"));
            commands.add(table.call("upload").with(Packing.PAGES.pack(wanted.crop(run))));
            commands.add(CommandSpec.WAIT.call(UPLOAD_END_MILLIS));
            left = run.x();
        }
        commands.addAll(rotation(left, after.width(), "rotate_right", "rotate_left"));
        commands.addAll(rotation(top, after.height(), "rotate_down", "rotate_up"));
        return Optional.of(commands);
    }

    /** Eight rows, which go on at the top of the picture if they pass its bottom. */
    private static Bitmap band(Bitmap picture, int top) {
        return Transform.shift(picture, 0, -top).crop(new Rect(0, 0, picture.width(), 8));
    }

    /** The shorter way round. A count of 0 would rotate once. */
    private List<Command> rotation(int pixels, int turn, String forwards, String backwards) {
        return pixels == 0 ? List.of()
                : List.of(2 * pixels <= turn ? table.call(forwards, pixels) : table.call(backwards, turn - pixels));
    }
}
