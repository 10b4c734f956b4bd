package org.glcdstudio.panels.alt;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.panels.command.PendingCommand;
import org.glcdstudio.panels.emulation.Note;

/** Runs the commands that draw shapes and sprites, and holds the mode that their quick forms use. */
final class AltDrawCommands {
    private final AltDisplay display;
    private final AltSettings settings;
    private final AltSprites sprites;
    private final AltShapes shapes;
    private @Nullable PolygonFill polygon;
    private int quickMode;

    AltDrawCommands(AltDisplay display, AltSettings settings, AltSprites sprites) {
        this.display = display;
        this.settings = settings;
        this.sprites = sprites;
        shapes = new AltShapes(display);
    }

    void useMode(int mode) {
        quickMode = mode;
    }

    int quickMode() {
        return quickMode;
    }

    /** Runs a command if it draws a shape or a sprite, and tells whether it does. */
    boolean draw(String name, int[] values) {
        IntSupplier mode = () -> mode(name.startsWith("quick_") ? quickMode : values[values.length - 1]);
        Supplier<Rect> box = () -> Rect.spanning(values[0], values[1], values[2], values[3]);
        switch (name) {
            case "draw_pixel", "quick_pixel" -> {
                if (display.pixels().bounds().contains(values[0], values[1])) {
                    display.dot(values[0], values[1], mode.getAsInt());
                } else if (values[0] != 0xff || values[1] != 0xff) {
                    display.note(Note.NoteKind.MISTAKE, "This pixel is off the screen.");
                }
            }
            case "draw_line", "quick_line" ->
                    shapes.line(new Shape.Segment(values[0], values[1], values[2], values[3]), mode.getAsInt());
            case "draw_box", "quick_box" -> shapes.box(box.get(), mode.getAsInt());
            case "draw_rounded_box", "quick_rounded_box" -> shapes.roundedBox(box.get(), values[4], mode.getAsInt());
            case "draw_circle", "quick_circle" ->
                    shapes.round(new Rect(values[0], values[1], 1, 1), values[2], mode.getAsInt());
            case "quick_fill" -> display.fill(box.get(), 0xff, mode.getAsInt());
            case "fill_box" -> display.fill(box.get(), values[4], settings.effective(DrawMode.NORMAL));
            case "erase_block" -> {
                if (settings.isReversed()) {
                    display.note(Note.NoteKind.QUIRK, "Erase turns pixels off in reverse mode too.");
                }
                display.fill(box.get(), 0xff, 0);
            }
            case "draw_sprite" -> {
                sprites.draw(values[0], values[1], values[2], mode.getAsInt());
                sprites.noteIfBelowStack(values[2]);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Draws the edge that ends at the latest corner of a polygon or a chain of lines. */
    void corner(PendingCommand command, boolean last) {
        String name = command.spec().name();
        int mode = mode(name.startsWith("quick_") ? quickMode : command.argument(0));
        int at = command.length() - 4;
        Shape.Segment edge = new Shape.Segment(command.dataAt(at), command.dataAt(at + 1), command.dataAt(at + 2),
                command.dataAt(at + 3));
        Shape.Segment closing = new Shape.Segment(edge.x2(), edge.y2(), command.dataAt(0), command.dataAt(1));
        display.spend(AltTiming.COMMAND, 1);
        if (name.endsWith("lines")) {
            shapes.line(edge, last ? mode & ~DrawMode.SKIP_LAST : mode | DrawMode.SKIP_LAST);
        } else if ((mode & DrawMode.FILL) == 0) {
            shapes.line(edge, mode | DrawMode.SKIP_LAST);
            if (last) {
                shapes.line(closing, mode | DrawMode.SKIP_LAST);
            }
        } else {
            PolygonFill fill = polygon;
            fill = at == 0 || fill == null ? new PolygonFill(display, mode) : fill;
            polygon = fill;
            fill.edge(edge);
            if (last) {
                fill.edge(closing);
                fill.close(closing.x2(), closing.y2());
            }
        }
    }

    /** A command's mode as it acts on the glass. */
    int mode(int mode) {
        if ((mode & DrawMode.MERGE) == DrawMode.MERGE) {
            display.note(Note.NoteKind.QUIRK, "NAND acts as XOR.");
        }
        if ((mode & 0x10) != 0 && display.isLarge()) {
            display.note(Note.NoteKind.UNDEFINED, "Bit 4 of a mode is the firmware's own.");
        }
        return settings.effective(mode);
    }
}
