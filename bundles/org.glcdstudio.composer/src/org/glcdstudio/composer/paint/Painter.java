package org.glcdstudio.composer.paint;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;

/**
 * Chooses the commands that put a picture on one panel.
 *
 * @param thorough false for a quick result, good enough while the user is still drawing
 */
public record Painter(Panel panel, Goal goal, int baud, boolean thorough) {
    public Painter(Panel panel, Goal goal) {
        this(panel, goal, panel.baud());
    }

    public Painter(Panel panel, Goal goal, int baud) {
        this(panel, goal, baud, true);
    }

    /** Certain commands that leave exactly {@code after}, from {@code before} or, if that is null, from anything. */
    public List<Command> paint(@Nullable Bitmap before, Bitmap after) {
        List<Command> plain = panel.drawing().upload(after);
        return before == null ? plain : cheaper(panel.drawing().change(before, after), plain);
    }

    /** The first unless the second is cheaper. */
    public List<Command> cheaper(List<Command> first, List<Command> second) {
        return Program.of(panel.codec(), second).bytes().length < Program.of(panel.codec(), first).bytes().length
                ? second : first;
    }
}
