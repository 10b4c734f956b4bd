package org.glcdstudio.panels.alt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;

/** Portable drawing in this firmware's commands, avoiding its quirks. */
record AltDrawing(CommandTable table, Rect screen) implements Drawing {
    private static final int BLIT_HEADER = 6;

    @Override
    public List<Command> clear() {
        return List.of(table.call("clear_screen"));
    }

    @Override
    public Optional<List<Command>> shape(Shape shape, Ink ink) {
        int mode = DrawMode.forShape(ink);
        Rect area = shape.bounds();
        Command command = null;
        if (area.area() == 1) {
            command = table.call("draw_pixel", area.x(), area.y(), mode);
        } else if (shape instanceof Shape.Segment line) {
            command = table.call("draw_line", line.x1(), line.y1(), line.x2(), line.y2(), mode);
        } else if (shape instanceof Shape.Box box) {
            int filled = box.filled() || area.width() == 1 || area.height() == 1 ? mode | DrawMode.FILL : mode;
            command = box.fittedRadius() == 0
                    ? table.call("draw_box", area.x(), area.y(), area.right(), area.bottom(), filled)
                    : table.call("draw_rounded_box", area.x(), area.y(), area.right(), area.bottom(),
                            box.fittedRadius(), filled);
        } else if (shape instanceof Shape.Circle circle) {
            command = table.call("draw_circle", circle.x(), circle.y(), circle.radius(),
                    circle.filled() ? mode | DrawMode.FILL : mode);
        } else if (shape instanceof Shape.Polygon polygon) {
            command = polygon(polygon, mode, ink);
        }
        return command == null || !command.isInRange() ? Optional.empty() : Optional.of(List.of(command));
    }

    /** The firmware's polygon commands have too many quirks to list, so they are tried out. */
    private @Nullable Command polygon(Shape.Polygon polygon, int mode, Ink ink) {
        List<Pixel> corners = polygon.corners();
        boolean closed = polygon.closed() || polygon.filled();
        boolean[] trouble = new boolean[1];
        AltDisplay display = new AltDisplay(new EmulatorContext() {
            @Override
            public void spend(double micros) {
            }

            @Override
            public void note(Note.NoteKind kind, String message) {
                trouble[0] = true;
            }
        }, screen.width(), screen.height());
        int trial = ink == Ink.XOR ? mode : DrawMode.NORMAL;
        PolygonFill fill = new PolygonFill(display, trial);
        List<Shape.Segment> edges = polygon.edges();
        for (int i = 0; i < edges.size(); i++) {
            if (polygon.filled()) {
                fill.edge(edges.get(i));
            } else {
                new AltShapes(display).line(edges.get(i),
                        closed || i + 1 < edges.size() ? trial | DrawMode.SKIP_LAST : trial);
            }
        }
        fill.close(corners.get(0).x(), corners.get(0).y());
        if (trouble[0] || !display.pixels().equals(polygon.mask(screen.width(), screen.height()))) {
            return null;
        }
        byte[] points = Command
                .raw(corners.stream().flatMapToInt(corner -> IntStream.of(corner.x(), corner.y())).toArray()).data();
        return table.call(closed ? "draw_polygon" : "draw_lines", polygon.filled() ? mode | DrawMode.FILL : mode)
                .with(points);
    }

    @Override
    public Optional<List<Command>> text(TextBlock line, int typeface, Ink ink) {
        int mode = DrawMode.forPicture(ink) | (typeface >= 2 ? DrawMode.PROPORTIONAL : 0);
        List<Command> commands =
                new ArrayList<>(List.of(table.call("use_font", typeface % 2), table.call("font_mode", mode)));
        int cell = typeface % 2 == 0 ? 5 : 3;
        String text = line.text();
        for (int from = 0, to; from < text.length(); from = to) {
            int x = line.x() + (from == 0 ? 0 : line.font().width(text.substring(0, from)) + 1);
            // The firmware wraps as soon as a full cell would touch the last column, so place what follows anew.
            to = from + 1;
            while (to < text.length()
                    && line.x() + line.font().width(text.substring(0, to)) + 1 + cell < screen.width()) {
                to++;
            }
            commands.add(table.call("set_xy", x, line.y()));
            commands.add(Command.print(text.substring(from, to)));
        }
        return Optional.of(commands);
    }

    @Override
    public Optional<List<Command>> blit(Bitmap picture, int x, int y, Ink ink) {
        return Optional.of(List.of(bitblt(picture, x, y, ink)));
    }

    @Override
    public Optional<List<Command>> stripes(Rect area, int pattern) {
        return Optional.of(List.of(table.call("fill_box", area.x(), area.y(), area.right(), area.bottom(), pattern)));
    }

    @Override
    public Optional<Command> stamp(int slot, Rect area, Ink ink) {
        return Optional.of(table.call("draw_sprite", area.x(), area.y(), slot, DrawMode.forPicture(ink)));
    }

    private Command bitblt(Bitmap picture, int x, int y, Ink ink) {
        return table.call("bitblt", x, y, DrawMode.forPicture(ink), picture.width(), picture.height())
                .with(Packing.PAGES.pack(picture));
    }

    @Override
    public List<Command> upload(Bitmap picture) {
        return List.of(bitblt(picture, 0, 0, Ink.COPY));
    }

    @Override
    public List<Command> change(Bitmap before, Bitmap after) {
        return blitRuns(before, after, BLIT_HEADER);
    }

    @Override
    public List<Command> backlight(int percent) {
        return List.of(table.call("use_backlight", percent));
    }
}
