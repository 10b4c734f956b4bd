package org.glcdstudio.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;

/** Pictures and shapes as level and upright lines, whose pixels are the same on every panel. */
public final class StraightLines {
    private StraightLines() {
    }

    /** The commands for a shape that is made of such lines only, given those for one line. No pixel is in two. */
    public static Optional<List<Command>> of(Shape shape, Function<Rect, List<Command>> stroke) {
        Rect area = shape.bounds();
        List<Rect> lines = new ArrayList<>();
        if (shape instanceof Shape.Box box && box.fittedRadius() == 0) {
            boolean level = area.width() >= area.height();
            if (box.filled() || Math.min(area.width(), area.height()) <= 2) {
                for (int i = 0; i < Math.min(area.width(), area.height()); i++) {
                    lines.add(level ? new Rect(area.x(), area.y() + i, area.width(), 1)
                            : new Rect(area.x() + i, area.y(), 1, area.height()));
                }
            } else {
                lines.addAll(List.of(new Rect(area.x(), area.y(), area.width(), 1),
                        new Rect(area.x(), area.bottom(), area.width(), 1),
                        new Rect(area.x(), area.y() + 1, 1, area.height() - 2),
                        new Rect(area.right(), area.y() + 1, 1, area.height() - 2)));
            }
        } else if (shape instanceof Shape.Dot || shape instanceof Shape.Segment line && line.isStraight()) {
            lines.add(area);
        }
        return lines.isEmpty() ? Optional.empty()
                : Optional.of(lines.stream().flatMap(line -> stroke.apply(line).stream()).toList());
    }

    /** Covers each wrong pixel with the one line through it that mends the most. */
    public static List<Command> change(Drawing drawing, Bitmap before, Bitmap after) {
        Bitmap wrong = before.with(after, Ink.XOR);
        List<Command> commands = new ArrayList<>();
        for (int y = 0; y < after.height(); y++) {
            for (int x = 0; x < after.width(); x++) {
                if (wrong.get(x, y)) {
                    Rect level = run(wrong, after, x, y, 1, 0);
                    Rect upright = run(wrong, after, x, y, 0, 1);
                    Rect line = wrong.crop(level).count() >= wrong.crop(upright).count() ? level : upright;
                    wrong.fill(line, Ink.CLEAR);
                    commands.addAll(drawing.shape(new Shape.Segment(x, y, line.right(), line.bottom()),
                            after.get(x, y) ? Ink.SET : Ink.CLEAR).orElseThrow());
                }
            }
        }
        return commands;
    }

    private static Rect run(Bitmap wrong, Bitmap after, int x, int y, int dx, int dy) {
        int last = 0;
        for (int i = 1;
                after.bounds().contains(x + i * dx, y + i * dy) && after.get(x + i * dx, y + i * dy) == after.get(x, y);
                i++) {
            last = wrong.get(x + i * dx, y + i * dy) ? i : last;
        }
        return Rect.spanning(x, y, x + last * dx, y + last * dy);
    }
}
