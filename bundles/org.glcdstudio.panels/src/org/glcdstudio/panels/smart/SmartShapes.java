package org.glcdstudio.panels.smart;

import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.EmulatorContext;
import org.glcdstudio.panels.emulation.Note;

/** The firmware's lines, plots, boxes and circles. Its times are estimates. */
record SmartShapes(EmulatorContext context, Bitmap pixels) {
    static final int BYTE_MICROS = 20;
    private static final int PIXEL_MICROS = 60;

    void draw(Command command) {
        int[] a = command.arguments();
        Ink ink = a[a.length - 1] == 0 ? Ink.CLEAR : Ink.SET;
        switch (command.name()) {
            case "draw_pixel" -> line(new Shape.Segment(a[0], a[1], a[0], a[1]), ink);
            case "draw_line" -> line(new Shape.Segment(a[0], a[1], a[2], a[3]), ink);
            case "draw_dotted_column" -> {
                checkOrder(a[1] <= a[2]);
                for (int y = a[1]; y <= a[2]; y += a[3] + 1) {
                    line(new Shape.Segment(a[0], y, a[0], y), ink);
                }
            }
            case "draw_function", "draw_scatter" -> {
                for (int i = 0; i < a[0]; i++) {
                    int from = command.name().equals("draw_function") ? Math.max(0, i - 1) : i;
                    line(new Shape.Segment(a[1] + from, command.dataAt(from), a[1] + i, command.dataAt(i)), ink);
                }
            }
            case "draw_box", "fill_box" -> {
                checkOrder(a[0] <= a[2] && a[1] <= a[3]);
                Shape.Box box =
                        new Shape.Box(Rect.spanning(a[0], a[1], a[2], a[3]), 0, command.name().equals("fill_box"));
                check(box.bounds());
                box.draw(pixels, ink);
                context.spend(PIXEL_MICROS * (box.filled() ? box.bounds().area() / 4.0 + box.bounds().width()
                        : 2 * (box.bounds().width() + box.bounds().height())));
            }
            default -> circle(new Shape.Circle(a[0], a[1], a[2], command.name().equals("fill_circle")), a[3], ink);
        }
    }

    private void line(Shape.Segment line, Ink ink) {
        if (!line.isStraight()) {
            context.note(Note.NoteKind.APPROXIMATE, "The manual does not give the pixels of a slanting line.");
        }
        check(line.bounds());
        for (int i = 0; i <= line.steps(); i++) {
            pixels.fill(new Rect(line.xAt(i), line.yAt(i), 1, 1), ink);
        }
        context.spend(PIXEL_MICROS * (line.steps() + 1));
    }

    /** The sectors count clockwise from the top. A pixel on a border belongs to both sides. */
    private void circle(Shape.Circle circle, int mask, Ink ink) {
        int sectors = circle.filled() ? 4 : 8;
        boolean known = circle.filled() ? (mask & 0x0f) == 0x0f : mask == 0xff || mask == 0x0f || mask == 0xf0;
        context.note(Note.NoteKind.APPROXIMATE, known ? "The manual does not give the pixels of a circle."
                : "The manual's picture of the sectors is missing.");
        Bitmap whole = circle.mask(pixels.width(), pixels.height());
        Rect area = circle.bounds().intersect(pixels.bounds());
        for (int y = area.y(); y <= area.bottom(); y++) {
            for (int x = area.x(); x <= area.right(); x++) {
                if (whole.get(x, y)) {
                    double turn = (StrictMath.atan2(x - circle.x(), circle.y() - y) / (2 * Math.PI) + 1) * sectors;
                    if ((mask >> (int) (turn + 1e-9) % sectors & 1) + (mask >> (int) (turn - 1e-9) % sectors & 1) > 0
                            || mask != 0 && x == circle.x() && y == circle.y()) {
                        pixels.plot(x, y, ink);
                        context.spend(PIXEL_MICROS);
                    }
                }
            }
        }
    }

    private void check(Rect area) {
        if (!pixels.bounds().contains(area)) {
            context.note(Note.NoteKind.UNDEFINED, "A coordinate is off the screen.");
        }
    }

    private void checkOrder(boolean ordered) {
        if (!ordered) {
            context.note(Note.NoteKind.UNDEFINED, "The start must be above and to the left of the end.");
        }
    }
}
